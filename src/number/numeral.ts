// No pattern here repeats a group: on megabytes of text that would overflow the stack of the
// regular expression engine. Each looks for the place where a form ends or breaks instead.

/** The first number of a text, as written. */
export interface Numeral {
  start: number;
  end: number;
  /** Digits and the marks between them, such as `1,234.5`. */
  digits: string;
  exponent: string;
}

/** After a word or other punctuation a leading mark is punctuation too, as in `No.5` and `"a",5`. */
const LEADING_MARK = /(?<![\p{L}.,)\]])(?:\.|(?<!["']),)$/u;
const FIRST_GROUP = /^[1-9]\d{0,2}\D/;

/** A space or an apostrophe joins only groups of three, so that `12 34` stays two numbers. */
const END_OF_SPACED = /(?!\d|[ \u00a0\u2009\u202f'’_]\d{3}(?!\d))(?<=\d)/;
const END_OF_MARKED = /(?![.,]?\d)/;
const EXPONENT = /^e[-+−]?\d+/i;

const MARK_KINDS = [/\./, /,/, /[^\d.,]/];
const NOT_THREES = /\D(?!\d{3}(?!\d))/;

/** In India, commas make twos and then a last three: `12,34,567`. */
const NOT_INDIAN = /^\d{3}|\D(?!\d\d,|\d{3}$)/;

/** The error cells of Excel, in any language, and of LibreOffice that have a digit in them. */
const ERROR_CELL = /^\s*(?:#\S{1,12}\/0!|Err:\d{3})\s*$/;

/** As East Asian keyboards type them. Only these runs are normalised: all of it would make `5²` 52. */
const FULL_WIDTH = /．?[０-９][０-９．，]*/g;

export function findNumeral(source: string): Numeral | undefined {
  const text = source.replace(FULL_WIDTH, (run) => run.normalize('NFKC'));
  let start = text.search(/\d/);
  if (start < 0 || ERROR_CELL.test(text)) return undefined;
  if (LEADING_MARK.test(text.slice(Math.max(start - 3, 0), start))) start--;

  let end = start;
  if (FIRST_GROUP.test(text.slice(start))) end += text.slice(end).search(END_OF_SPACED);
  end += text.slice(end).search(END_OF_MARKED);

  const digits = text.slice(start, end);
  const [exponent = ''] = EXPONENT.exec(text.slice(end)) ?? [];
  return { start, end: end + exponent.length, digits, exponent: exponent.replace('−', '-') };
}

/** The value of a numeral, or `undefined` if its marks allow no reading, or two. */
export function readNumeral(numeral: Numeral, decimal?: string): number | undefined {
  if (decimal) return readWith(numeral, decimal);
  const [withDot, withComma] = [readWith(numeral, '.'), readWith(numeral, ',')];
  // Only a lone mark can be read both ways. A lone dot is decimal, as in JavaScript.
  const isBoth = withDot !== undefined && withComma !== undefined;
  return isBoth && numeral.digits.includes(',') ? undefined : (withDot ?? withComma);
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
