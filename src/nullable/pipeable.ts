// Each function takes its data first or, with that argument left out, returns a function of it.
// The count of arguments decides, since `undefined` is data here.
import type { Absent, Literal, Nullable } from './nullable.js';

/** `NoInfer`, but it stays out of hover text. The main entry's own would load all of its declarations. */
type Given<T> = [T][T extends unknown ? 0 : never];

/** `Fn` if the surrounding `pipe` has supplied `T`. Otherwise the next overload gets its turn. */
type InPipe<T, Fn> = [T] extends [never] ? never : Fn;

/** The same values, without `null` and `undefined`. */
type AllPresent<Values> = { [K in keyof Values]: NonNullable<Values[K]> };

/** @inline */
type Handlers<T, A, B> = { some: (value: T) => A; none: () => B };

function dispatch(args: unknown[], run: (data: never, other: never) => unknown): unknown {
  const [first, second] = args as [never, never];
  return args.length > 1 ? run(first, second) : (data: never) => run(data, first);
}

/**
 * Transforms a present value. An absent one comes back as it was, and the type keeps just the
 * absent kinds that it had.
 *
 * @example
 * ```ts
 * N.map('ada', (name) => name.length); // => 3
 * ['ada', null].map(N.map((name: string) => name.length)); // => [ 3, null ]
 * ```
 * @category Data first or last
 */
export function map<T, U>(value: T, fn: (value: NonNullable<T>) => U): U | (T & Absent);
export function map<T = never, U = unknown>(
  fn: InPipe<T, (value: NonNullable<Given<T>>) => U>,
): (value: T) => U | (T & Absent);
export function map<T, U>(
  fn: (value: T) => U,
): <V extends Nullable<T>>(value: V) => U | (V & Absent);
export function map(...args: unknown[]): unknown {
  return dispatch(args, (value: unknown, fn: (value: unknown) => unknown) =>
    value == null ? value : fn(value),
  );
}

/**
 * Calls `some` with a present value, or else `none`.
 *
 * @example
 * ```ts
 * N.match(0, { some: (n) => `${n} left`, none: () => 'unknown' }); // => '0 left'
 * ```
 * @category Data first or last
 */
export function match<T, A, B>(value: T, handlers: Handlers<NonNullable<T>, A, B>): A | B;
export function match<T, A, B>(handlers: Handlers<T, A, B>): (value: Nullable<T>) => A | B;
export function match(...args: unknown[]): unknown {
  return dispatch(args, (value: unknown, handlers: Handlers<unknown, unknown, unknown>) =>
    value == null ? handlers.none() : handlers.some(value),
  );
}

/**
 * Gives `value ?? fallback`.
 *
 * @example
 * ```ts
 * N.withDefault(null, 80); // => 80
 * [0, null].map(N.withDefault(80)); // => [ 0, 80 ]
 * ```
 * @category Data first or last
 */
export function withDefault<T, U>(value: T, fallback: U): NonNullable<T> | U;
export function withDefault<U extends Literal>(fallback: U): <T>(value: T) => NonNullable<T> | U;
export function withDefault(...args: unknown[]): unknown {
  return dispatch(args, (value: unknown, fallback: unknown) => value ?? fallback);
}

/**
 * Gives `value ?? fallback()`.
 *
 * @example
 * ```ts
 * N.withDefaultLazy(null, () => 80); // => 80
 * ```
 * @category Data first or last
 */
export function withDefaultLazy<T, U>(value: T, fallback: () => U): NonNullable<T> | U;
export function withDefaultLazy<U extends Literal>(
  fallback: () => U,
): <T>(value: T) => NonNullable<T> | U;
export function withDefaultLazy(...args: unknown[]): unknown {
  return dispatch(args, (value: unknown, fallback: () => unknown) => value ?? fallback());
}

/**
 * Gives `fn(values)` if every item is present, else `undefined`.
 *
 * @example
 * ```ts
 * N.all([3, 'ab'], ([times, text]) => text.repeat(times)); // => 'ababab'
 * N.all([3, null], (pair) => pair.length); // => undefined
 * ```
 * @category Data first or last
 */
export function all<Values extends [] | readonly unknown[], U>(
  values: Values,
  fn: (values: AllPresent<Given<Values>>) => U,
): U | undefined;
export function all<Values extends readonly unknown[] = never, U = unknown>(
  fn: InPipe<Values, (values: AllPresent<Given<Values>>) => U>,
): (values: Values) => U | undefined;
export function all<Values extends readonly unknown[], U>(
  fn: (values: Values) => U,
): (values: { [K in keyof Values]: Nullable<Values[K]> }) => U | undefined;
export function all(...args: unknown[]): unknown {
  return dispatch(args, (values: unknown[], fn: (values: unknown[]) => unknown) =>
    values.includes(null) || values.includes(undefined) ? undefined : fn(values),
  );
}

/**
 * Gives `fn(value)` if both are present, else `undefined`. Here the function is the data.
 *
 * @example
 * ```ts
 * N.apply(Math.abs, -2); // => 2
 * [Math.abs, null].map(N.apply(-2)); // => [ 2, undefined ]
 * ```
 * @category Data first or last
 */
export function apply<T, U = never>(
  fn: Nullable<(value: T) => U>,
  value: Nullable<T>,
): U | undefined;
export function apply<T extends Literal>(
  value: Nullable<T>,
): <U = never>(fn: Nullable<(value: T) => U>) => U | undefined;
export function apply(...args: unknown[]): unknown {
  return dispatch(args, (fn: Nullable<(value: unknown) => unknown>, value: unknown) =>
    value == null ? undefined : fn?.(value),
  );
}
