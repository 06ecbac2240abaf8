/* eslint-disable @typescript-eslint/unified-signatures -- apart, so that `Array#map` takes them */
import type { Result } from '../result/public.js';
import { err, ok } from '../result/result.js';
import { misuse } from '../support/errors.js';
import { isExtentInDoubt } from './extent.js';
import { readMarks, type Decimal } from './marks.js';
import { findNumeral } from './numeral.js';
import { signOf } from './sign.js';

/** @inline */
type Source = string | number | null | undefined;

/** @inline */
type Options = { decimal?: '.' | ',' | 'unknown' | undefined };

// The public signatures spell this out, so that hover text does.
type Found = Result<number, 'missing' | 'ambiguous' | 'out-of-range'>;

/**
 * Reads the first number in `text`, with its sign, thousands marks and exponent. `decimal` names
 * the decimal mark. Without it a lone dot is decimal, and so is a lone comma unless it could be a
 * thousands mark. With `'unknown'` a lone dot is in doubt too. Where the text allows two numbers or
 * two signs, the error is `'ambiguous'`.
 *
 * @example
 * ```ts
 * findFloat('Total: -$1,234.56'); // => Ok(-1234.56)
 * findFloat('1,234'); // => Err('ambiguous')
 * findFloat('1,234', { decimal: ',' }); // => Ok(1.234)
 * findFloat('48.000', { decimal: 'unknown' }); // => Err('ambiguous')
 * findFloat('n/a'); // => Err('missing')
 * ```
 */
export function findFloat(text: Source): Result<number, 'missing' | 'ambiguous' | 'out-of-range'>;
export function findFloat(
  text: Source,
  options?: Options,
): Result<number, 'missing' | 'ambiguous' | 'out-of-range'>;
export function findFloat(text: Source, options?: Options): Found {
  return find(text, options, 'findFloat').andThen((n) => inRange(n, Number.isFinite));
}

/**
 * Reads the same number as {@link findFloat}, cut toward zero. Past `Number.MAX_SAFE_INTEGER` it is
 * out of range.
 *
 * @example
 * ```ts
 * findInteger('-3,9 °C'); // => Ok(-3)
 * findInteger('1e16'); // => Err('out-of-range')
 * ```
 */
export function findInteger(text: Source): Result<number, 'missing' | 'ambiguous' | 'out-of-range'>;
export function findInteger(
  text: Source,
  options?: Options,
): Result<number, 'missing' | 'ambiguous' | 'out-of-range'>;
export function findInteger(text: Source, options?: Options): Found {
  return find(text, options, 'findInteger')
    .map((n) => Math.trunc(n) || 0) // not -0
    .andThen((n) => inRange(n, Number.isSafeInteger));
}

function inRange(n: number, fits: (n: number) => boolean): Found {
  return fits(n) ? ok(n) : err('out-of-range');
}

function find(text: unknown, options: Options | undefined, method: string): Found {
  const decimal = decimalOf(options, method);
  if (text == null || Number.isNaN(text)) return err('missing');
  if (typeof text === 'number') return ok(text);
  if (typeof text !== 'string') {
    misuse(method, 'a string or a number', text, 'Pass the text itself');
  }

  const numeral = findNumeral(text);
  if (!numeral) return err('missing');
  const [size, sign] = [readMarks(numeral, decimal), signOf(numeral)];
  const isInDoubt = size === undefined || sign === undefined || isExtentInDoubt(numeral);
  return isInDoubt ? err('ambiguous') : ok(sign * size);
}

function decimalOf(options: { decimal?: unknown } | undefined, method: string): Decimal {
  const decimal = options?.decimal;
  const isKnown =
    decimal === undefined || decimal === '.' || decimal === ',' || decimal === 'unknown';
  if (isKnown && typeof options !== 'string') return decimal;
  const mend = "Pass { decimal: ',' } or { decimal: '.' }";
  return misuse(method, 'a dot or a comma as decimal', options, mend);
}
