// What `yield*` and `for await` get from a chain.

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
    next: () => outcome.then((settled) => (iterator ??= start(settled)[Symbol.iterator]()).next()),
  };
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
  return Object.defineProperty(generate(), Symbol.asyncIterator, {
    value: () => iterateLater(outcome, (settled) => settled.bind()),
  });
}
