// The public `Result`, as a type and as a value.
//
// A bundler cannot drop a static, and every Option brings Result's class along. So some statics join
// the class only here, in a module that is bundled where an application imports `Result`.
import { RESULT_BLOCK_RULES, runBlock, type Body } from '../support/block.js';
import { requireList, takeApart } from '../support/collection.js';
import { requireFunction } from '../support/errors.js';
import { allErrorsOrValues, split, type Parts } from './collect.js';
import { requireResult, ResultBase, type Err, type Ok } from './result.js';

/**
 * The outcome of something that can fail: an {@link Ok} with a value, or an {@link Err} with the
 * reason. Either may hold anything, `undefined` included. As a type it is the union of the two, so
 * that a test narrows both branches.
 *
 * @example
 * ```ts
 * const half = (n: number): Result<number, string> => (n % 2 ? err('odd') : ok(n / 2));
 * half(8).andThen(half); // => Ok(2)
 * half(6).andThen(half); // => Err('odd')
 * ```
 * @category Result
 */
export type Result<T, E> = Ok<T, E> | Err<E, T>;

/** As a value, it is their abstract class, with the functions that make and combine Results. */
export const Result: typeof ResultBase = Object.assign(ResultBase, {
  partition,
  accumulate,
  traverse,
  gen,
});

function partition(results: unknown): Parts {
  const method = 'Result.partition';
  const mendForPromise = 'Write Result.partition(await Promise.all(results))';
  return split(requireList(results, method), (item) =>
    requireResult(item, method, undefined, mendForPromise),
  );
}

function accumulate(results: unknown): Result<unknown, unknown> {
  const method = 'Result.accumulate';
  const [items, rebuild] = takeApart(results, method);
  return allErrorsOrValues(
    split(items, (item) => requireResult(item, method)),
    rebuild,
  );
}

function traverse<T>(
  items: Iterable<T>,
  fn: (item: T, index: number) => unknown,
): Result<unknown, unknown> {
  // `all` stops reading at the first Err, and so `fn` is called no further.
  function* results() {
    let index = 0;
    for (const item of items) yield requireResult(fn(item, index++), 'Result.traverse');
  }
  return ResultBase.all(results());
}

function gen(body: Body, ...args: never[]): Result<unknown, unknown> {
  requireFunction(body, 'Result.gen');
  return requireResult(runBlock('Result.gen', RESULT_BLOCK_RULES, body(...args)), 'Result.gen');
}
