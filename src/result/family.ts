// A bundler cannot drop a static, and every Option brings Result's class. So these two join the
// class here, in a module that only an application which imports `Result` holds.
import { RESULTS, runBlock, type Body } from '../support/block.js';
import { requireList } from '../support/collection.js';
import { requireFunction } from '../support/errors.js';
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
export const Result: typeof ResultBase = Object.assign(ResultBase, { partition, gen });

function partition(results: unknown): { values: unknown[]; errors: unknown[] } {
  const values = [];
  const errors = [];
  for (const item of requireList(results, 'Result.partition')) {
    const result = requireResult(item, 'Result.partition');
    if (result.isOk()) values.push(result.value);
    else errors.push(result.error);
  }
  return { values, errors };
}

function gen(body: Body, ...args: never[]): Result<unknown, unknown> {
  requireFunction(body, 'Result.gen');
  return requireResult(runBlock('Result.gen', RESULTS, body(...args)), 'Result.gen');
}
