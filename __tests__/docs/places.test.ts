// Tells a contributor where a new member of a class is still missing. Each test is one such place.
import { readdirSync, readFileSync } from 'node:fs';
import { checker, members } from './members.js';

const read = (path) => readFileSync(path, 'utf8');
const tablesIn = (path) => read(path).match(/^\|.*/gm).join('\n');
const testsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.ts'))
    .map((name) => read(`${folder}/${name}`))
    .join('\n');

const signaturesOf = (symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures();

const isMethod = (symbol) => symbol.parent.members.has(symbol.escapedName);

const takesCallback = (symbol) =>
  isMethod(symbol) &&
  signaturesOf(symbol).some(({ parameters }) =>
    parameters.some((parameter) => signaturesOf(parameter).length > 0),
  );

// `catch` ends a chain, so a caller may drop what it gives.
const isStep = (symbol) =>
  isMethod(symbol) &&
  symbol.name !== 'catch' &&
  signaturesOf(symbol).some((signature) =>
    /^(?:Promise<)?(?:Async)?Option</.test(checker.typeToString(signature.getReturnType())),
  );

const CHAINS = ['AsyncOption', 'AsyncResult'];

/** The place, its text, the classes that it covers, and which of their members if not all. */
const PLACES = [
  ['a table of docs/guide.md', tablesIn('docs/guide.md'), ['Option']],
  ['a table of docs/result.md', tablesIn('docs/result.md'), ['Result']],
  ['the table of docs/async.md', tablesIn('docs/async.md'), CHAINS],
  [
    'CALLS in __tests__/option/calls.ts, which tries it on both variants and on a lazy Option',
    read('__tests__/option/calls.ts')
      .match(/\[\s*'\w+',/g)
      .join(),
    ['Option'],
    isMethod,
  ],
  [
    'the tests of callbacks in __tests__/option/methods.test.ts',
    read('__tests__/option/methods.test.ts').match(/^describe\('callbacks'.*?^\}\);/ms)[0],
    ['Option'],
    takesCallback,
  ],
  [
    'STEPS or TAPS in src/eslint/no-dropped-result.ts',
    read('src/eslint/no-dropped-result.ts').match(/const STEPS.*?const TAPS.*?;/s)[0],
    ['Option', 'AsyncOption'],
    isStep,
  ],
  [
    'a test of its type in __tests__/types',
    testsIn('__tests__/types'),
    ['Option', 'Result', ...CHAINS],
  ],
];

it.each(PLACES)('has each member in %s', (_place, text, owners, isCovered = () => true) => {
  const covered = members
    .filter(([name]) => new RegExp(`^(?:${owners.join('|')})\\.(?!prototype)[a-z]`).test(name))
    .filter(([, symbol]) => isCovered(symbol));
  const missing = covered.filter(
    ([, { name }]) => !new RegExp(`[\`.' ]${name}[\`(<' ]`).test(text),
  );
  expect(covered.length).toBeGreaterThan(10);
  expect(missing.map(([name]) => name)).toEqual([]);
});
