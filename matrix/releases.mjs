// Takes the source and the type tests of each release from the git history.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from './compile-types.mjs';

/** The commit of each release, oldest first, with the version that it had. */
export const VERSIONS = {
  '60b765f': '0.1.0',
  '75cf2d5': '0.1.0',
  '2e87854': '0.1.0',
  '4f2f47a': '1.0.0',
  '87b9fa7': '1.1.0',
  '6fc9c38': '1.2.0',
};

export const RELEASES = Object.keys(VERSIONS);

/** The lines of a release's type tests that an upgrade step corrects: file, old text, new text. */
const CORRECTIONS = {
  '60b765f': [
    ['peers/replies.types.ts', 'Result<string, number>', 'Result<string, number | undefined>'],
  ],
};

const fileAt = (release, path) =>
  execFileSync('git', ['show', `${release}:${path}`], { cwd: root, encoding: 'utf8' });

function extract(release, path, folder) {
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync('git', ['archive', `${release}:${path}`], { cwd: root });
  execFileSync('tar', ['--extract', '--directory', folder], { input: archive });
}

/** Builds a release into `folder` as ES modules, file by file as the package is. */
export function buildRelease(release, folder) {
  const { version } = JSON.parse(fileAt(release, 'package.json'));
  if (version !== VERSIONS[release]) {
    throw new Error(`${release} is version ${version}, but is listed as ${VERSIONS[release]}.`);
  }
  extract(release, 'src', folder);
  const files = readdirSync(folder, { recursive: true }).filter((file) =>
    /(?<!\.d)\.ts$/.test(file),
  );
  const tsconfigRaw = fileAt(release, 'tsconfig.json');
  buildSync({ absWorkingDir: folder, entryPoints: files, outdir: '.', tsconfigRaw });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
}

export function copyReleasedTypeTests(release, folder) {
  extract(release, '__tests__/types', folder);
  for (const [file, released, corrected] of CORRECTIONS[release] ?? []) {
    const path = join(folder, file);
    writeFileSync(path, readFileSync(path, 'utf8').replace(released, corrected));
  }
}
