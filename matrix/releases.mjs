// Takes the source and the type tests of each release from the git history.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from './compile-types.mjs';

/** For each release's commit, the lines that `docs/support.md` lists as corrected: file, old, new. */
const CORRECTIONS = {
  '60b765f': [
    ['peers/replies.types.ts', 'Result<string, number>', 'Result<string, number | undefined>'],
  ],
  '75cf2d5': [],
  '2e87854': [],
  '4f2f47a': [],
};

export const RELEASES = Object.keys(CORRECTIONS);

function extract(release, path, folder) {
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync('git', ['archive', `${release}:${path}`], { cwd: root });
  execFileSync('tar', ['--extract', '--directory', folder], { input: archive });
}

/** Builds a release into `folder` as ES modules, file by file as the package is. */
export function buildRelease(release, folder) {
  extract(release, 'src', folder);
  const files = readdirSync(folder, { recursive: true }).filter((file) =>
    /(?<!\.d)\.ts$/.test(file),
  );
  const tsconfigRaw = execFileSync('git', ['show', `${release}:tsconfig.json`], {
    cwd: root,
    encoding: 'utf8',
  });
  buildSync({ absWorkingDir: folder, entryPoints: files, outdir: '.', tsconfigRaw });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
}

export function copyReleasedTypeTests(release, folder) {
  extract(release, '__tests__/types', folder);
  for (const [file, released, corrected] of CORRECTIONS[release]) {
    const path = join(folder, file);
    writeFileSync(path, readFileSync(path, 'utf8').replace(released, corrected));
  }
}
