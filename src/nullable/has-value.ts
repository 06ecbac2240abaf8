import type { Absent, Nullable } from './nullable.js';

/**
 * As {@link isPresent}, with `NaN` absent too. No type stands for `NaN`, so where this is false
 * the compiler rules out a number that may in fact be `NaN`.
 *
 * @example
 * ```ts
 * [0, NaN, null].filter(N.hasValue); // => [ 0 ]
 * ```
 * @category With NaN absent
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- named in order to remove it
export function hasValue<T>(value: T | Absent | void): value is NonNullable<T> {
  return value != null && !Number.isNaN(value);
}

/**
 * The opposite of {@link hasValue}: true for `null`, `undefined` and `NaN`.
 *
 * @example
 * ```ts
 * [0, NaN, null].map(N.hasNoValue); // => [ false, true, true ]
 * ```
 * @category With NaN absent
 */
export function hasNoValue<T>(value: T): value is T & Absent {
  return !hasValue(value);
}

/**
 * Gives the items that have a value, and `[]` for an absent list.
 *
 * @example
 * ```ts
 * N.valuesOf([0, NaN, null, 3]); // => [ 0, 3 ]
 * N.valuesOf(null); // => []
 * ```
 * @category With NaN absent
 */
export function valuesOf<T = never>(list: Nullable<Iterable<T>>): NonNullable<T>[] {
  return [...(list ?? [])].filter(hasValue<T>);
}

/**
 * Tells whether neither has a value, or both do and `same` holds for them. The default is `===`.
 *
 * @example
 * ```ts
 * N.valuesEqual(null, NaN); // => true
 * N.valuesEqual('a', 'A', (a, b) => a.toUpperCase() === b.toUpperCase()); // => true
 * ```
 * @category With NaN absent
 */
export function valuesEqual<A, B>(
  a: Nullable<A>,
  b: Nullable<B>,
  same: (a: A, b: B) => boolean = (left: unknown, right: unknown) => left === right,
): boolean {
  return hasValue(a) && hasValue(b) ? same(a, b) : hasValue(a) === hasValue(b);
}
