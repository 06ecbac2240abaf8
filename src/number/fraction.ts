// Tells whether a number is the top of a fraction, or the whole part before one.
import { endsWithCurrency } from './money.js';
import { MINUS, opening, type Numeral } from './numeral.js';

/** The rest of `1/2`, `1 1/2` or `1-1/2`, but not of a date such as `1/2/2026`. */
const REST_OF_FRACTION = new RegExp(
  String.raw`^(?:(?: | ?(?:${MINUS}|and|&) ?)\d+)? ?[/⁄∕／] ?(?!\d\d?[/／]\d)\d`,
);

/** After a price, a slash and a quantity mean "for each", as in `$5/100g`. */
const PER_QUANTITY = /^ ?\/ ?\d+ ?\p{Ll}/u;

export function isInFraction({ before, after }: Numeral): boolean {
  const rest = opening(after);
  return REST_OF_FRACTION.test(rest) && !(PER_QUANTITY.test(rest) && endsWithCurrency(before));
}
