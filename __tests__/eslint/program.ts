// Compiles and lints many cases as the files of one program, which is much quicker than one by one.
import { resolve } from 'node:path';
import { Linter } from 'eslint';
import plugin from 'mayhap/eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';

export const HOME = resolve('__tests__/eslint/project');

const IMPORTS = `import { AsyncOption, AsyncResult, err, lazy, none, ok, Option, Result, some } from 'mayhap';\n`;

export const complete = (code) => (/from 'mayhap'/.test(code) ? code : IMPORTS + code);

const { config } = ts.readConfigFile(`${HOME}/tsconfig.json`, ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, HOME);
const host = ts.createCompilerHost(options, true);
const libraries = new Map();

/** For each of the `codes`, a way to get the compiler's errors, and one to get a config's reports. */
export function compileAll(codes) {
  const texts = new Map(codes.map((code, index) => [`${HOME}/case${index}.ts`, complete(code)]));
  function getSourceFile(path, version) {
    if (texts.has(path)) return ts.createSourceFile(path, texts.get(path), version, true);
    if (!libraries.has(path)) libraries.set(path, host.getSourceFile(path, version));
    return libraries.get(path);
  }
  const program = ts.createProgram([...fileNames, ...texts.keys()], options, {
    ...host,
    getSourceFile,
  });
  const languageOptions = { parser: tseslint.parser, parserOptions: { programs: [program] } };

  return [...texts].map(([path, text]) => ({
    errors() {
      const file = program.getSourceFile(path);
      return [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
    reports: (name = 'strict') =>
      new Linter().verify(
        text,
        { ...plugin.configs[name], files: ['**/*.ts'], languageOptions },
        path,
      ),
  }));
}

/** As `compileAll`, but it starts when a test first asks for one of the `codes`. */
export function compileLater(codes) {
  let compiled;
  return (code) => (compiled ??= compileAll(codes))[codes.indexOf(code)];
}
