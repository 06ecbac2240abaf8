import ts from 'typescript';
import { checker, members } from './members.js';

it('finds functions, types, statics and methods', () => {
  expect(members.map(([name]) => name)).toEqual(
    expect.arrayContaining([
      'coalesce',
      'ValueOf',
      'Option.all',
      'Option.map',
      'Result.all',
      'Result.map',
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
  // Nobody writes a helper type, so it needs no example.
  const isHelper = (symbol) =>
    symbol
      .getJsDocTags(checker)
      .some(({ text }) => ts.displayPartsToString(text) === 'Helper types');
  const lacking = members
    .filter(([, symbol]) => !isDocumented(symbol) && !isHelper(symbol))
    .map(([name]) => name);
  expect(lacking).toStrictEqual([]);
});

it('has a comment on every signature, which is what signature help shows', () => {
  const signatures = members.flatMap(([name, symbol]) =>
    checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .map((signature) => [name, signature.getDocumentationComment(checker)]),
  );
  expect(signatures.map(([name]) => name)).toEqual(
    expect.arrayContaining(['Result.try', 'Ok.unwrap']),
  );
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
