// Puts an older release beside today's package in one program, at run time and for each compiler.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { compile, COMPILERS, root } from './compile-types.mjs';
import { buildRelease, VERSIONS } from './releases.mjs';
import { runTests } from './run-node.mjs';

/** The last release whose Results have no `flatten` and no async steps. */
const OLDER = '6fc9c38';

/** Builds that release into `folder`, as modules in `older` and as declarations in `declared`. */
async function install(folder) {
  cpSync(join(import.meta.dirname, 'versions'), folder, { recursive: true });
  cpSync(join(root, '__tests__/types/exact.ts'), join(folder, 'exact.ts'));
  buildRelease(OLDER, join(folder, 'older'));
  const { failures } = await compile(folder, 'ts6', 'older', ['older/index.ts'], {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: 'older',
    outDir: 'declared',
  });
  if (failures.length > 0) throw new Error(failures.join('\n'));
}

export function versionJobs(project) {
  const folder = join(project, 'versions');
  let installed;
  const job = (where, run) => [
    `two versions in one program, ${where}`,
    () => (installed ??= install(folder)).then(run),
  ];
  return [
    job('at run time', async () => ({
      version: `today's and ${VERSIONS[OLDER]}`,
      ...(await runTests(folder, 'mixed.test.mjs')),
    })),
    ...COMPILERS.map((compiler) =>
      job(`on ${compiler}`, () => compile(folder, compiler, compiler, ['mixed.types.ts'])),
    ),
  ];
}
