import { hasValue } from './has-value.js';
import type { Literal } from './nullable.js';

/**
 * The present types of `Values` up to the first that is certainly there, and `Last` if none is. A type
 * that covers `Doubt` is not certain: for `firstValue` that is `number`, which may be `NaN`.
 */
type First<Values extends unknown[], Doubt, Last, Found = never> = Values extends [
  infer Head,
  ...infer Rest,
]
  ? [Head] extends [{}]
    ? [Doubt] extends [Head]
      ? First<Rest, Doubt, Last, Found | Head>
      : Found | Head
    : First<Rest, Doubt, Last, Found | NonNullable<Head>>
  : Values extends [...infer Start, infer End]
    ? First<[End], Doubt, Last, Found | NonNullable<Start[number]>>
    : Found | NonNullable<Values[number]> | Last;

/** What `??` ends on when nothing is present. */
type LastOf<Values extends unknown[]> = Values extends [...unknown[], infer End]
  ? End
  : Values[number] | undefined;

/**
 * Gives exactly `a ?? b ?? c`, for any number of values. Its type stops at the first one that
 * cannot be absent.
 *
 * @example
 * ```ts
 * N.coalesce(undefined, 0, 80); // => 0
 * N.coalesce(undefined, null); // => null
 * ```
 * @category Choosing
 */
export function coalesce<Values extends Literal[]>(
  ...values: Values
): First<Values, unknown, LastOf<Values>>;
export function coalesce(...values: unknown[]): unknown {
  return values.find((value) => value != null) ?? values.at(-1);
}

/**
 * Gives the first value that is not `null`, `undefined` or `NaN`, else `null`. In its type a
 * `number` may be `NaN`, and a literal cannot.
 *
 * @example
 * ```ts
 * N.firstValue(Number('eighty'), 80); // => 80
 * N.firstValue(NaN, undefined); // => null
 * ```
 * @category With NaN absent
 */
export function firstValue<Values extends Literal[]>(
  ...values: Values
): First<Values, number, null>;
export function firstValue(...values: unknown[]): unknown {
  return values.find(hasValue) ?? null;
}
