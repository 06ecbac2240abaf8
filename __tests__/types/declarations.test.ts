// Holds the built declarations against the reviewed report, so that no signature changes unread.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { entryDeclarations } from '../package/consumer.js';

const REPORT = '__tests__/types/declarations.txt';

const HEAD = `// What users' compilers see of the package: each entry, and each declaration that one leads to.
// After a change that you mean, run \`UPDATE_REPORT=1 npm run jest -- declarations\` and read the diff.
`;

const program = ts.createProgram(entryDeclarations(), {
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();
const isOurs = (file) => file.fileName.includes('/node_modules/mayhap/');

/** The statements of the package that declare the name `node`. */
function declarationsOf(node) {
  const symbol = checker.getSymbolAtLocation(node);
  const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (target?.declarations ?? [])
    .map((inner) => ts.findAncestor(inner, ({ parent }) => !!parent && ts.isSourceFile(parent)))
    .filter((statement) => statement && isOurs(statement.parent));
}

/** All that the entries say, with the additions to test runners, and all that those name. */
function publicStatements() {
  const isRoot = ({ fileName }) =>
    program.getRootFileNames().includes(fileName) || fileName.endsWith('/runners.d.ts');
  const found = new Set(
    program
      .getSourceFiles()
      .filter(isRoot)
      .flatMap((file) => file.statements),
  );
  const visit = (node) => {
    if (ts.isIdentifier(node)) for (const statement of declarationsOf(node)) found.add(statement);
    node.forEachChild(visit);
  };
  found.forEach(visit);
  return [...found];
}

/** Sorted by file and by name, so that moving a declaration is no change. Overloads keep their order. */
function reportOf(statements) {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const nameOf = (node) => (node.declarationList?.declarations[0] ?? node).name?.text ?? '';
  const files = [...new Set(statements.map(({ parent }) => parent))];
  const sections = files.map((file) => {
    const lines = file.statements
      .filter((node) => statements.includes(node))
      .sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'))
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, file));
    return `// ${file.fileName.split('/dist/cjs/')[1]}\n${lines.join('\n')}\n`;
  });
  return [HEAD, ...sections.sort()].join('\n');
}

it('declares what the report says', () => {
  const built = reportOf(publicStatements());
  if (process.env.UPDATE_REPORT) writeFileSync(REPORT, built);
  expect(built).toBe(readFileSync(REPORT, 'utf8'));
});
