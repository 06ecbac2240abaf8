import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import babel from '@babel/core';
import presetEnv from '@babel/preset-env';
import { babel as rollupBabel } from '@rollup/plugin-babel';
import terser from '@rollup/plugin-terser';
import swc from '@swc/core';
import { workspace } from '../scripts/install-packed.mjs';
import { withEsbuild, withRollup, withVite, withWebpack } from './bundlers.mjs';
import { runNode, versionsIn } from './run-node.mjs';

/** Lowers every module, those of the library too. */
const lowered = (transform) => async (entry, out) => {
  await withRollup(entry, out, [{ name: 'lower', transform: (code) => transform(code).code }]);
  if (/\bclass \w+ (?:extends|\{)/.test(readFileSync(out, 'utf8'))) throw new Error('Not ES5');
};

const ES5 = { configFile: false, presets: [[presetEnv, { targets: 'ie 11', modules: false }]] };

const PLUGIN = { configFile: false, babelrc: false, plugins: ['mayhap/babel'] };
const inRollup = (entry) => [
  rollupBabel({ ...PLUGIN, cwd: dirname(entry), babelHelpers: 'bundled', exclude: /node_modules/ }),
];
const inWebpack = (entry) => [
  { test: /\.mjs$/, loader: 'babel-loader', options: { ...PLUGIN, cwd: dirname(entry) } },
];

/** Builds with `mayhap/babel`. Only a compiled `prop` is written with `hasOwnProperty`. */
const compiled = (build, setUp) => async (entry, out) => {
  await build(entry, out, setUp(entry));
  if (!/\{\}\)?\.hasOwnProperty\.call/.test(readFileSync(out, 'utf8')))
    throw new Error('Not compiled');
};

/** After `return()`, SWC's async generators leave a `finally` at its first `await`. The manual says so. */
const SWC_FAULT = /gave None,, not None,true$/;

/** The name of each build, the package behind it, how it is made, and the tool's own fault. */
const BUILDS = [
  ['webpack', 'webpack', withWebpack],
  ['Vite', 'vite', withVite],
  ['Rollup with terser', 'rollup', (entry, out) => withRollup(entry, out, [terser()])],
  ['esbuild', 'esbuild', withEsbuild],
  ['webpack with the plugin', 'babel-loader', compiled(withWebpack, inWebpack)],
  ['Vite with the plugin', 'vite', compiled(withVite, inRollup)],
  ['Rollup with the plugin', 'rollup', compiled(withRollup, inRollup)],
  ['Babel to ES5', '@babel/core', lowered((code) => babel.transformSync(code, ES5))],
  [
    'SWC to ES5',
    '@swc/core',
    lowered((code) => swc.transformSync(code, { jsc: { target: 'es5' } })),
    SWC_FAULT,
  ],
];

/** A job for each build tool, which runs the behaviour suite as that tool leaves it. */
export function buildJobs(project) {
  const folder = workspace(project, 'matrix');
  const entry = join(folder, 'entry.mjs');
  copyFileSync(join(import.meta.dirname, 'behaviour.mjs'), join(folder, 'behaviour.mjs'));
  writeFileSync(
    entry,
    `import { runSuite } from './behaviour.mjs';
     runSuite().then((report) => console.log(JSON.stringify(report)));`,
  );
  return BUILDS.map(([name, tool, build, fault], index) => [
    `build: ${name}`,
    async () => {
      const out = join(folder, `out/${index}.js`);
      await build(entry, out);
      const { failed, stdout, output } = await runNode(folder, [out]);
      if (failed) throw new Error(output.slice(-2000));
      const { passed, failures } = JSON.parse(stdout);
      const others = failures.filter((failure) => !fault?.test(failure));
      if (fault && others.length === failures.length) others.push(`${tool} has mended ${fault}`);
      return { version: versionsIn(folder, tool), passed, failures: others };
    },
  ]);
}
