/**
 * The two values that count as absent.
 *
 * @example
 * ```ts
 * const gaps: N.Absent[] = [null, undefined];
 * gaps.every(N.isAbsent); // => true
 * ```
 * @category Types
 */
export type Absent = null | undefined;

/**
 * A `T`, or an absent value.
 *
 * @example
 * ```ts
 * const greet = (name: N.Nullable<string>) => `Hi, ${name ?? 'you'}`;
 * greet(null); // => 'Hi, you'
 * ```
 * @category Types
 */
export type Nullable<T> = T | Absent;

/** Any value. Unlike `unknown`, as a bound it keeps literals such as `0` and `'off'` from widening. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a void result is a value too
export type Literal = string | number | bigint | boolean | {} | Absent | void;

/**
 * Returns `value` as it is, with its type widened to take absent values too.
 *
 * @example
 * ```ts
 * const state = { selected: N.nullable('first') };
 * state.selected = null;
 * state; // => { selected: null }
 * ```
 * @category Types
 */
export function nullable<T>(value: Nullable<T>): Nullable<T> {
  return value;
}
