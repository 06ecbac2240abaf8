// Compiles each recipe of the pages on migration, for several kinds of value and of error.
import { join } from 'node:path';
import { inputsOf, withoutMarks } from '../interop/recipes/inputs.js';
import { FIRST_OK } from '../interop/recipes/pages.js';
import { RENAMES } from '../interop/recipes/renames.js';
import { COMMON, ROWS } from '../interop/recipes/rows.js';
import { project } from '../package/consumer.js';
import { infer } from './record/infer.js';

const callOf = (row) => {
  const parameters = inputsOf(row).map(([name, { type }]) => `${name}: ${type}`);
  return `(${parameters.join(', ')}) => ${withoutMarks(row[1])}`;
};
const calls = [...new Set([COMMON, ROWS, RENAMES].flatMap(Object.values).flat().map(callOf))];

const scopeOf = (types) => `
  import { err, ok, Result } from 'mayhap';
  ${FIRST_OK}
  const helper = firstOk;
  declare global {
    ${types}
    const firstOk: typeof helper;
    const N: typeof import('mayhap/nullable');
    const { optionFrom, resultFrom }: typeof import('mayhap/interop');
    const { findFloat }: typeof import('mayhap/number');
  }`;

it.each([
  'type T = number; type V = number; type E = Error;',
  'type T = { id: number }; type V = T | null | undefined; type E = string;',
  'type T = string; type V = string | undefined; type E = { code: number };',
  'type T = number; type V = number | null; type E = unknown;',
])('compiles each recipe, to a type other than `any`, with %s', (types) => {
  const inferred = infer(project, calls, { [join(project, 'scope.ts')]: scopeOf(types) });
  const faults = calls
    .map((call, index) => [call, inferred[index]])
    .filter(([, type]) => /^error|\bany\b/.test(type));
  expect(faults).toEqual([]);
});
