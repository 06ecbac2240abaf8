// Knows the letters and words that multiply a number, as in `1.5M` and `3万`.
import { endsWithCurrency, startsWithCurrency } from './money.js';
import { MINUS, opening, type Numeral } from './numeral.js';

/** A scale may come after the rest of a range, and still be that of its start: `$50-60k`. */
const REST_OF_RANGE = new RegExp(
  String.raw`^(?:\+| ?(?:${MINUS}|[~〜/]|to) ?\p{Sc}?\d[\d.,]*)`,
  'u',
);

/** With one more letter these are units, as in `8MB` and `5kΩ`. `Cr` is India's crore. */
const LETTER = /^(?:[kKMBT]|tn|[KL]?Cr)(?!\p{LC})/u;

const ENGLISH =
  /^[ -]?(?:hundred )?(?:thousand|(?:m|b|tr|quadr|quint)illion|bn|lakh|crore)s?(?![a-z])/i;

/** "Over", "ten" or "hundred" may come first, as in `30多万`, `5百万` and `5백만`. */
const EAST_ASIAN = /^ ?[多余餘여]?[十百십백]?[千仟万萬亿億兆京천만억조경]/;

/** Away from money these are measures, as in `5m` and `2L`. `L` is India's lakh. */
const LETTER_IN_MONEY = /^(?:[mbL]|mn|MM| (?:[kKmMbBTL]|mn|MM|tn|Cr))(?![\p{LC}\d])/u;

/** After a space a letter may start a word or a currency instead: `T-shirt`, `B&B`, `T$`. */
const OTHER_WORD = /^ (?:.[-&]\p{L}|[TL]\p{Sc})/u;

export function hasScale({ before, after }: Numeral): boolean {
  // Wide letters, as in `５Ｋ`, become plain ones.
  const rest = opening(after).normalize('NFKC').replace(REST_OF_RANGE, '');
  if (LETTER.test(rest) || ENGLISH.test(rest) || EAST_ASIAN.test(rest)) return true;
  if (!LETTER_IN_MONEY.test(rest) || OTHER_WORD.test(rest)) return false;
  return endsWithCurrency(before) || startsWithCurrency(rest.replace(LETTER_IN_MONEY, ''));
}
