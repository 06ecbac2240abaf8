// Each builds the file `entry` for production, into the one script `out`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
import { runNode } from './run-node.mjs';

export async function withWebpack(entry, out, rules = []) {
  const stats = await promisify(webpack)({
    mode: 'production',
    context: dirname(entry),
    entry,
    output: { path: dirname(out), filename: basename(out) },
    module: { rules },
  });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
}

export async function withVite(entry, out, plugins = []) {
  const output = { entryFileNames: basename(out), format: 'iife' };
  await vite.build({
    root: dirname(entry),
    configFile: false,
    logLevel: 'error',
    plugins,
    build: { outDir: dirname(out), emptyOutDir: false, rollupOptions: { input: entry, output } },
  });
}

export async function withRollup(entry, out, plugins) {
  const bundle = await rollup({ input: entry, plugins: [nodeResolve(), ...plugins] });
  await bundle.write({ file: out, format: 'iife' });
}

export async function withEsbuild(entry, out) {
  await esbuild.build({ entryPoints: [entry], outfile: out, bundle: true, minify: true });
}

/** As for a React Native application: its preset compiles every module, those of the library too. */
export async function withMetro(entry, out, plugins = []) {
  const [root, name] = [dirname(entry), basename(out, '.js')];
  const [babelConfig, metroConfig] = [`babel-${name}.json`, `metro-${name}.json`];
  const write = (file, config) => writeFileSync(join(root, file), JSON.stringify(config));
  write(babelConfig, { presets: ['module:@react-native/babel-preset'], plugins });
  // Metro would look for `babel.config.js` alone, and two builds share this folder.
  writeFileSync(
    join(root, `transformer-${name}.cjs`),
    `const theirs = require('@react-native/metro-babel-transformer');
     exports.transform = (file) => theirs.transform({
       ...file,
       options: { ...file.options, extendsBabelConfigPath: require.resolve('./${babelConfig}') },
     });`,
  );
  write(metroConfig, {
    projectRoot: root,
    watchFolders: [root, join(import.meta.dirname, 'node_modules')],
    maxWorkers: 1,
    cacheStores: [],
    resolver: { sourceExts: ['js', 'mjs', 'json'], useWatchman: false },
    transformer: { babelTransformerPath: join(root, `transformer-${name}.cjs`) },
  });
  mkdirSync(dirname(out), { recursive: true });
  const flags = ['--config', metroConfig, '--out', out, '--platform', 'ios', '--minify'];
  const cli = ['node_modules/metro/src/cli.js', 'build', basename(entry), ...flags];
  const { failed, output } = await runNode(root, cli);
  if (failed) throw new Error(output.slice(-2000));
}
