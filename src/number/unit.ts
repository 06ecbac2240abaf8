// Judges a word that stands between a number and its minus or bracket. A unit there leaves the
// number negative, as in `(45,00 Kč)`. Any other word makes prose of it, as in `(5 items)`.
import { isCurrency } from './currency.js';
import type { Numeral } from './numeral.js';

/** Ordered, so that of several answers the least counts. */
export type Answer = number;
export const NO: Answer = 0;
export const MAYBE: Answer = 1;
export const YES: Answer = 2;

const lettersIn = (word: string) => word.replace(/\P{L}/gu, '').length;

/** Cents or thousands, which make a number look like an amount: `8.00`, but not `8` or `8.1`. */
export const isAmount = ({ digits }: Numeral): boolean => /\D\d\d/.test(digits);

/** `Intl` binds a currency sign to its number with a no-break space. */
export const isBound = (gap: string | undefined): boolean => gap === '\u00a0' || gap === '\u202f';

/** A percent sign or a currency. One letter, as in `(Q3)`, is sure to be one only by an amount. */
export function isKnownUnit(word: string, isByAmount: boolean): Answer {
  if (/^[%٪％‰]$/.test(word)) return YES;
  if (!isCurrency(word)) return NO;
  return isByAmount || !/^\p{L}$/u.test(word) ? YES : MAYBE;
}

/** As {@link isKnownUnit}, and also for what has the shape of a code, such as `BTC`. */
export function isUnit(word: string, isByAmount: boolean): Answer {
  return word === '' || /^[A-Z]{3}$/.test(word) ? YES : isKnownUnit(word, isByAmount);
}

/** `kg`, `Tk` or `руб.`, but not `new`. */
export function isAbbreviation(word: string): boolean {
  return lettersIn(word) <= 3 && /^(?![a-z]{3}\.?$)[\p{L}°][\p{L}\p{M}\p{Sc}°./]*$/u.test(word);
}

/** Judges by its shape a word before or after the number that is no known unit. */
export function mayBeUnit(word: string, numeral: Numeral, side: 'before' | 'after'): Answer {
  if (!/[\p{L}°]/u.test(word)) return NO;
  if (side === 'after' && isAbbreviation(word)) {
    const isPrice = /[.,٫]\d\d$/.test(numeral.digits.slice(-3)) && /^[^\0-\xff]/.test(word);
    return isPrice ? YES : MAYBE;
  }
  if (isBound(side === 'before' ? numeral.before.at(-1) : numeral.after[0])) return MAYBE;
  // Signs in other scripts: `रु.` and `सि $`.
  if (/[^\0-\x7f]\.$|\p{Lo}.*\p{Sc}$/u.test(word)) return MAYBE;
  const isShort = lettersIn(word) <= 4 && !word.includes(' ');
  return isShort && (isAmount(numeral) || /^\p{Lu}{2}/u.test(word)) ? MAYBE : NO;
}
