import type { Fields } from '../support/protocols.js';
import { readKey } from '../support/read-key.js';
import type { Absent, Literal } from './nullable.js';

/** `T[K]` for those members of a union that have `K`. */
type At<T, K> = T extends unknown ? T[K & keyof T] : never;

/** The members of `T` that fit `Shape` as they are, and the others as far as they can fit it. */
type Narrowed<T, Shape> = T extends Shape ? T : T & Shape;

/**
 * Tells whether `value` is neither `null` nor `undefined`. It also removes `void` from the type.
 *
 * @example
 * ```ts
 * [0, null, 2, undefined].filter(N.isPresent); // => [ 0, 2 ]
 * ```
 * @category Guards
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- named in order to remove it
export function isPresent<T>(value: T | Absent | void): value is NonNullable<T> {
  return value != null;
}

/**
 * Tells whether `value` is `null` or `undefined`.
 *
 * @example
 * ```ts
 * [0, null, ''].map(N.isAbsent); // => [ false, true, false ]
 * ```
 * @category Guards
 */
export function isAbsent<T>(value: T): value is T & Absent {
  return value == null;
}

/**
 * Tells whether `value` is not `undefined`.
 *
 * @example
 * ```ts
 * [1, null, undefined].filter(N.isDefined); // => [ 1, null ]
 * ```
 * @category Guards
 */
export function isDefined<T>(value: T | undefined): value is T {
  return value !== undefined;
}

/**
 * Tells whether `value` is not `null`.
 *
 * @example
 * ```ts
 * [1, null, undefined].filter(N.isFilled); // => [ 1, undefined ]
 * ```
 * @category Guards
 */
export function isFilled<T>(value: T | null): value is T {
  return value !== null;
}

/**
 * Makes a guard that passes an item if it has a present value at each of `keys`.
 *
 * @example
 * ```ts
 * const users = [{ email: 'ada@example.com' }, { email: null }];
 * users.filter(N.hasPresentKey('email')).map((user) => user.email.length); // => [ 15 ]
 * ```
 * @category Guards
 */
export function hasPresentKey<K extends PropertyKey>(
  ...keys: K[]
): <T>(item: T) => item is T & { [P in K]: NonNullable<At<T, P>> } {
  return (item): item is never => keys.every((key) => at(item, key) != null);
}

/**
 * Makes a guard that passes an item whose `key` is `=== value`. It picks members from a union.
 *
 * @example
 * ```ts
 * const shapes: ({ is: 'dot' } | { is: 'line'; length: number })[] = [{ is: 'line', length: 2 }];
 * shapes.filter(N.hasValueAtKey('is', 'line')).map((line) => line.length); // => [ 2 ]
 * ```
 * @category Guards
 */
export function hasValueAtKey<K extends PropertyKey, V extends Literal>(
  key: K,
  value: V,
): <T extends { [P in K]?: unknown } | Absent>(item: T) => item is Narrowed<T, { [P in K]: V }> {
  return (item): item is never => item != null && at(item, key) === value;
}

function at(item: unknown, key: PropertyKey): unknown {
  return item == null ? undefined : readKey(item as Fields, key);
}
