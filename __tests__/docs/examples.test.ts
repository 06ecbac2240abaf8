import { allExamples } from './extract.js';
import { retryTrial } from './trials.js';
import { verify } from './verify.js';

const examples = [...allExamples(), retryTrial()];

const FAULTY = [
  ['some(1); // => Some(2)', 'Says "=> Some(2)" but is "=> Some(1)"'],
  ['Promise.resolve(1); // => 1', 'Says "=> 1" but is "=> Promise { 1 }"'],
  ['some(1).unwrap(); // throws UnwrapError', 'Says "throws UnwrapError" but is "=> 1"'],
  [`none().expect('a'); // throws UnwrapError: b`, 'but is "throws UnwrapError: a"'],
  ['const n: string = some(1).unwrap();', "Type 'number' is not assignable to type 'string'"],
  ['[1][0].toFixed();', "Object is possibly 'undefined'"],
  ['// @ts-expect-error Nope\nsome(1);', 'Compiles, but says "Nope"'],
  ['// @ts-expect-error Nope\nconst n: string = 1;', "Type 'number' is not assignable"],
  [
    "// @ts-expect-error Type 'number'\nsome(1);\nconst n: string = 1;",
    'The marker is not on the line',
  ],
  ['none().unwrap();', 'UnwrapError: unwrap() was called on None'],
  ['const n = 1; // => 1', 'A result must follow a top-level expression'],
  [`import { some } from 'mayhap'; () => some(none());`, "Cannot find name 'none'"],
];

let faults;
beforeAll(() => {
  const codes = [...examples.map(({ code }) => code), ...FAULTY.map(([code]) => code)];
  faults = new Map(verify(codes).map((found, index) => [codes[index], found]));
});

it.each(examples)('the example at $place compiles and gives its results', ({ code }) => {
  expect(faults.get(code)).toStrictEqual([]);
});

it.each(FAULTY)('finds the fault in %s', (code, fault) => {
  expect(faults.get(code)).toStrictEqual([expect.stringContaining(fault)]);
});

it('finds examples in the README, the manual and the source', () => {
  const sources = new Set(examples.map(({ place }) => place.split(/[/:]/)[0]));
  expect([...sources]).toStrictEqual(['README.md', 'docs', 'src']);
});
