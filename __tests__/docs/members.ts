// Lists the public exports of the packed package, and the members of its classes.
import { join } from 'node:path';
import ts from 'typescript';
import { entryDeclarations, project } from '../package/consumer.js';
import { COMPILER } from './verify.js';

const home = join(project, 'node_modules/mayhap');
const entries = entryDeclarations();

const program = ts.createProgram(entries, COMPILER);
export const checker = program.getTypeChecker();

const hasTag = (symbol, name) => symbol.getJsDocTags(checker).some((tag) => tag.name === name);

/** What the package declares, and does not hide. */
function isPublic(symbol) {
  const [declaration] = symbol.declarations ?? [];
  return (
    declaration?.getSourceFile().fileName.startsWith(home) &&
    !symbol.name.startsWith('#') &&
    !hasTag(symbol, 'hidden')
  );
}

/** The static and the instance members, if `symbol` is a class or stands for one. */
function membersOf(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  const instance = type.getConstructSignatures()[0]?.getReturnType().symbol;
  if (!(instance?.flags & ts.SymbolFlags.Class)) return [];
  return [
    ...type.getProperties(),
    ...checker.getDeclaredTypeOfSymbol(instance).getProperties(),
  ].filter(isPublic);
}

/** Each with its name, such as `Option.map`, and its symbol. */
export const members = entries
  .map((path) => program.getSourceFile(path).symbol)
  .flatMap((entry) => entry.exports.get('export=') ?? checker.getExportsOfModule(entry))
  .map((name) => (name.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name))
  .flatMap((symbol) => [
    [symbol.name, symbol],
    ...membersOf(symbol).map((member) => [`${symbol.name}.${member.name}`, member]),
  ]);
