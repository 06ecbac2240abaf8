// Tells a contributor where a new member of a class is still missing. Each test is one such place.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { checker, members } from './members.js';
import { COMPILER } from './verify.js';

const read = (path) => readFileSync(path, 'utf8');
const tablesIn = (path) => read(path).match(/^\|.*/gm).join('\n');

/** The columns of the table of docs/async.md that speak of both chains, or of `owner`. */
function columnsOf(owner) {
  const rows = read('docs/async.md').match(/(?<=^## The methods\n\n)(?:\|.*\n)+/m)[0];
  const [head, ...body] = rows
    .trim()
    .split('\n')
    .map((row) => row.split('|'));
  const isAbout = (title) => title.includes('Both') || title.includes(owner);
  return body.flatMap((cells) => cells.filter((_cell, index) => isAbout(head[index]))).join();
}

const BASES = {
  Some: 'OptionBase',
  None: 'OptionBase',
  Ok: 'ResultBase',
  Err: 'ResultBase',
  ResultConstructor: 'ResultBase',
};

/** Several classes have a member of one name, so this is the name with the class that declares it. */
const keysOf = (symbol) =>
  (symbol?.declarations ?? [])
    .map(({ parent }) => parent.name?.text)
    .map((owner) => `${BASES[owner] ?? owner}.${symbol.name}`);

/** The members that the type tests use. */
function usedInTypeTests() {
  const files = readdirSync('__tests__/types')
    .filter((name) => name.endsWith('.types.ts'))
    .map((name) => `__tests__/types/${name}`);
  const program = ts.createProgram(files, { ...COMPILER, types: [] });
  const used = new Set();
  function visit(node) {
    if (ts.isPropertyAccessExpression(node)) {
      for (const key of keysOf(program.getTypeChecker().getSymbolAtLocation(node))) used.add(key);
    }
    node.forEachChild(visit);
  }
  for (const file of files) visit(program.getSourceFile(file));
  return used;
}

const membersOf = (owners) =>
  members.filter(([name]) =>
    new RegExp(`^(?:${owners.join('|')})\\.(?!prototype)[a-z]`).test(name),
  );

const signaturesOf = (symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures();

const isMethod = (symbol) => symbol.parent.members.has(symbol.escapedName);

const takesCallback = (symbol) =>
  isMethod(symbol) &&
  signaturesOf(symbol).some(({ parameters }) =>
    parameters.some((parameter) => signaturesOf(parameter).length > 0),
  );

const CHAINS = ['AsyncOption', 'AsyncResult'];

/** The place, its text, the classes that it covers, and which of their members if not all. */
const PLACES = [
  ['a table of docs/guide.md', tablesIn('docs/guide.md'), ['Option']],
  [
    'the first table of docs/result.md',
    read('docs/result.md').match(/(?:^\|.*\n)+/m)[0],
    ['Result'],
  ],
  ...CHAINS.map((owner) => [
    `the columns for ${owner} in docs/async.md`,
    columnsOf(owner),
    [owner],
  ]),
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
];

it.each(PLACES)('has each member in %s', (_place, text, owners, isCovered = () => true) => {
  const covered = membersOf(owners).filter(([, symbol]) => isCovered(symbol));
  const missing = covered.filter(
    ([, { name }]) => !new RegExp(`[\`.' ]${name}[\`(<' ]`).test(text),
  );
  expect(covered.length).toBeGreaterThan(10);
  expect(missing.map(([name]) => name)).toEqual([]);
});

it('has each member in a test of its type in __tests__/types', () => {
  const used = usedInTypeTests();
  const missing = membersOf(['Option', 'Result', ...CHAINS]).filter(
    ([, symbol]) => !keysOf(symbol).some((key) => used.has(key)),
  );
  expect(used).toContain('OptionBase.map');
  expect(missing.map(([name]) => name)).toEqual([]);
});
