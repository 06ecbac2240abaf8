// Shares the package between a host and a remote with webpack's Module Federation, which reads the
// version from the manifest that is nearest to the file it loads.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { workspace } from '../scripts/install-packed.mjs';
import { runNode, versionsIn } from './run-node.mjs';

/** For each format: the extension of a file, and how that gets `mayhap`. */
const FORMATS = {
  import: ['mjs', `export * as mayhap from 'mayhap';`],
  require: ['cjs', `exports.mayhap = require('mayhap');`],
};

const HOST = (file) => `Promise.all([import('./${file}'), import('remote/library')]).then(
  ([{ mayhap: ours }, { mayhap: theirs }]) => console.log(theirs.some(1) instanceof ours.Some));`;

async function share(folder, [extension, code]) {
  const { version } = JSON.parse(readFileSync(join(folder, 'node_modules/mayhap/package.json')));
  const shared = {
    mayhap: { singleton: true, strictVersion: true, requiredVersion: `^${version}` },
  };
  const file = `library.${extension}`;
  writeFileSync(join(folder, file), code);
  writeFileSync(join(folder, 'host.mjs'), HOST(file));

  const build = (name, entry, options) => ({
    mode: 'production',
    target: 'node',
    context: folder,
    entry,
    output: { path: join(folder, name), filename: '[name].cjs', uniqueName: name },
    plugins: [new webpack.container.ModuleFederationPlugin({ name, shared, ...options })],
  });
  const stats = await promisify(webpack)([
    build(
      'remote',
      {},
      { library: { type: 'commonjs-module' }, exposes: { './library': `./${file}` } },
    ),
    build('host', './host.mjs', {
      remoteType: 'commonjs-module',
      remotes: { remote: '../remote/remote.cjs' },
    }),
  ]);
  const { output } = await runNode(folder, ['host/main.cjs']);
  const failures = [
    stats
      .toString('errors-warnings')
      .replace(/^.*compiled successfully.*$/gm, '')
      .trim(),
    output.trim() !== 'true' && output,
  ].filter(Boolean);
  return {
    version: versionsIn(folder, 'webpack'),
    passed: Number(failures.length === 0),
    failures,
  };
}

export const federationJobs = (project) =>
  Object.entries(FORMATS).map(([way, format]) => [
    `Module Federation, by ${way}`,
    () => share(workspace(project, 'matrix'), format),
  ]);
