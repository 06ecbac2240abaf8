// Compiles each recipe of the pages on migration, for several kinds of value and of error.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { project } from '../package/consumer.js';
import { functionOf, inputsOf } from './migration/inputs.js';
import { HELPERS } from './migration/pages.js';
import { CALLS } from './migration/rows.js';
import { UNLISTED_CALLS } from './migration/unlisted.js';
import { COMPILER, withImports } from './verify.js';

const callOf = ([, row]) =>
  functionOf(
    inputsOf(row).map(([name, { type }]) => `${name}: ${type}`),
    row[1],
  );
const calls = [...new Set([...CALLS, ...UNLISTED_CALLS].map(callOf))];

/** The compiler's errors for the calls, and the calls whose type has `any` in it. */
function faultsWith(types) {
  const path = join(project, 'recipes.ts');
  writeFileSync(
    path,
    withImports([types, HELPERS, ...calls.map((call) => `(${call});`)].join('\n')),
  );
  const program = ts.createProgram([path], { ...COMPILER, types: [] });
  const [checker, file] = [program.getTypeChecker(), program.getSourceFile(path)];
  const typeOf = ({ expression }) =>
    checker.typeToString(
      checker.getTypeAtLocation(expression),
      undefined,
      ts.TypeFormatFlags.NoTruncation,
    );
  return [
    ...ts
      .getPreEmitDiagnostics(program, file)
      .map(({ start, messageText }) => [file.text.slice(start).split('\n')[0], messageText]),
    ...file.statements
      .slice(-calls.length)
      .filter((call) => /\bany\b/.test(typeOf(call)))
      .map((call) => call.getText()),
  ];
}

it.each([
  'type T = number; type V = number; type E = Error;',
  'type T = { id: number }; type V = T | null | undefined; type E = string;',
  'type T = string; type V = string | undefined; type E = { code: number };',
  'type T = number; type V = number | null; type E = unknown;',
])('compiles each recipe, to a type other than `any`, with %s', (types) => {
  expect(faultsWith(types)).toEqual([]);
});
