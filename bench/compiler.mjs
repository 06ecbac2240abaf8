// What it costs TypeScript to check 1,000 chains, each on a type of its own.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { median } from './median.mjs';

const LIBRARIES = {
  mayhap: [
    `import { Option, some } from 'mayhap';`,
    `Option.fromNullable(row).map((r) => r.name).andThen((name) => some({ name, KEY: 1 }))
      .map((o) => o.KEY).unwrapOr(0)`,
  ],
  'true-myth': [
    `import Maybe, { just } from 'true-myth/maybe';`,
    `Maybe.of(row).map((r) => r.name).andThen((name) => just({ name, KEY: 1 }))
      .map((o) => o.KEY).unwrapOr(0)`,
  ],
  Effect: [
    `import * as O from 'effect/Option';`,
    `O.fromNullishOr(row).pipe(O.map((r) => r.name), O.flatMap((name) => O.some({ name, KEY: 1 })),
      O.map((o) => o.KEY), O.getOrElse(() => 0))`,
  ],
};

export function chainsOf(library, count) {
  const [imports, chain] = LIBRARIES[library];
  const functions = Array.from({ length: count }, (_, n) =>
    `export const KEY = (row: { name: string; KEY: true } | null): number => ${chain};`.replaceAll(
      'KEY',
      `key${n}`,
    ),
  );
  return [imports, ...functions].join('\n');
}

function writeChains(library) {
  mkdirSync('reports', { recursive: true });
  writeFileSync('reports/chains.ts', chainsOf(library, 1000));
}

function check(library) {
  writeChains(library);
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext';
  const output = execFileSync(
    'node_modules/.bin/tsc',
    [...flags.split(' '), '--extendedDiagnostics', 'reports/chains.ts'],
    { encoding: 'utf8' },
  );
  const read = (label) => Number(output.match(`${label}: +([\\d.]+)`)[1]);
  return { instantiations: read('Instantiations'), seconds: read('Check time') };
}

export function measureCompiler() {
  const names = Object.keys(LIBRARIES);
  const repeats = Array.from({ length: 5 }, () => names.map(check));
  return names.map((library, index) => ({
    library,
    instantiations: repeats[0][index].instantiations,
    seconds: median(repeats.map((checks) => checks[index].seconds)),
  }));
}
