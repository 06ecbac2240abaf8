import { dirname, resolve } from 'node:path';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { Linter } from 'eslint';
import plugin from 'mayhap/eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';

const IMPORTS = `import { AsyncOption, AsyncResult, err, lazy, none, ok, Option, Result, some } from 'mayhap';\n`;

const complete = (code) => (/from 'mayhap'/.test(code) ? code : IMPORTS + code);

const parsing = (project = 'tsconfig.json') => ({
  project,
  tsconfigRootDir: resolve('__tests__/eslint/project'),
  disallowAutomaticSingleRunInference: true,
});

const CASE = resolve('__tests__/eslint/project/case.ts');

/** The compiler's errors for a case. One service holds the library, so each case costs little. */
const errorsIn = (() => {
  const home = dirname(CASE);
  const config = ts.readConfigFile(`${home}/tsconfig.json`, ts.sys.readFile).config;
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, home);
  let current = '';
  const read = (path) => (path === CASE ? current : ts.sys.readFile(path));
  const service = ts.createLanguageService({
    ...{ fileExists: ts.sys.fileExists, readFile: read, getCurrentDirectory: () => home },
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => fileNames,
    getScriptVersion: (path) => (path === CASE ? current : ''),
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ''),
  });
  return (code) => {
    current = code;
    return [...service.getSyntacticDiagnostics(CASE), ...service.getSemanticDiagnostics(CASE)].map(
      ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
    );
  };
})();

/** What the `strict` config says of `code`, as a user reads it. */
export function reportsOf(code) {
  const languageOptions = { parser: tseslint.parser, parserOptions: parsing() };
  const config = { ...plugin.configs.strict, files: ['**/*.ts'], languageOptions };
  return new Linter().verify(complete(code), config, CASE);
}

export const messagesOf = (code) => reportsOf(code).map(({ message }) => message);

/**
 * In a case of `invalid`, «…» marks each reported node. It is the code, the id of the message, and
 * the code after each report's suggestion, where there is one.
 */
export function testRule(name, { valid, invalid = [] }, project) {
  for (const [marked, , ...outputs] of invalid) {
    for (const output of outputs.filter(Boolean)) {
      it(`${name} suggests code that compiles: ${output}`, () => {
        const before = errorsIn(complete(marked).replace(/[«»]/g, ''));
        expect(errorsIn(complete(output)).filter((error) => !before.includes(error))).toEqual([]);
      });
    }
  }
  new RuleTester({
    languageOptions: { parserOptions: parsing(project) },
    defaultFilenames: { ts: 'case.ts', tsx: 'case.tsx' },
  }).run(name, plugin.rules[name], {
    valid: valid.map((code) => ({ name: code, code: complete(code) })),
    invalid: invalid.map(([marked, messageId, ...outputs]) => {
      const text = complete(marked);
      const errors = [...text.matchAll(/«(.*?)»/g)].map(({ 1: node, index }, count) => {
        const column = text.slice(0, index).split('\n').at(-1).replace(/[«»]/g, '').length + 1;
        const output = outputs[count];
        const suggestions = output ? [{ messageId: 'rewrite', output: complete(output) }] : [];
        return { messageId, column, endColumn: column + node.length, suggestions };
      });
      return { name: marked, code: text.replace(/[«»]/g, ''), errors };
    }),
  });
}

/** A block of `owner` with this `body`. */
export const block = (owner, body) =>
  `${owner}.gen(${owner.startsWith('Async') ? 'async ' : ''}function* () { ${body} });`;
