// Decides from the text on both sides of a numeral whether it is negative.
import { isNegativeInAccounts, WORDS } from './accounting.js';
import { either, type Answer } from './answer.js';
import { isCurrency, lacksCents } from './currency.js';
import { MINUS, type Numeral } from './numeral.js';
import { isAbbreviation, isAmount, isBound, isUnit, mayBeUnit } from './unit.js';

/** The last minus before the number, the word that it clings to, and what stands after it. */
const LEADING_MINUS = new RegExp(
  String.raw`(?<word>[\p{L}\p{M}\p{Sc}°.\u202f]*)(?<!${MINUS})${MINUS}(?!\s)(?<between>${WORDS})$`,
  'u',
);

/** In these scripts no space comes before a minus. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Nko}]$/u;

/** Gives 1 or -1, or `undefined` if the text leaves the sign in doubt. */
export function signOf(numeral: Numeral): number | undefined {
  const answer = either(hasLeadingMinus(numeral), isNegativeInAccounts(numeral));
  return answer === 'maybe' ? undefined : answer === 'yes' ? -1 : 1;
}

function hasLeadingMinus(numeral: Numeral): Answer {
  const found = LEADING_MINUS.exec(numeral.before.slice(-64));
  if (!found) return 'no';
  const { word, between } = found.groups as { word: string; between: string };
  if (!/[\p{L}\p{M}]$/u.test(word) || UNSPACED.test(word)) return isMinusBefore(between, numeral);
  return between ? 'no' : isMinusAfter(word, numeral);
}

/** A minus reaches the number across a unit, as in `-RM12.90`, but not across other words. */
function isMinusBefore(between: string, numeral: Numeral): Answer {
  const { before, after } = numeral;
  const word = between.trim();
  const isWholeText = before.trimStart().length === between.length + 1 && after.trim() === '';
  const known = isUnit(word, isWholeText || isAmount(numeral));
  if (known === 'yes' || (isBound(before.at(-1)) && /^\S{1,5}$/.test(word))) return 'yes';

  if (/^[a-z]$/.test(word)) return 'no'; // the flag of a command: `-n 5`
  if (!isAbbreviation(word)) return mayBeUnit(word, numeral, 'before');
  const isGlued = word === between;
  return isGlued && (isAmount(numeral) || /[^\0-\x7f]\.$/.test(word)) ? 'yes' : 'maybe';
}

/** After a word a minus is a hyphen, as in `item-5`, unless that word is a unit: `USD-8.00`. */
function isMinusAfter(word: string, numeral: Numeral): Answer {
  if (/^(?:CHF|EUR|°\p{L})$/u.test(word)) return 'yes'; // the Swiss do write `CHF-5`
  if (isCurrency(word)) {
    if (isAmount(numeral) || /\p{Sc}/u.test(word)) return 'yes';
    // `TOP-10` may be a list or an amount. `P-51` is not how one writes pula.
    return word.length > 1 || lacksCents(word) ? 'maybe' : 'no';
  }
  const isNoHyphen = numeral.before.endsWith('−');
  const isDegrees = /^\s?[°℃℉]/.test(numeral.after);
  return isNoHyphen || isDegrees || (isAbbreviation(word) && isAmount(numeral)) ? 'maybe' : 'no';
}
