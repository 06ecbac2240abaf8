// Runs the Babel plugin's tests on Babel 7 and 8, and the behaviour suite as the plugin compiles it.
import { copyFileSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../scripts/install-packed.mjs';
import { NODES } from './nodes.mjs';
import { runNode, runTests, versionsIn } from './run-node.mjs';
import { copySuite, runBuiltSuite } from './suite.mjs';

const here = (path) => join(import.meta.dirname, path);

/** Babel 8 needs a newer Node than 20. */
const BABELS = { matrix: process.execPath, 'matrix/babel8': NODES[24] };

async function withBabel(project, home) {
  const folder = workspace(project, home);
  copySuite(folder);
  copyFileSync(here('babel.test.mjs'), join(folder, 'babel.test.mjs'));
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

/** Runs the recipe of the manual as it is written there, on a `.ts` and a `.tsx` file. */
async function withVite8(project) {
  const folder = workspace(project, 'matrix/vite8');
  copySuite(folder);
  const [, recipe] = readFileSync(here('../docs/babel.md'), 'utf8').match(
    /(\/\/ vite\.config\.js.*?)```/s,
  );
  const chain = (key) => `import { Option } from 'mayhap';
    export const read = (row: { ${key}: number } | null) => Option.fromNullable(row).prop('${key}').unwrapOr(0);`;
  const files = {
    'vite.config.js': recipe,
    'index.html': '<script type="module" src="/main.ts"></script>',
    'plain.ts': chain('inTs'),
    'view.tsx': `${chain('inTsx')} export const View = () => <p>{read(null)}</p>;`,
    'main.ts': `import './entry.mjs'; import * as plain from './plain'; import * as view from './view';
      Object.assign(globalThis, { plain, view });`,
    'page.mjs': `globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };
      await import('./dist/' + (await import('node:fs')).readdirSync('dist').find((name) => name.endsWith('.js')));
      if (plain.read({ inTs: 1 }) + view.read({ inTsx: 2 }) + view.View().props.children !== 3) throw new Error('Wrong');`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  symlinkSync(here('node_modules/react'), join(folder, 'node_modules/react'));
  const args = ['node_modules/vite/bin/vite.js', 'build', '--assetsDir', '.'];
  const { failed, output } = await runNode(folder, args, { node: NODES[24] });
  if (failed) throw new Error(output);
  const script = readFileSync(join(folder, output.match(/dist\/\S+\.js/)[0]), 'utf8');
  const left = script.match(/\.prop\(.inTsx?.\)/);
  if (left) throw new Error(`${left} was not compiled`);
  return { version: versionsIn(folder, 'vite'), ...(await runBuiltSuite(folder, 'page.mjs')) };
}

/** The jobs of `mayhap/babel`. Those that use a bundler are among the builds. */
export const babelJobs = (project) => [
  ...Object.keys(BABELS).map((home) => ['Babel plugin', () => withBabel(project, home)]),
  ["Babel plugin in Vite 8, by the manual's recipe", () => withVite8(project)],
  ['Babel plugin in Jest', () => withJest(project)],
];
