import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../scripts/install-packed.mjs';
import { NODES } from './nodes.mjs';
import { runNode, runTests, versionsIn } from './run-node.mjs';

const here = (path) => join(import.meta.dirname, path);

/** Babel 8 needs a newer Node than 20. */
const BABELS = { matrix: process.execPath, 'matrix/babel8': NODES[24] };

async function withBabel(project, home) {
  const folder = workspace(project, home);
  for (const file of ['babel.test.mjs', 'behaviour.mjs'])
    copyFileSync(here(file), join(folder, file));
  // These files are plain JavaScript.
  for (const name of ['compile', 'programs']) {
    copyFileSync(here(`../__tests__/babel/${name}.ts`), join(folder, `${name}.js`));
  }
  const report = await runTests(folder, 'babel.test.mjs', { node: BABELS[home] });
  return { version: versionsIn(folder, '@babel/core'), ...report };
}

const JEST = {
  'babel.config.json': JSON.stringify({
    presets: [['@babel/preset-env', { targets: 'ie 11' }], '@babel/preset-typescript'],
    plugins: ['mayhap/babel'],
  }),
  'zip.ts': `import { Option, some } from 'mayhap';
    export const zipOf = (user?: { zip: number | null }) =>
      Option.fromNullable(user)
        .map((u) => u.zip)
        .map((zip) => zip.toFixed(zip))
        .unwrapOr('none');
    export const kept = some(1);`,
  'zip.test.ts': `import { kept, zipOf } from './zip';
    it('is compiled', () => expect(String(zipOf)).not.toContain('unwrapOr'));
    it('gives values', () => expect([zipOf(), zipOf({ zip: 1 }), kept.value]).toEqual(['none', '1.0', 1]));
    it('fails', () => void zipOf({ zip: -1 }));`,
};

/** Two tests pass, and the failure of the third points to its line, with coverage on and off. */
async function withJest(project) {
  const folder = workspace(project, 'matrix');
  for (const [name, text] of Object.entries({ ...JEST, 'package.json': '{}' }))
    writeFileSync(join(folder, name), text);
  const failures = [];
  for (const flag of ['--coverage=false', '--coverage']) {
    const { output } = await runNode(folder, ['node_modules/jest/bin/jest.js', '--no-cache', flag]);
    if (!/RangeError.*> 5 \|.*1 failed, 2 passed/s.test(output)) failures.push(output);
  }
  return { version: versionsIn(folder, 'babel-jest'), passed: 2 - failures.length, failures };
}

/** The jobs of `mayhap/babel`. Those that use a bundler are among the builds. */
export const babelJobs = (project) => [
  ...Object.keys(BABELS).map((home) => ['Babel plugin', () => withBabel(project, home)]),
  ['Babel plugin in Jest', () => withJest(project)],
];
