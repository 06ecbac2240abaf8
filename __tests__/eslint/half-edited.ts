// Turns test cases into code as it is in the middle of an edit.
import fc from 'fast-check';
import { complete } from './program.js';

const TOKENS = /\s*(?:\w+|'[^']*'|"[^"]*"|=>|\.\.\.|\?\.|\S)/g;
/** A case has several statements on one line, so each of those counts as a line. */
const LINES = /[^;\n]+[;\n]?/g;

/** `count` seeded texts, each one of the `codes` with a token or a line left out or doubled. */
export function halfEdited(codes, count) {
  const edit = fc.tuple(
    fc.constantFrom(...codes),
    fc.constantFrom(TOKENS, LINES),
    fc.nat(),
    fc.constantFrom(0, 2),
  );
  return fc.sample(fc.noBias(edit), count).map(([code, pattern, position, times]) => {
    const pieces = code.match(pattern);
    const index = position % pieces.length;
    return complete(pieces.with(index, pieces[index].repeat(times)).join(''));
  });
}
