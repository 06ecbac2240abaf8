// Runs one version of `tsc` on some files, for the jobs that check types.
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** The names under which the matrix has installed each supported TypeScript. */
export const COMPILERS = ['ts54', 'ts5', 'ts6', 'ts7'];

/** Checks `files` with one of the matrix's compilers, and reports as a job does. */
export function compile(project, compiler, name, files, options = {}) {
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
