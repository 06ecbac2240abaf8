import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entryDeclarations, project } from '../package/consumer.js';
import { COMPILER } from './verify.js';

const home = join(project, 'node_modules/mayhap');
const entries = entryDeclarations();

const program = ts.createProgram(entries, COMPILER);
const checker = program.getTypeChecker();

const hasTag = (symbol, name) => symbol.getJsDocTags(checker).some((tag) => tag.name === name);

/** What the package declares, and does not hide. */
function isPublic(symbol) {
  const [declaration] = symbol.declarations ?? [];
  return (
    declaration?.getSourceFile().fileName.startsWith(home) &&
    !symbol.name.startsWith('#') &&
    !hasTag(symbol, 'hidden')
  );
}

/** The static and the instance members, if `symbol` is a class or stands for one. */
function membersOf(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  if (!(type.symbol?.flags & ts.SymbolFlags.Class)) return [];
  const instance = checker.getDeclaredTypeOfSymbol(type.symbol);
  return [...type.getProperties(), ...instance.getProperties()].filter(isPublic);
}

const members = entries
  .map((path) => program.getSourceFile(path).symbol)
  .flatMap((entry) => entry.exports.get('export=') ?? checker.getExportsOfModule(entry))
  .map((alias) => checker.getAliasedSymbol(alias))
  .flatMap((symbol) => [
    [symbol.name, symbol],
    ...membersOf(symbol).map((member) => [`${symbol.name}.${member.name}`, member]),
  ]);

it('finds functions, types, statics and methods', () => {
  expect(members.map(([name]) => name)).toEqual(
    expect.arrayContaining([
      'coalesce',
      'ValueOf',
      'Option.all',
      'Option.map',
      'Err.error',
      'plugin',
    ]),
  );
});

it('has a doc comment and an example for every public member', () => {
  const isDocumented = (symbol) =>
    symbol.getDocumentationComment(checker).length > 0 &&
    symbol
      .getJsDocTags(checker)
      .some(
        ({ name, text }) => name === 'example' && ts.displayPartsToString(text).includes('```ts'),
      );
  const lacking = members.filter(([, symbol]) => !isDocumented(symbol)).map(([name]) => name);
  expect(lacking).toStrictEqual([]);
});

it('has a comment on every signature, which is what signature help shows', () => {
  const signatures = members.flatMap(([name, symbol]) =>
    checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .map((signature) => [name, signature.getDocumentationComment(checker)]),
  );
  expect(signatures.filter(([name]) => name === 'Option.filter').length).toBeGreaterThan(4);
  expect(signatures.filter(([, text]) => text.length === 0).map(([name]) => name)).toEqual([]);
});

it.each([
  ['Option', 'value', 'The value of a Some. On None it is `undefined`.'],
  ['Option', 'kind', "Tells the variants apart: `'some'` on a Some, and `'none'` on None."],
  ['Result', 'kind', "Tells the variants apart: `'ok'` on an Ok, and `'err'` on an Err."],
])('shows one text on hovering over %s#%s, which both variants declare', (owner, field, text) => {
  const [, union] = members.find(([name]) => name === owner);
  const property = checker.getPropertyOfType(checker.getDeclaredTypeOfSymbol(union), field);
  expect(ts.displayPartsToString(property.getDocumentationComment(checker))).toBe(text);
});

it("has every member of Option in the guide's tables of tasks", () => {
  const guide = readFileSync('docs/guide.md', 'utf8').split('\n## ');
  const tables = guide.filter((text) => /^(?:Wrap|Methods by task)\n/.test(text)).join();
  const names = members.flatMap(([name]) => name.match(/^Option\.([a-z]\w+)$/)?.[1] ?? []);
  expect(names.filter((name) => !new RegExp(`[\`.]${name}[\`(]`).test(tables))).toStrictEqual([]);
});
