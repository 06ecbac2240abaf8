import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { workspace } from '../../scripts/install-packed.mjs';
import { project, run } from '../package/consumer.js';
import { extensionOf, instrument } from './extract.js';

/** In scope for an example that imports nothing from mayhap itself. */
const IMPORTS = `
  import { AsyncOption, AsyncResult, Err, err, lazy, None, none, Ok, ok, Option, Result } from 'mayhap';
  import { Some, some, UnwrapError, type ErrOf, type OkOf, type ValueOf } from 'mayhap';
  import { optionFrom, resultFrom, resultFromReply, toPlain, validate, validateAsync, type Plain } from 'mayhap/interop';
  import { matchers, serializer, testers } from 'mayhap/matchers';
  import * as N from 'mayhap/nullable';
  import { findFloat, findInteger } from 'mayhap/number';
  import { Any, taggedUnion, type UnionOf } from 'mayhap/union';
`;

const EXPECTED_ERROR = /\/\/ @ts-expect-error (.+)/g;

/** An example that starts with `// Before` is written for another library, whose names are like ours. */
export const withImports = (code) =>
  /from 'mayhap|^\/\/ Before/.test(code) ? code : IMPORTS + code;

export const COMPILER = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
};

/** Compiles each piece of code, runs it with the command `host`, and gives a list of its faults. */
export function verify(codes, folder = workspace(project), [host, ...flags] = [process.execPath]) {
  const examples = codes.map((code, index) => {
    const source = withImports(code);
    const { script, claims } = instrument(source);
    const path = join(folder, String(index));
    const typed = path + extensionOf(code);
    // A marked error that has a text is checked here, since the compiler would take any error.
    const errors = source.split('\n').flatMap((text, line) => {
      const [marked] = text.matchAll(EXPECTED_ERROR);
      return marked ? [{ text: marked[1], line: line + 1 }] : [];
    });
    writeFileSync(typed, source.replace(EXPECTED_ERROR, ''));
    writeFileSync(`${path}.js`, script);
    return { typed, compiled: `${path}.js`, claims, errors };
  });
  const paths = (kind) => examples.map((example) => example[kind]);
  const program = ts.createProgram(paths('typed'), { ...COMPILER, noUncheckedIndexedAccess: true });
  const runner = resolve('__tests__/docs/runner.mjs');
  // An example may print lines of its own before the report.
  const output = run(host, [...flags, runner, ...paths('compiled')]);
  const reports = JSON.parse(output.split('\n').findLast((line) => line.startsWith('[{"results"')));

  return examples.map(({ typed, claims, errors }, index) => {
    const { results, crash } = reports[index];
    const file = program.getSourceFile(typed);
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return [
      ...found.flatMap(({ messageText, start }, nth) => {
        const message = ts.flattenDiagnosticMessageText(messageText, '\n');
        if (!errors[nth] || !message.includes(errors[nth].text)) return [message];
        const isMarked = file.getLineAndCharacterOfPosition(start).line === errors[nth].line;
        return isMarked ? [] : [`The marker is not on the line above "${errors[nth].text}"`];
      }),
      ...errors.slice(found.length).map(({ text }) => `Compiles, but says "${text}"`),
      ...results
        .filter(({ claimed, actual }) => claimed !== actual)
        .map(({ claimed, actual }) => `Says "${claimed}" but is "${actual}"`),
      ...(crash ? [crash] : []),
      ...(results.length < claims ? ['A result must follow a top-level expression that runs'] : []),
    ];
  });
}
