// What `yield*` and `for await` get from a chain.
import { isThenable } from '../support/protocols.js';

type Iteration = IteratorResult<unknown, unknown>;

/**
 * An async iterator over what `start` makes of a promised outcome.
 *
 * It has no `return` method, on purpose. Below ES2018, `tsc` compiles `yield*` to a helper that
 * takes the answer of an inner `return` for an ordinary end, so a stopped block would run on.
 */
export function iterateLater<Outcome>(
  outcome: Promise<Outcome>,
  start: (outcome: Outcome) => Iterable<unknown>,
): AsyncIterator<unknown> {
  let iterator: Iterator<unknown> | undefined;
  return {
    next: () =>
      outcome.then((settled) =>
        awaitValue((iterator ??= start(settled)[Symbol.iterator]()).next()),
      ),
  };
}

/**
 * The `yield*` of an async block awaits what a sync iterator gives, but not what an async one gives,
 * though it types both as awaited. Without this, `ok(promise)` in a chain would bind to the promise.
 */
function awaitValue(step: Iteration): Iteration | Promise<Iteration> {
  const { done, value } = step;
  return isThenable(value)
    ? Promise.resolve(value).then((value) => ({ done, value }) as Iteration)
    : step;
}

/**
 * The `bind()` of both chains. It is a generator, as its type says, but each `yield*` gets a new
 * iterator from it. The generator itself would be used up by the first block that binds it.
 */
export function bindLater<Signal, T>(
  outcome: Promise<{ bind(): { [Symbol.iterator](): Iterator<Signal, T, unknown> } }>,
): AsyncGenerator<Signal, T, unknown> {
  async function* generate(): AsyncGenerator<Signal, T, unknown> {
    return yield* (await outcome).bind();
  }
  // Hermes 0.12 has no such symbol, and code that Babel has compiled then looks for this name.
  const key = (Symbol as Partial<SymbolConstructor>).asyncIterator ?? '@@asyncIterator';
  return Object.defineProperty(generate(), key, {
    value: () => iterateLater(outcome, (settled) => settled.bind()),
  });
}
