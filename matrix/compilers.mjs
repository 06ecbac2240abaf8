import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../scripts/install-packed.mjs';

const root = join(import.meta.dirname, '..');
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const COMPILERS = ['ts50', 'ts5', 'ts6', 'ts7'];
const MODULES = { nodenext: 'nodenext', bundler: 'esnext' };

/** The peers whose declarations compile on TypeScript 5.0. true-myth's support also ends at 6. */
const PEERS_ON_5_0 = [
  'boxed',
  'fp-ts',
  'neverthrow',
  'oxide.ts',
  'purify-ts',
  'ts-is-present',
  'ts-results-es',
];

/** Each runner's types are compiled alone, so that none can lean on those of another. */
const RUNNERS = ['jest', 'types-jest', 'vitest'];

function supports(peer, compiler) {
  if (compiler === 'ts50') return PEERS_ON_5_0.includes(peer);
  return compiler !== 'ts7' || peer !== 'true-myth';
}

function compile(project, compiler, name, files, options) {
  const config = join(project, `tsconfig.${name.replaceAll(/\W+/g, '-')}.json`);
  const { compilerOptions } = readJson(join(root, '__tests__/types/tsconfig.json'));
  writeFileSync(
    config,
    JSON.stringify({ compilerOptions: { ...compilerOptions, ...options }, files }),
  );

  const home = join(import.meta.dirname, 'node_modules', compiler);
  const { version } = readJson(join(home, 'package.json'));
  return new Promise((resolve) => {
    execFile(process.execPath, [join(home, 'bin/tsc'), '--project', config], (error, stdout) =>
      resolve({ version, passed: error ? 0 : 1, failures: error ? [stdout || error.message] : [] }),
    );
  });
}

/** A library that re-exports ours must be able to write its declarations, and they must compile. */
function libraryJobs(project) {
  return COMPILERS.map((compiler) => {
    const name = `${compiler}, declaration emit`;
    const outDir = `emitted-${compiler}`;
    const emit = { noEmit: false, declaration: true, rootDir: 'types', outDir };
    const job = async () => {
      const emitted = await compile(project, compiler, name, ['types/library.ts'], emit);
      if (!emitted.passed) return emitted;
      const text = readFileSync(join(project, outDir, 'library.d.ts'), 'utf8');
      if (text.includes('/*elided*/')) throw new Error('The declarations hold an elided type');
      cpSync(join(project, 'types/library-user.ts'), join(project, outDir, 'user.ts'));
      cpSync(join(project, 'types/exact.ts'), join(project, outDir, 'exact.ts'));
      return compile(project, compiler, name, [`${outDir}/user.ts`], {});
    };
    return [name, job];
  });
}

/** The types of the stores, the API clients and the older test runners. None of them supports TypeScript 5.0. */
function stackJobs(project, options) {
  const folder = workspace(project, 'matrix');
  cpSync(join(root, '__tests__/types'), join(folder, 'types'), { recursive: true });
  for (const file of ['stores.types.ts', 'clients.types.ts']) {
    cpSync(join(root, 'matrix/stacks', file), join(folder, 'types', file));
  }
  const files = {
    stores: 'types/stores.types.ts',
    'Hono and tRPC': 'types/clients.types.ts',
    'Jest 29': 'types/peers/jest.types.ts',
    'Vitest 3': 'types/peers/vitest.types.ts',
  };
  return COMPILERS.slice(1).flatMap((compiler) =>
    Object.entries(files).map(([label, file]) => {
      const name = `${compiler}, ${label}`;
      const bundled = { ...options, module: 'esnext', moduleResolution: 'bundler' };
      return [name, () => compile(folder, compiler, name, [file], bundled)];
    }),
  );
}

/** A job for each compiler and setting, in a project that has the package installed. */
export function compilerJobs(project) {
  cpSync(join(root, '__tests__/types'), join(project, 'types'), { recursive: true });
  const testsIn = (folder) =>
    readdirSync(join(project, folder)).flatMap(
      (file) => file.match(/^(.+)\.types\.ts$/)?.[1] ?? [],
    );
  const paths = (folder, names) => names.map((name) => `${folder}/${name}.types.ts`);
  const peerOptions = readJson(join(project, 'types/peers/tsconfig.json')).compilerOptions;

  const jobs = [];
  for (const compiler of COMPILERS) {
    for (const [moduleResolution, module] of Object.entries(MODULES)) {
      const add = (label, files, options) => {
        const name = `${compiler}, ${moduleResolution}, ${label}`;
        jobs.push([
          name,
          () => compile(project, compiler, name, files, { module, moduleResolution, ...options }),
        ]);
      };
      const libraries = testsIn('types/peers').filter(
        (peer) => !RUNNERS.includes(peer) && supports(peer, compiler),
      );

      for (const on of [false, true]) {
        const flags = { exactOptionalPropertyTypes: on, noUncheckedIndexedAccess: on };
        const label = `strictest flags ${on ? 'on' : 'off'}`;
        add(label, paths('types', testsIn('types')), { ...flags, skipLibCheck: false });
        add(`${label}, peers`, paths('types/peers', libraries), { ...flags, ...peerOptions });
      }
      for (const runner of compiler === 'ts50' ? [] : RUNNERS) {
        add(runner, paths('types/peers', [runner]), peerOptions);
      }
    }
  }
  return [...jobs, ...libraryJobs(project), ...stackJobs(project, peerOptions)];
}
