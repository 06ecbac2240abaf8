// Compiles the type tests on each supported TypeScript.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../scripts/install-packed.mjs';
import { compile, COMPILERS, readJson, root } from './compile-types.mjs';

const MODULES = { nodenext: 'nodenext', bundler: 'esnext' };

/** The peers whose declarations compile on TypeScript 5.4. true-myth's support also ends at 6. */
const PEERS_ON_5_4 = [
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
  if (compiler === 'ts54') return PEERS_ON_5_4.includes(peer);
  return compiler !== 'ts7' || peer !== 'true-myth';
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

/**
 * The types of the stores, the API clients and the test runners that the checkout does not hold, by the
 * folder that has them. None of them supports TypeScript 5.4.
 */
const STACK_TYPES = {
  matrix: {
    stores: 'types/stores.types.ts',
    'Hono and tRPC': 'types/clients.types.ts',
    'Jest 29': 'types/peers/jest.types.ts',
    'Vitest 3': 'types/peers/vitest.types.ts',
  },
  'matrix/vitest5': { 'Vitest 5': 'types/peers/vitest.types.ts' },
};

function stackTypeJobs(project, home, options) {
  const folder = workspace(project, home);
  cpSync(join(root, '__tests__/types'), join(folder, 'types'), { recursive: true });
  for (const file of ['stores.types.ts', 'clients.types.ts']) {
    cpSync(join(root, 'matrix/stacks', file), join(folder, 'types', file));
  }
  return COMPILERS.slice(1).flatMap((compiler) =>
    Object.entries(STACK_TYPES[home]).map(([label, file]) => {
      const name = `${compiler}, ${label}`;
      const bundled = { ...options, module: 'esnext', moduleResolution: 'bundler' };
      return [name, () => compile(folder, compiler, name, [file], bundled)];
    }),
  );
}

/** The type tests in `folder`: our own, that of one peer, and those of the peers that a compiler reads. */
function typeTestsIn(project, folder) {
  const namesIn = (path) =>
    readdirSync(join(project, path)).flatMap((file) => file.match(/^(.+)\.types\.ts$/)?.[1] ?? []);
  const peer = (name) => `${folder}/peers/${name}.types.ts`;
  return {
    own: namesIn(folder).map((name) => `${folder}/${name}.types.ts`),
    peer,
    peersFor: (compiler) =>
      namesIn(`${folder}/peers`)
        .filter((name) => !RUNNERS.includes(name) && supports(name, compiler))
        .map(peer),
  };
}

/** A job for each compiler and setting, in a project that has the package installed. */
export function compilerJobs(project) {
  cpSync(join(root, '__tests__/types'), join(project, 'types'), { recursive: true });
  const { own, peer, peersFor } = typeTestsIn(project, 'types');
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
      for (const on of [false, true]) {
        const flags = { exactOptionalPropertyTypes: on, noUncheckedIndexedAccess: on };
        const label = `strictest flags ${on ? 'on' : 'off'}`;
        add(label, own, { ...flags, skipLibCheck: false });
        add(`${label}, peers`, peersFor(compiler), { ...flags, ...peerOptions });
      }
      add('noImplicitAny off', ['types/checked.types.ts'], { noImplicitAny: false });
      for (const runner of compiler === 'ts54' ? [] : RUNNERS) {
        add(runner, [peer(runner)], peerOptions);
      }
    }
  }
  return [
    ...jobs,
    ...libraryJobs(project),
    ...Object.keys(STACK_TYPES).flatMap((home) => stackTypeJobs(project, home, peerOptions)),
  ];
}
