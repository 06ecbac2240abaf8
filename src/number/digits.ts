// Rewrites the digits of every script as ASCII, and the marks and fractions that go with them.

/** Direction marks and the like. One that parts a word from a minus shows that it is no hyphen. */
const BEFORE_MINUS = /(?<=[\p{L}\p{M}])\p{Cf}{1,4}(?=-)/gu;
const INVISIBLE = /\p{Cf}/gu;

/** Among ASCII digits these commas may part a list, so they count only after a digit of their own. */
const COMMA = /(?<=[０-９])，|(?<=[^\P{Nd}0-9])،(?=\p{Nd}{3})/gu;
const DOT = /(?<=\p{Nd})．|．(?=[０-９])/gu;

/** The first `½` or `¹⁄₂` is spelled out, after a space so that `1½` is not eleven halves. */
const SMALL_FRACTION = /[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]{1,3}[/⁄][₀-₉]/;

const FOREIGN_DIGIT = /[^\P{Nd}0-9]/gu;
const values = new Map<string, string>();

/** Unicode keeps each script's digits in a row from 0 to 9, and some of those rows side by side. */
function valueOf(digit: string): string {
  let value = values.get(digit);
  if (value === undefined) {
    const code = digit.codePointAt(0) as number;
    let first = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
    values.set(digit, (value = String((code - first) % 10)));
  }
  return value;
}

/** `normalize('NFKC')` would be simpler, but it turns `5²` into 52. */
export function withPlainDigits(text: string): string {
  return text
    .replace(BEFORE_MINUS, ' ')
    .replace(INVISIBLE, '')
    .replace(COMMA, ',')
    .replace(DOT, '.')
    .replace(SMALL_FRACTION, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(FOREIGN_DIGIT, valueOf);
}
