// One test in a file of its own, because the runtime is asked for its currencies only once.
import { findFloat } from 'mayhap/number';
import { result } from './reads.js';

it('knows the signs that the runtime lists, however they are typed', () => {
  const answers = {
    'Ksh-8.00': -8, // a country's own sign
    '(8,00 kr.)': -8, // with a final dot
    '-лв 8': -8, // without its final dot
    '-د.إ8': -8, // with a dot inside
    '(8 F CFA)': -8, // with a plain space
    '(8 FCFA)': -8,
    '(8 K\u200fsh)': -8, // with a mark of direction
    '(8 Kx)': 'ambiguous',
    '(8 K sh)': 8,
    '(8 $name)': 8,
    'K-500': 'ambiguous', // kyats have no cents
    'P-500': 500, // pula have
  };
  for (const [text, answer] of Object.entries(answers)) {
    expect([text, findFloat(text)]).toStrictEqual([text, result(answer)]);
  }
});
