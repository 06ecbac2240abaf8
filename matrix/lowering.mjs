// Compiles the behaviour suite as a user's own code, for older targets. The library stays as it is.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import babel from '@babel/core';
import presetEnv from '@babel/preset-env';
import swc from '@swc/core';
import * as esbuild from 'esbuild';
import { workspace } from '../scripts/install-packed.mjs';
import { runNode, versionsIn } from './run-node.mjs';
import {
  copySuite,
  LEAVES_FINALLY,
  runBuiltSuite,
  RUNS_ON_AFTER_HELPER,
  SUITE_FILES,
} from './suite.mjs';

/** Babel has no target by year, so each has the first Chrome with that year's syntax. */
const TARGETS = { es2015: 'chrome 51', es2017: 'chrome 58', es2022: 'chrome 94' };

const fileByFile = (transform) => (folder, target, out) => {
  mkdirSync(join(folder, out));
  for (const file of SUITE_FILES) {
    const { code } = transform(readFileSync(join(folder, file), 'utf8'), target);
    writeFileSync(join(folder, out, file), code);
  }
};

const withTsc = (compiler) => async (folder, target, outDir) => {
  const compilerOptions = {
    ...{ allowJs: true, skipLibCheck: true, types: [], rootDir: '.', outDir, target },
    ...{ module: 'esnext', moduleResolution: 'bundler' },
  };
  writeFileSync(
    join(folder, `${outDir}.json`),
    JSON.stringify({ compilerOptions, files: SUITE_FILES }),
  );
  const args = [`node_modules/${compiler}/bin/tsc`, '--project', `${outDir}.json`];
  const { failed, output } = await runNode(folder, args);
  if (failed) throw new Error(output);
};

const withBabel = (code, target) =>
  babel.transformSync(code, {
    configFile: false,
    presets: [[presetEnv, { targets: TARGETS[target], modules: false }]],
  });

/** For each package: how it compiles the suite, and its own faults below ES2018. */
const COMPILERS = {
  ts54: [withTsc('ts54'), RUNS_ON_AFTER_HELPER],
  ts7: [withTsc('ts7'), RUNS_ON_AFTER_HELPER],
  esbuild: [fileByFile((code, target) => esbuild.transformSync(code, { target })), LEAVES_FINALLY],
  '@swc/core': [
    fileByFile((code, target) => swc.transformSync(code, { jsc: { target } })),
    LEAVES_FINALLY,
  ],
  '@babel/core': [fileByFile(withBabel), []],
};

export function loweringJobs(project) {
  const folder = workspace(project, 'matrix');
  copySuite(folder);
  return Object.entries(COMPILERS).flatMap(([tool, [compile, faults]], index) =>
    Object.keys(TARGETS).map((target) => [
      `user code: ${tool}, ${target}`,
      async () => {
        const out = `out-${index}-${target}`;
        await compile(folder, target, out);
        const blocks = readFileSync(join(folder, out, 'behaviour-blocks.mjs'), 'utf8');
        const isLowered = !/async function ?\*/.test(blocks);
        if (isLowered === (target === 'es2022')) throw new Error(`The output is not ${target}`);
        const report = await runBuiltSuite(folder, `${out}/entry.mjs`, isLowered ? faults : []);
        return { version: versionsIn(folder, tool), ...report };
      },
    ]),
  );
}
