// Times the loading of each entry in new processes. The entries take turns, so that whatever else
// slows the machine down falls on all of them alike.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { linkLibraries } from '../scripts/install-packed.mjs';
import { median } from './median.mjs';

export const LOAD_REPEATS = 21;

const ENTRIES = [
  ...['mayhap', 'mayhap/nullable', 'mayhap/number', 'mayhap/union', 'mayhap/interop'],
  ...['@bloodyowl/boxed', 'better-result', 'neverthrow', 'oxide.ts', 'ts-results-es'],
  ...['effect', 'effect/Option', 'fp-ts', 'fp-ts/lib/Option.js'],
  ...['purify-ts', 'purify-ts/Maybe', 'true-myth', 'true-myth/maybe'],
];

const SCRIPTS = {
  import: ['load.mjs', 'await import'],
  require: ['load.cjs', 'require'],
};

/** A project that reaches the built package as it does the peers, by a link in `node_modules`. */
function install() {
  const project = mkdtempSync(join(tmpdir(), 'mayhap-'));
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(join(import.meta.dirname, '..'), join(project, 'node_modules/mayhap'));
  linkLibraries(project);
  return project;
}

/** For each entry, the milliseconds that the binary `node` takes for `import` or for `require`. */
export function measureLoad(node, way) {
  const project = install();
  const [name, load] = SCRIPTS[way];
  const script = join(project, name);
  writeFileSync(
    script,
    `const start = performance.now();
     ${load}(process.argv[2]);
     const ms = performance.now() - start;
     console.log(ms);`,
  );
  const times = Object.fromEntries(ENTRIES.map((entry) => [entry, []]));
  for (let repeat = 0; repeat < LOAD_REPEATS; repeat++) {
    for (const entry of repeat % 2 ? ENTRIES.toReversed() : ENTRIES) {
      times[entry].push(Number(execFileSync(node, ['--no-warnings', script, entry])));
    }
  }
  rmSync(project, { recursive: true });
  return Object.fromEntries(ENTRIES.map((entry) => [entry, median(times[entry])]));
}
