// Emits the declarations of files that each import one entry alone. A compiler names a type only
// through a file that it has loaded, so each of them needs a run of its own.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { compile, COMPILERS, readJson, root } from './compile-types.mjs';

/** Each has a file of its name in `__tests__/types/entries`. */
const ENTRIES = Object.keys(readJson(join(root, 'package.json')).exports)
  .filter((path) => path !== './package.json')
  .map((path) => path.slice('./'.length) || 'index');

/** The letter that a file's extension gets, and the compiler's options. */
const SETTINGS = {
  'nodenext, ES module': ['m', { module: 'nodenext' }],
  'nodenext, CommonJS': ['c', { module: 'nodenext' }],
  bundler: ['', { module: 'esnext', moduleResolution: 'bundler' }],
};

async function emitEach(project, compiler, name, [letter, options]) {
  const folder = name.replaceAll(/\W+/g, '-');
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, skipLibCheck: true };
  const reports = [];
  for (const entry of ENTRIES) {
    const file = `${folder}/${entry}.${letter}ts`;
    cpSync(join(root, `__tests__/types/entries/${entry}.ts`), join(project, file));
    reports.push(await compile(project, compiler, name, [file], { ...options, ...emit }));
  }
  const emitted = ENTRIES.map((entry) => `${folder}/${entry}.d.${letter}ts`);
  reports.push(await compile(project, compiler, name, emitted, options));

  const failures = reports.flatMap((report) => report.failures);
  return { version: reports[0].version, passed: reports.length - failures.length, failures };
}

/** A job for each compiler and each way to resolve the package. */
export const entryJobs = (project) =>
  COMPILERS.flatMap((compiler) =>
    Object.entries(SETTINGS).map(([label, setting]) => {
      const name = `${compiler}, ${label}, declarations of each entry alone`;
      return [name, () => emitEach(project, compiler, name, setting)];
    }),
  );
