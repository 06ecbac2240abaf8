import { describe } from './describe.js';
import { isThenable } from './protocols.js';

/**
 * What `unwrap()`, `unwrapErr()` and `expect('message')` throw when there is nothing to return.
 * From an Err, its `cause` is the error of that Err. If a program loads mayhap twice, as by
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

/**
 * Throws the TypeError for a wrong argument: where, what was wanted, what came, and what to do. Pass
 * `got` only for what a programmer has written, such as the name of a variant, and never for data.
 */
export function misuse(
  method: string,
  expected: string,
  actual: unknown,
  mend: string,
  got: string = describe(actual),
): never {
  throw new TypeError(`${method}() expected ${expected} but got ${got}. ${mend}.`);
}

/** For `try`, which would otherwise catch its own "not a function" and report it as a failure. */
export function requireFunction(fn: unknown, method: string): void {
  if (typeof fn !== 'function') misuse(method, 'a function', fn, 'Put () => before the call');
}

/** For the sync `try`, which would otherwise report a success before the work has ended. */
export function requireSync<T>(value: T, method: string): T {
  if (!isThenable(value)) return value;
  // The TypeError reports this call, and a late rejection must not also end the process. Other
  // thenables are left alone, because a query builder would start its query.
  if (value instanceof Promise) value.catch(() => undefined);
  return misuse(method, 'a plain value', value, `Use Async${method}`);
}

/** The `Symbol.toPrimitive` of Option and Result. Without it, `some(9) < some(10)` compares their texts. */
export function textUnlessNumber(value: { toString(): string }, hint: string): string {
  return hint === 'number' ? misuse('Number', 'a number', value, 'Use unwrapOr') : value.toString();
}
