// Asks the compiler what it would write into a user's declarations for each of a list of calls.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';

const IMPORTS = `
  import { AsyncOption, AsyncResult, Err, err, lazy, None, none, Ok, ok, Option, Result, Some, some } from 'mayhap';
  import type { ErrOf, OkOf, OptionBase, ValueOf } from 'mayhap';
  import { toPlain, type Plain } from 'mayhap/interop';`;

const OPTIONS = {
  strict: true,
  declaration: true,
  emitDeclarationOnly: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  types: [],
};

export const RECORD = resolve('__tests__/types/record/calls.txt');

/** In the record, a call is a line of its own, and its type is the indented line after it. */
export const ENTRY = /^([^#\s].*)(?:\n {2}(.*))?/gm;

export const entriesOf = (text) =>
  [...text.matchAll(ENTRY)].map(([, call, type]) => ({ call, type }));

/** A module that exports each call, and so has its type declared. */
export const moduleOf = (calls) =>
  [IMPORTS, ...calls.map((call, index) => `export const call${index} = ${call};`)].join('\n');

const parsed = new Map();

/**
 * Gives the type of each call, or its first error, in a `project` that has the package installed.
 * `changes` maps the path of a file to the text that the compiler is to read in its place.
 */
export function infer(project, calls, changes = {}) {
  const [path, scope] = [join(project, 'calls.ts'), join(project, 'scope.ts')];
  const texts = {
    [path]: moduleOf(calls),
    [scope]: readFileSync(join(RECORD, '../scope.ts'), 'utf8'),
    ...changes,
  };
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (name, settings) => {
    if (name in texts) return ts.createSourceFile(name, texts[name], settings);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, settings));
    return parsed.get(name);
  };
  const program = ts.createProgram([path, scope], OPTIONS, host);
  const file = program.getSourceFile(path);
  const errors = ts.getPreEmitDiagnostics(program, file);

  let declarations = '';
  program.emit(file, (_name, text) => (declarations = text.replace(/\s*\n\s*/g, ' ')));
  const types = declarations.split(/ export declare const call\d+(?::| =) /).slice(1);
  return file.statements.filter(ts.isVariableStatement).map(({ pos, end }, index) => {
    const error = errors.find(({ start }) => start >= pos && start < end);
    return error ? `error TS${error.code}` : types[index]?.replace(/;(?: export \{\};)? ?$/, '');
  });
}
