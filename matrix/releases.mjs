// Takes the type tests of each release from the git history, as they were released.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './compile-types.mjs';

/** For each release's commit, the lines that `docs/support.md` lists as corrected: file, old, new. */
const CORRECTIONS = {
  '60b765f': [
    ['peers/replies.types.ts', 'Result<string, number>', 'Result<string, number | undefined>'],
  ],
  '75cf2d5': [],
};

export const RELEASES = Object.keys(CORRECTIONS);

export function copyReleasedTypeTests(release, folder) {
  mkdirSync(folder);
  const archive = execFileSync('git', ['archive', `${release}:__tests__/types`], { cwd: root });
  execFileSync('tar', ['--extract', '--directory', folder], { input: archive });
  for (const [file, released, corrected] of CORRECTIONS[release]) {
    const path = join(folder, file);
    writeFileSync(path, readFileSync(path, 'utf8').replace(released, corrected));
  }
}
