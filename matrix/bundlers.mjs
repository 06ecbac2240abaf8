// Each builds the file `entry` for production, into the one script `out`.
import { basename, dirname } from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';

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
