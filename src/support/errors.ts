import { describe } from './print.js';

/**
 * What `unwrap()`, `unwrapErr()` and `expect('message')` throw when there is nothing to return.
 * From a Result, its `cause` is what the Result held instead. If a program loads mayhap twice, as by
 * `import` and by `require`, test its `name`: `instanceof` knows only one copy.
 *
 * @example
 * ```ts
 * const failure = Result.try(() => none().expect('no user')).unwrapErr();
 * failure instanceof UnwrapError; // => true
 * ```
 * @category Errors
 */
export class UnwrapError extends Error {
  /** @internal */
  override name = 'UnwrapError';
}

/** Throws for `expect`: a message as an UnwrapError, the caller's own error as it is. */
export function fail<E>(
  reason: string | Error | ((cause: E) => Error) = 'expect() found no value.',
  options?: { cause: E },
): never {
  const error = typeof reason === 'function' ? reason(options?.cause as E) : reason;
  throw typeof error === 'string' ? new UnwrapError(error, options) : error;
}

/** Throws the TypeError for a wrong argument: where, what was wanted, what came, and what to do. */
export function misuse(method: string, expected: string, actual: unknown, mend: string): never {
  throw new TypeError(`${method}() expected ${expected} but got ${describe(actual)}. ${mend}.`);
}

/** For `try`, which would otherwise catch its own "not a function" and report it as a failure. */
export function requireFunction(fn: unknown, method: string): void {
  if (typeof fn !== 'function') misuse(method, 'a function', fn, 'Put () => before the call');
}
