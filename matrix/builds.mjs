// Builds the behaviour suite for production with each bundler and compiler, and runs what comes out.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import babel from '@babel/core';
import presetEnv from '@babel/preset-env';
import { babel as rollupBabel } from '@rollup/plugin-babel';
import terser from '@rollup/plugin-terser';
import swc from '@swc/core';
import { workspace } from '../scripts/install-packed.mjs';
import { withEsbuild, withMetro, withRollup, withVite, withWebpack } from './bundlers.mjs';
import { versionsIn } from './run-node.mjs';
import { copySuite, LEAVES_FINALLY, runBuiltSuite } from './suite.mjs';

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

/** The name of each build, the package behind it, how it is made, and the tool's own faults. */
const BUILDS = [
  ['webpack', 'webpack', withWebpack],
  ['Vite', 'vite', withVite],
  ['Rollup with terser', 'rollup', (entry, out) => withRollup(entry, out, [terser()])],
  ['esbuild', 'esbuild', withEsbuild],
  ['Metro', 'metro', withMetro],
  ['Metro with the plugin', 'metro', compiled(withMetro, () => ['mayhap/babel'])],
  ['webpack with the plugin', 'babel-loader', compiled(withWebpack, inWebpack)],
  ['Vite with the plugin', 'vite', compiled(withVite, inRollup)],
  ['Rollup with the plugin', 'rollup', compiled(withRollup, inRollup)],
  ['Babel to ES5', '@babel/core', lowered((code) => babel.transformSync(code, ES5))],
  [
    'SWC to ES5',
    '@swc/core',
    lowered((code) => swc.transformSync(code, { jsc: { target: 'es5' } })),
    LEAVES_FINALLY,
  ],
];

/** A job for each build tool, which runs the behaviour suite as that tool leaves it. */
export function buildJobs(project) {
  const folder = workspace(project, 'matrix');
  const entry = copySuite(folder);
  return BUILDS.map(([name, tool, build, faults], index) => [
    `build: ${name}`,
    async () => {
      const out = join(folder, `out/${index}.js`);
      await build(entry, out);
      return { version: versionsIn(folder, tool), ...(await runBuiltSuite(folder, out, faults)) };
    },
  ]);
}
