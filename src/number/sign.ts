const MINUS = '[-−‐‑‒–－]';

/** Such as `€`, `R$`, `$US`, `CHF` or `kr`. */
const CURRENCY = String.raw`(?:[A-Z]{0,3}\p{Sc}[A-Z]{0,2}|[A-Z]{3}|kr\.?|zł|Rs\.?)`;

/** Any other currency sign, known by the no-break space that `Intl` puts after it. */
const BOUND_SIGN = String.raw`\S{1,5}(?:\u202fCFA)?\u00a0`;

/** A minus after a word is a hyphen, as in `item-5`, but the Swiss do write `CHF-5`. */
const LEADING_MINUS = new RegExp(
  String.raw`(?:(?<!\p{L}|${MINUS})|(?<=CHF|EUR))${MINUS}(?:${CURRENCY}\s*|${BOUND_SIGN})?$`,
  'u',
);

const PAD = ` ?(?:${CURRENCY} ?)?`;

/** Forms that are negative in a spreadsheet cell but not in prose. The `0` stands for the number. */
const NEGATIVE_CELL = new RegExp(
  [
    String.raw`^(?:\p{Sc} ?)?${MINUS}${PAD}0${PAD}$`, // - 5
    String.raw`^${PAD}0${PAD}${MINUS}${PAD}$`, // 5-
    String.raw`^(?:\p{Sc} ?|[A-Z]{3} )?\(${PAD}0${PAD}\)${PAD}$`, // (5)
  ].join('|'),
  'u',
);

/** Tells from the text on both sides of a number whether it is negative. */
export function isNegative(before: string, after: string): boolean {
  // Both limits leave room for any of the forms, and keep the patterns off the bulk of a long text.
  const cell = `${before}0${after}`.trim().split(/\s+/, 12).join(' ');
  return LEADING_MINUS.test(before.slice(-64)) || NEGATIVE_CELL.test(cell);
}
