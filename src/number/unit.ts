// Judges a word that stands between a number and its minus or bracket. A unit there leaves the
// number negative, as in `(45,00 Kč)`. Any other word makes prose of it, as in `(5 items)`.
import type { Answer } from './answer.js';
import { isCurrency } from './currency.js';
import type { Numeral } from './numeral.js';

const lettersIn = (word: string) => word.replace(/\P{L}/gu, '').length;

/** Cents or thousands, which make a number look like an amount: `8.00`, but not `8` or `8.1`. */
export const isAmount = ({ digits }: Numeral): boolean => /\D\d\d/.test(digits);

/** `Intl` binds a currency sign to its number with a no-break space. */
export const isBound = (gap: string | undefined): boolean => gap === '\u00a0' || gap === '\u202f';

/** A percent sign or a currency. One letter, as in `(Q3)`, is sure to be one only by an amount. */
export function isKnownUnit(word: string, isByAmount: boolean): Answer {
  if (/^[%٪％‰]$/.test(word)) return 'yes';
  if (!isCurrency(word)) return 'no';
  return isByAmount || !/^\p{L}$/u.test(word) ? 'yes' : 'maybe';
}

/** As {@link isKnownUnit}, and also for what has the shape of a code, such as `BTC`. */
export function isUnit(word: string, isByAmount: boolean): Answer {
  return word === '' || /^[A-Z]{3}$/.test(word) ? 'yes' : isKnownUnit(word, isByAmount);
}

/** `kg`, `Tk` or `руб.`, but not `new`. */
export function isAbbreviation(word: string): boolean {
  return lettersIn(word) <= 3 && /^(?![a-z]{3}\.?$)[\p{L}°][\p{L}\p{M}\p{Sc}°./]*$/u.test(word);
}

/**
 * Whether `words` start with a currency. The runtime lacks many local ones, such as `TL` and `руб`,
 * so any abbreviation counts, unless it is in small Latin letters as the measures `kg` and `cm` are.
 */
export function mayBeCurrency(words: string): boolean {
  const [first] = words.split(/[ /]/) as [string];
  return isCurrency(first) || (isAbbreviation(first) && !/^[a-z°]/.test(first));
}

/** Judges by its shape a word before or after the number that is no known unit. */
export function mayBeUnit(word: string, numeral: Numeral, side: 'before' | 'after'): Answer {
  if (!/[\p{L}°]/u.test(word)) return 'no';
  if (side === 'after' && isAbbreviation(word)) {
    const isPrice = /[.,٫]\d\d$/.test(numeral.digits.slice(-3)) && /^[^\0-\xff]/.test(word);
    return isPrice ? 'yes' : 'maybe';
  }
  if (isBound(side === 'before' ? numeral.before.at(-1) : numeral.after[0])) return 'maybe';
  // Signs in other scripts: `रु.` and `सि $`.
  if (/[^\0-\x7f]\.$|\p{Lo}.*\p{Sc}$/u.test(word)) return 'maybe';
  const isShort = lettersIn(word) <= 4 && !word.includes(' ');
  return isShort && (isAmount(numeral) || /^\p{Lu}{2}/u.test(word)) ? 'maybe' : 'no';
}
