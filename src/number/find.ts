/* eslint-disable @typescript-eslint/unified-signatures -- apart, so that `Array#map` takes them */
import type { Result } from '../result/public.js';
import { err, ok } from '../result/result.js';
import { misuse } from '../support/errors.js';
import { isExtentInDoubt } from './extent.js';
import { isInFraction } from './fraction.js';
import { readMarks, type Decimal } from './marks.js';
import { findNumeral } from './numeral.js';
import { hasScale } from './scale.js';
import { signOf } from './sign.js';

/** @inline */
type Source = string | number | null | undefined;

/** @inline */
type Options = { decimal?: '.' | ',' | undefined };

// The public signatures spell this out, so that hover text does.
type Found = Result<number, 'missing' | 'ambiguous' | 'out-of-range'>;

const MAX_LENGTH = 1_000_000;

/**
 * Reads the first number in `text`, with its sign, thousands marks and exponent. `decimal` names
 * the decimal mark. Where the text allows two numbers or two signs, or the number has a scale or is
 * in a fraction, the error is `'ambiguous'`. A text of over 1,000,000 characters is out of range.
 *
 * @example
 * ```ts
 * findFloat('Total: -$1,234.56'); // => Ok(-1234.56)
 * findFloat('48.000 €'); // => Err('ambiguous')
 * findFloat('48.000 €', { decimal: ',' }); // => Ok(48000)
 * findFloat('$1.5M'); // => Err('ambiguous')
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
  if (text.length > MAX_LENGTH) return err('out-of-range');

  const numeral = findNumeral(text);
  if (!numeral) return err('missing');
  const [size, sign] = [readMarks(numeral, decimal), signOf(numeral)];
  const isPartOfMore = hasScale(numeral) || isInFraction(numeral) || isExtentInDoubt(numeral);
  if (size === undefined || sign === undefined || isPartOfMore) return err('ambiguous');
  return ok(sign * size);
}

function decimalOf(options: { decimal?: unknown } | undefined, method: string): Decimal {
  const mend = "Pass { decimal: ',' } or { decimal: '.' }, or no options if the mark is not known";
  if (typeof options === 'string') misuse(method, 'an object of options', options, mend);
  const decimal = options?.decimal;
  if (decimal === undefined || decimal === '.' || decimal === ',') return decimal;
  return misuse(method, 'a dot or a comma as decimal', decimal, mend);
}
