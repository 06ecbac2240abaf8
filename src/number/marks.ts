// Reads the marks of a numeral: which is the decimal one, and whether the others make groups.
import { FIRST_GROUP, type Numeral } from './numeral.js';

export type Decimal = '.' | ',' | 'unknown' | undefined;

const MARK_KINDS = [/\./, /,/, /[^\d.,]/];
const NOT_THREES = /\D(?!\d{3}(?!\d))/;

/** In India, commas make twos and then a last three: `12,34,567`. */
const NOT_INDIAN = /^\d{3}|\D(?!\d\d,|\d{3}$)/;

/** The value of a numeral, or `undefined` if its marks allow no reading, or two. */
export function readMarks(numeral: Numeral, decimal: Decimal): number | undefined {
  const { digits, hasDash } = numeral;
  // The Arabic decimal mark is never anything else.
  if (digits.includes('٫')) return readWith(numeral, '٫');
  if (hasDash && isWellGrouped(digits)) {
    // There are no decimals, so every mark makes thousands.
    return decimal && digits.includes(decimal) ? undefined : Number(digits.replace(/\D/g, ''));
  }
  if (decimal === '.' || decimal === ',') return readWith(numeral, decimal);

  const [withDot, withComma] = [readWith(numeral, '.'), readWith(numeral, ',')];
  if (withDot === undefined || withComma === undefined) return withDot ?? withComma;
  // Only a lone mark can be read both ways. By default a lone dot is decimal, as in JavaScript.
  return (decimal ? /[.,]/ : /,/).test(digits) ? undefined : withDot;
}

function readWith({ digits, exponent }: Numeral, decimal: string): number | undefined {
  const point = digits.includes(decimal) ? digits.indexOf(decimal) : digits.length;
  const [whole, fraction] = [digits.slice(0, point), digits.slice(point + 1)];
  return !/\D/.test(fraction) && isWellGrouped(whole)
    ? Number(`${whole.replace(/\D/g, '')}.${fraction}${exponent}`)
    : undefined;
}

function isWellGrouped(whole: string): boolean {
  const kinds = MARK_KINDS.filter((kind) => kind.test(whole)).length;
  if (kinds === 0) return true;
  return (
    kinds === 1 && FIRST_GROUP.test(whole) && !(NOT_THREES.test(whole) && NOT_INDIAN.test(whole))
  );
}
