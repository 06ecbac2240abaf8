// The forms `(5)`, `5-` and `- 5`. Alone, as in a spreadsheet's cell, they are negative. With other
// words outside them they may as well be a remark or a dash, so the sign is in doubt.
import { both, either, type Answer } from './answer.js';
import { startsWithCurrency } from './money.js';
import { ending, MINUS, MINUSES, opening, type Numeral } from './numeral.js';
import { isAmount, isBound, isKnownUnit, isUnit, mayBeUnit } from './unit.js';

/** A run of text with no digit, bracket or minus in it. */
export const WORDS = `[^\\d()（）${MINUSES}]*`;

// Each cuts the text on one side of the number in two, at the mark of a form.
const OPENING_BRACKET = new RegExp(`^(.*)[(（](${WORDS})$`);
const CLOSING_BRACKET = new RegExp(`^(${WORDS})[)）](.*)`);
const SPACED_MINUS = new RegExp(`^(.*)(?<!${MINUS})${MINUS} (${WORDS})$`);
const TRAILING_MINUS = new RegExp(`^(${WORDS})${MINUS}(.*)`);

const cut = (text: string, mark: RegExp) =>
  mark.exec(text)?.slice(1) as [string, string] | undefined;

/** A long dash, or wide brackets with no currency. */
const DOUBTFUL = /^(?:[—―]0|（0）)$/;

/** Such as `kg`, `°C` or `MB`. Another short word, such as `TL` or `円`, may be a currency. */
const MEASURE = /^\s?(?:[a-z°]|[KMGT]B)/;

export function isNegativeInAccounts(numeral: Numeral): Answer {
  const [lead, rest] = [ending(numeral.before).trimStart(), opening(numeral.after).trimEnd()];
  if (DOUBTFUL.test(`${lead}0${rest}`)) return 'maybe';
  return [isInBrackets, hasSpacedMinus, hasTrailingMinus]
    .map((isForm) => isForm(lead, rest, numeral))
    .reduce(either);
}

function isInBrackets(lead: string, rest: string, numeral: Numeral): Answer {
  const [start, end] = [cut(lead, OPENING_BRACKET), cut(rest, CLOSING_BRACKET)];
  if (!start || !end) return 'no';
  const [[ahead, left], [right, behind]] = [start, end];
  const inside = areUnits(left, right, numeral);
  const isClearAhead = /^[A-Z]{3} $/.test(ahead) || isOnlyUnitAhead(ahead, numeral);
  return isClearAhead && isOnlyUnit(behind, numeral) ? inside : amongWords(inside, numeral);
}

function hasSpacedMinus(lead: string, rest: string, numeral: Numeral): Answer {
  const start = cut(lead, SPACED_MINUS);
  if (!start) return 'no';
  const [ahead, left] = start;
  // In `INR - 500` the dash may only part the two, unless `Intl` has bound it to the number.
  const isLabel = /^\P{Sc}+$/u.test(ahead) && !isBound(numeral.before.at(-1));
  const alone = !isLabel && isOnlyUnitAhead(ahead, numeral) ? areUnits(left, rest, numeral) : 'no';
  return either(alone, amongWords(areUnits(left, '', numeral), numeral));
}

function hasTrailingMinus(lead: string, rest: string, numeral: Numeral): Answer {
  const end = cut(rest, TRAILING_MINUS);
  if (!end) return 'no';
  const [right, behind] = end;
  const among = amongWords(areUnits('', right, numeral), numeral);
  if (isOnlyUnit(behind, numeral)) return either(areUnits(lead, right, numeral), among);
  // A dash that joins or parts two things is no minus: `5-year`, `5-6`, `$5 - Coffee`.
  const endsNumber =
    /^(?:[ ,;)]|\.(?!\d))/.test(behind) || (isAmount(numeral) && startsWithCurrency(behind));
  return endsNumber && !right.endsWith(' ') ? among : 'no';
}

/** Among other words no form is sure, and one around a measure is prose: `Rice (5 kg)`. */
function amongWords(inside: Answer, numeral: Numeral): Answer {
  const isMeasure = inside === 'maybe' && MEASURE.test(numeral.after) && !isAmount(numeral);
  return isMeasure ? 'no' : both(inside, 'maybe');
}

function isOnlyUnit(text: string, numeral: Numeral): boolean {
  return isUnit(text.trim(), isAmount(numeral)) === 'yes';
}

/** Ahead of a form only a known unit will do, since `SUM(5)` has the shape of a code too. */
function isOnlyUnitAhead(ahead: string, numeral: Numeral): boolean {
  const isSure = isBound(numeral.before.at(-1)) || isAmount(numeral);
  return ahead === '' || isKnownUnit(ahead.trim(), isSure) === 'yes';
}

/** Judges the words on the two sides of the number, inside a form. */
function areUnits(before: string, after: string, numeral: Numeral): Answer {
  const [left, right, isByAmount] = [before.trim(), after.trim(), isAmount(numeral)];
  // A code before a bare number may as well be a name: `(ISO 9001)`.
  const isUnitLeft = left && !isByAmount ? isKnownUnit : isUnit;
  const known = both(isUnitLeft(left, isByAmount), isUnit(right, isByAmount));
  if (known !== 'no') return known;
  if (!left) return mayBeUnit(right, numeral, 'after');
  // Beside a currency a second word is prose, as in `($5 off)`, and so is the `x` of `(x5)`.
  return right || /^[a-z]$/.test(left) ? 'no' : mayBeUnit(left, numeral, 'before');
}
