// Puts the behaviour suite into a project, and judges what it reports after a tool has changed it.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runReporting } from './run-node.mjs';

export const SUITE_FILES = ['behaviour.mjs', 'behaviour-blocks.mjs', 'entry.mjs'];

/** Gives the path of a script in `folder` that runs the suite and prints its report. */
export function copySuite(folder) {
  for (const file of SUITE_FILES.slice(0, -1)) {
    copyFileSync(join(import.meta.dirname, file), join(folder, file));
  }
  writeFileSync(
    join(folder, 'entry.mjs'),
    `import { runSuite } from './behaviour.mjs';
     runSuite().then((report) => console.log(JSON.stringify(report)));`,
  );
  return join(folder, 'entry.mjs');
}

// The cases that fail where a compiler lowers `async function*`, by its own fault. `docs/support.md`
// describes each.
export const RUNS_ON_AFTER_HELPER = [
  'async: yield* of an async helper',
  'async: yield* of a sync helper',
];
export const LEAVES_FINALLY = ['async: await in finally'];

/** Runs a build of the suite. The cases named in `faults` must fail, so that the manual stays true. */
export async function runBuiltSuite(folder, script, faults = []) {
  const { passed, failures } = await runReporting(folder, [script]);
  const isOf = (fault, failure) => failure.startsWith(`${fault} gave`);
  const mended = faults.filter((fault) => !failures.some((failure) => isOf(fault, failure)));
  return {
    passed,
    failures: [
      ...failures.filter((failure) => !faults.some((fault) => isOf(fault, failure))),
      ...mended.map((fault) => `The tool has mended "${fault}". Update docs/support.md.`),
    ],
  };
}
