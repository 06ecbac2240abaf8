// Finds the first number of a text, and where it ends. No pattern in this folder repeats a group:
// on a long text that could overflow the stack of the regular expression engine.
import { withPlainDigits } from './digits.js';

/** The first number of a text as written, and all that stands on either side of it. */
export interface Numeral {
  before: string;
  /** Digits and the marks between them, such as `1,234.5`. */
  digits: string;
  /** As JavaScript writes it, such as `e-3`. It is `e0` where the text has none. */
  exponent: string;
  /** A dash stands for the cents, as in `2.499,-`. */
  hasDash: boolean;
  after: string;
}

/** Every dash that people write for a minus, before a number and in its exponent alike. */
export const MINUSES = '\\-−‐‑‒–﹣－';
export const MINUS = `[${MINUSES}]`;

/** After a word or punctuation a leading mark is punctuation too: `No.5`, `S/.80`, `"a",5`. */
const LEADING_MARK = /(?<![\p{L}\p{M}.,)\]]|\p{L}\/)(?:[.٫]|(?<!["']),)$/u;
export const FIRST_GROUP = /^[1-9]\d{0,2}\D/;

/** A space or an apostrophe joins only groups of three, so that `12 34` stays two numbers. */
const END_OF_SPACED = /(?!\d|[ \u00a0\u2000-\u200a\u202f'’_]\d{3}(?!\d))(?<=\d)/;
const END_OF_MARKED = /(?![.,٫٬]?\d)/;
const EXPONENT = new RegExp(`^[eｅ](?:[+＋]|(${MINUS}))?(\\d+)`, 'i');
const DASH = /^[.,:/][-‐-―−=]{1,2}(?![-.,]?\d)/;

/** The error cells of Excel, in any language, and of LibreOffice that have a digit in them. */
const ERROR_CELL = /^\s*(?:#\S{1,12}\/0!|Err:\d{3})\s*$/;

export function findNumeral(source: string): Numeral | undefined {
  const text = withPlainDigits(source);
  let start = text.search(/\d/);
  if (start < 0 || ERROR_CELL.test(text)) return undefined;
  if (LEADING_MARK.test(text.slice(Math.max(start - 4, 0), start))) start--;

  let end = start;
  if (FIRST_GROUP.test(text.slice(start))) end += text.slice(end).search(END_OF_SPACED);
  end += text.slice(end).search(END_OF_MARKED);

  const [exponent = '', minus, power = '0'] = EXPONENT.exec(text.slice(end)) ?? [];
  const [dash = ''] = DASH.exec(text.slice(end)) ?? [];
  return {
    before: text.slice(0, start),
    digits: text.slice(start, end),
    exponent: `e${minus ? '-' : ''}${power}`,
    hasDash: dash !== '',
    after: text.slice(end + exponent.length + dash.length),
  };
}

/** Room for any form beside a number, and so little that no pattern can be slow on it. */
const NEAR = 64;

/** The first few words of `text`, with one plain space for each gap. */
export const opening = (text: string): string => text.replace(/\s+/g, ' ').slice(0, NEAR);

/** The last few words of `text`, with one plain space for each gap. */
export const ending = (text: string): string => text.replace(/\s+/g, ' ').slice(-NEAR);
