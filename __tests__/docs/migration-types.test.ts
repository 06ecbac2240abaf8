// Compiles each recipe of the pages on migration, for several kinds of value and of error.
import { join } from 'node:path';
import { project } from '../package/consumer.js';
import { infer } from '../types/record/infer.js';
import { functionOf, inputsOf } from './migration/inputs.js';
import { HELPERS } from './migration/pages.js';
import { CALLS } from './migration/rows.js';
import { UNLISTED_CALLS } from './migration/unlisted.js';

const callOf = ([, row]) =>
  functionOf(
    inputsOf(row).map(([name, { type }]) => `${name}: ${type}`),
    row[1],
  );
const calls = [...new Set([...CALLS, ...UNLISTED_CALLS].map(callOf))];

const scopeOf = (types) => `
  import { err, ok, Result } from 'mayhap';
  ${HELPERS}
  const helpers = { firstOk, sameResult };
  declare global {
    ${types}
    const { firstOk, sameResult }: typeof helpers;
    const N: typeof import('mayhap/nullable');
    const { optionFrom, resultFrom }: typeof import('mayhap/interop');
    const { findFloat, findInteger }: typeof import('mayhap/number');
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
