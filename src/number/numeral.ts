/** The first number of a text, as written: `1,234.5e6` has the groups 1, 234 and 5. */
export interface Numeral {
  start: number;
  end: number;
  groups: string[];
  /** What stands between the groups: a dot, a comma, or `' '` for a mark that is never decimal. */
  marks: string[];
  exponent: string;
}

/** After a word or other punctuation a leading mark is punctuation too, as in `No.5` and `"a",5`. */
const LEADING_MARK = /(?<![\p{L}.,)\]])(?:\.|(?<!["']),)$/u;

// A pattern takes one group at a time. One that repeated would overflow its stack on a long text.
const DIGITS = /\d*/y;
const SPACED_GROUP = /[ \u00a0\u2009\u202f'’_]\d{3}(?!\d)/y;
const MARKED_GROUP = /[.,]\d+/y;
const EXPONENT = /(?:e[-+−]?\d+)?/iy;
const FIRST_GROUP = /^[1-9]\d{0,2}$/;

export function findNumeral(text: string): Numeral | undefined {
  let start = text.search(/\d/);
  if (start < 0) return undefined;
  if (LEADING_MARK.test(text.slice(Math.max(start - 3, 0), start))) start--;

  let end = start;
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = end;
    const [match = ''] = pattern.exec(text) ?? [];
    end += match.length;
    return match;
  };

  const first = take(DIGITS);
  const groups = [first];
  const marks = [];
  let part;
  while (FIRST_GROUP.test(first) && (part = take(SPACED_GROUP))) {
    marks.push(' ');
    groups.push(part.slice(1));
  }
  while ((part = take(MARKED_GROUP))) {
    marks.push(part.charAt(0));
    groups.push(part.slice(1));
  }
  const exponent = take(EXPONENT).replace('−', '-');
  return { start, end, groups, marks, exponent };
}

/** The value of a numeral, or `undefined` if its marks allow no reading, or two. */
export function readNumeral(numeral: Numeral, decimal?: string): number | undefined {
  if (decimal) return readWith(numeral, decimal);
  const [withDot, withComma] = [readWith(numeral, '.'), readWith(numeral, ',')];
  // Only a lone mark can be read both ways. A lone dot is decimal, as in JavaScript.
  if (withDot !== undefined && withComma !== undefined && numeral.marks[0] === ',')
    return undefined;
  return withDot ?? withComma;
}

function readWith({ groups, marks, exponent }: Numeral, decimal: string): number | undefined {
  const count = marks.at(-1) === decimal ? marks.length : groups.length;
  const whole = groups.slice(0, count);
  const isOneMark = marks
    .slice(0, count - 1)
    .every((mark) => mark === marks[0] && mark !== decimal);
  return isOneMark && isGrouped(whole, marks[0])
    ? Number(`${whole.join('')}.${groups[count] ?? ''}${exponent}`)
    : undefined;
}

/** In threes, or with commas also as in India: twos, and then a last three. */
function isGrouped([first, ...rest]: string[], mark?: string): boolean {
  const last = rest.pop();
  if (first === undefined || last === undefined) return true;
  const fits = (size: number) =>
    first.length <= size && rest.every((group) => group.length === size);
  return FIRST_GROUP.test(first) && last.length === 3 && (fits(3) || (mark === ',' && fits(2)));
}
