// The forms that are negative as a whole text, such as a spreadsheet's cell, but not in prose.
import { both, type Answer } from './answer.js';
import { isCurrency } from './currency.js';
import { MINUS, MINUSES, opening, type Numeral } from './numeral.js';
import { isAmount, isBound, isKnownUnit, isUnit, mayBeUnit } from './unit.js';

/** A run of text with no digit, bracket or minus in it. */
export const WORDS = `[^\\d()（）${MINUSES}]*`;

type Places = { ahead?: string; left: string; right: string; behind?: string };

/** In a form, `0` is the number and each `<name>` is a place for a unit. */
const form = (pattern: string) =>
  new RegExp(`^${pattern.replace(/<\w+>/g, `(?$&${WORDS})`)}$`, 'u');

const SPACED_MINUS = form(`<ahead>${MINUS} <left>0<right>`); // - 5
const TRAILING_MINUS = form(`<left>0<right>${MINUS}<behind>`); // 5-
const BRACKETS = form('<ahead>[(（]<left>0<right>[)）]<behind>'); // (5)

/** A long dash, a minus before brackets, or wide brackets with no currency. */
const DOUBTFUL = form(`(?:[—―]0|${MINUS} ?\\(0\\)|（0）)`);

export function isNegativeCell(numeral: Numeral): Answer {
  const cell = opening(`${numeral.before}0${numeral.after}`);
  if (DOUBTFUL.test(cell)) return 'maybe';
  for (const kind of [SPACED_MINUS, TRAILING_MINUS, BRACKETS]) {
    const places = kind.exec(cell)?.groups as Places | undefined;
    if (!places) continue;
    const { ahead = '', left, right, behind = '' } = places;
    if (isUnit(behind.trim(), isAmount(numeral)) !== 'yes') return 'no';
    return both(isUnitAhead(ahead, kind, numeral), areUnits(left.trim(), right.trim(), numeral));
  }
  return 'no';
}

/** Outside the form only a known unit will do. Another word is a label: `Lunch ($5.00)`. */
function isUnitAhead(ahead: string, kind: RegExp, numeral: Numeral): Answer {
  if (ahead === '' || (kind === BRACKETS && /^[A-Z]{3} $/.test(ahead))) return 'yes';
  const [word, isByIntl] = [ahead.trim(), isBound(numeral.before.at(-1))];
  if (isKnownUnit(word, isByIntl || isAmount(numeral)) !== 'yes') return 'no';
  // In `INR - 500` the dash may only part the two.
  return kind === SPACED_MINUS && !isByIntl && !/\p{Sc}/u.test(word) ? 'maybe' : 'yes';
}

function areUnits(left: string, right: string, numeral: Numeral): Answer {
  const isByAmount = isAmount(numeral);
  // A code before a bare number may as well be a name: `(ISO 9001)`.
  const isUnitLeft = left && !isByAmount ? isKnownUnit : isUnit;
  const known = both(isUnitLeft(left, isByAmount), isUnit(right, isByAmount));
  if (known !== 'no') return known;
  if (!left) return mayBeUnit(right, numeral, 'after');
  if (!right) return /^[a-z]$/.test(left) ? 'no' : mayBeUnit(left, numeral, 'before');
  // Beside a currency a second word is prose, as in `($5 off)`, unless it may scale it: `($5M)`.
  return isCurrency(left) && /^\p{L}{1,2}(?!\p{L})/u.test(numeral.after) ? 'maybe' : 'no';
}
