import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export const PAGES = ['README.md', 'CHANGELOG.md', ...filesIn('docs', '.md')];

/** The fenced blocks of a language in Markdown or in doc comments, each with its place. */
export function blocksOf(path, language = 'ts|tsx|typescript') {
  const raw = readFileSync(path, 'utf8');
  const text = path.endsWith('.md') ? raw : raw.replace(/^ *\* ?/gm, '');
  const fence = new RegExp(`^ *\`\`\`(?:${language})\\n(.*?)^ *\`\`\`$`, 'gms');
  return [...text.matchAll(fence)].map(({ 1: code, index }) => ({
    place: `${path}:${text.slice(0, index).split('\n').length}`,
    code,
  }));
}

/** Their examples need the packages of the matrix, which runs them. */
const MATRIX_PAGES = ['docs/frameworks.md', 'docs/boundaries.md'];

export const matrixExamples = () => MATRIX_PAGES.flatMap((path) => blocksOf(path));

export const allExamples = () =>
  [...PAGES, ...filesIn('src', '.ts')]
    .filter((path) => !MATRIX_PAGES.includes(path))
    .flatMap((path) => blocksOf(path));

export const extensionOf = (code) => (/<\/\w+>/.test(code) ? '.tsx' : '.ts');

const CLAIM = /\/\/ *(=>|throws) *(.*)/;

/**
 * Gives the code with each statement that ends in `// => result` or `// throws Error` replaced by
 * what `use` makes of that claim and of the statement's expression.
 */
export function replaceClaims(code, use) {
  const file = ts.createSourceFile(`example${extensionOf(code)}`, code, ts.ScriptTarget.Latest);
  let checked = code;
  for (const statement of file.statements.filter(ts.isExpressionStatement).reverse()) {
    const claim = code.slice(statement.end).match(`^ *${CLAIM.source}`);
    if (!claim) continue;
    const call = use(`${claim[1]} ${claim[2]}`, statement.expression.getText(file));
    checked = checked.slice(0, statement.getStart(file)) + call + checked.slice(statement.end);
  }
  return checked;
}

/** Gives the code as JavaScript, with each claim as a call of `check`, and the number of claims. */
export function instrument(code) {
  const fileName = `example${extensionOf(code)}`;
  // The array keeps a promise from being awaited where the example does not await it.
  const checked = replaceClaims(
    code,
    (claim, expression) => `await check(${JSON.stringify(claim)}, async () => [${expression}]);`,
  );
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    jsx: ts.JsxEmit.ReactJSX,
  };
  return {
    script: ts.transpileModule(checked, { compilerOptions, fileName }).outputText,
    claims: code.split('\n').filter((line) => CLAIM.test(line)).length,
  };
}
