import { err, ok } from 'mayhap';
import { findFloat } from 'mayhap/number';

export const result = (expected) => (typeof expected === 'number' ? ok(expected) : err(expected));

/** Each row is an answer, and then texts that give it. */
export const reads = (rows, options) =>
  it.each(rows.flatMap(([expected, ...texts]) => texts.map((text) => [text, expected])))(
    '%j is %p',
    (text, expected) => expect(findFloat(text, options)).toStrictEqual(result(expected)),
  );
