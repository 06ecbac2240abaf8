// Reads the marks of a numeral: which is the decimal one, and whether the others make groups.
import { FIRST_GROUP, type Numeral } from './numeral.js';

export type Decimal = '.' | ',' | undefined;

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
  if (decimal) return readWith(numeral, decimal);

  const [withDot, withComma] = [readWith(numeral, '.'), readWith(numeral, ',')];
  if (withDot === undefined || withComma === undefined) return withDot ?? withComma;
  // With no dot or comma the two readings are one. With a lone one, as in `48.000`, they are two.
  return /[.,]/.test(digits) ? undefined : withDot;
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
