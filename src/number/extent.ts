// Looks on both sides of a numeral for more of the same number.
import { isCurrency } from './currency.js';
import { opening, type Numeral } from './numeral.js';
import { mayBeCurrency } from './unit.js';

/** Digits go on after a mark that we cannot read, as in `12·5` or `1´250`. */
const UNKNOWN_MARK = /^(?:[`ʼ]|(?![\0-\x7f])[\p{Po}\p{Pi}\p{Pf}\p{Sk}])\d/u;

/** A few languages group by twos, with a space that does not break. */
const PAIR = /^[\u00a0\u202f]\d\d(?!\d)/;

/** These part two numbers: `1…5`, `5′10`, `12：30`, and the short items of a list. */
const SEPARATOR = /^(?:[…′：；／]|([，、])(?:\d(?!\d)|\d\d\1))/;

/** More digits, with only words after them: `. 45`, `, 50 zł`, ` 45 €` or `⁴⁵`. */
const REST_OF_PRICE = /^(?:[.,] ?\d[\d.,]*|['’]?\d\d|[.,]? ?[⁰¹²³⁴-⁹]{2}) ?(\D*)$/;

/** A word and then cents, as in `18€50`. Set apart by spaces, they must end the text. */
const AMID_PRICE = /^([^\d\s]{1,5})\d{2,3}(?![.,]?\d)|^\s?([^\d\s]{1,5})\s?\d\d\s*$/;

/** Tells whether the number may start or end elsewhere than `numeral` does. */
export function isExtentInDoubt(numeral: Numeral): boolean {
  const { before, digits, after } = numeral;
  // In `₹.750` the dot may be the currency's own. In `$.125` it is not.
  if (/^\.\d{3}/.test(digits) && /(?!\$)\p{Sc}$/u.test(before.slice(-2))) return true;
  if (/^\d\d?$/.test(digits) && PAIR.test(after)) return true;
  return (UNKNOWN_MARK.test(after) && !SEPARATOR.test(after)) || hasCentsApart(numeral);
}

/**
 * More digits are the cents of a price if a currency stands on either side, and the text is about
 * that price. It is if the price opens the text or follows a label, or if nothing but a currency
 * follows it. So `$45. 90 each` is in doubt, and `It costs $27. 45 people came` is not.
 */
function hasCentsApart({ before, digits, after }: Numeral): boolean {
  if (/[.,٫]\d\d?$/.test(digits)) return false;
  const lead = before.trimEnd().slice(-32);
  const lastWord = lead.replace(/^.*[\s:(]|[-−]/gs, '');
  const hasCurrency = () => isCurrency(lastWord);
  const opensText = (text: string) => /(?:^|:)\s*[-−]?$/.test(text.trim());

  const [, rest] = REST_OF_PRICE.exec(opening(after).trim()) ?? [];
  // In `$20 50% off`, the percent sign shows that a second number has begun.
  if (rest !== undefined && !rest.startsWith('%')) {
    if (!hasCurrency()) return opensText(lead) && (isCurrency(rest) || mayBeCurrency(rest));
    return (
      rest === '' ||
      isCurrency(rest) ||
      opensText(lead.replace(/\S+$/, (word) => word.replace(lastWord, '')))
    );
  }

  // With a currency in front as well, these are two prices: `$18 $50`.
  const [, glued, spaced] = AMID_PRICE.exec(after) ?? [];
  const amid = glued ?? spaced;
  return amid !== undefined && isCurrency(amid) && !hasCurrency();
}
