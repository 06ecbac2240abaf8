// Looks for a currency beside a number, which makes a sum of money of it.
import { isCurrency } from './currency.js';
import { ending, MINUSES } from './numeral.js';

/** A sign or a bracket may come between the currency and the digits: `£-5`, `£(5)`. */
const LAST_WORD = new RegExp(String.raw`([\p{L}\p{Sc}.]+)[ (+${MINUSES}]*$`, 'u');

/** A currency with digits right after it belongs to those, as in `5m $20`. */
const FIRST_WORD = /^ ?([\p{L}\p{Sc}]+)(?![\p{L}\p{Sc}\d])/u;

/** Any symbol counts, whatever clings to it, as in `约£`. */
const SYMBOL_OR_NAME = /\p{Sc}|^(?:dollar|euro|pound)s$/iu;

function isCurrencyAt(place: RegExp, text: string): boolean {
  const word = place.exec(text)?.[1];
  return word !== undefined && (SYMBOL_OR_NAME.test(word) || isCurrency(word));
}

export const endsWithCurrency = (text: string): boolean => isCurrencyAt(LAST_WORD, ending(text));

export const startsWithCurrency = (text: string): boolean => isCurrencyAt(FIRST_WORD, text);
