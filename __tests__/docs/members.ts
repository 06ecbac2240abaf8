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
  if (!(type.symbol?.flags & ts.SymbolFlags.Class)) return [];
  const instance = checker.getDeclaredTypeOfSymbol(type.symbol);
  return [...type.getProperties(), ...instance.getProperties()].filter(isPublic);
}

/** Each with its name, such as `Option.map`, and its symbol. */
export const members = entries
  .map((path) => program.getSourceFile(path).symbol)
  .flatMap((entry) => entry.exports.get('export=') ?? checker.getExportsOfModule(entry))
  .map((alias) => checker.getAliasedSymbol(alias))
  .flatMap((symbol) => [
    [symbol.name, symbol],
    ...membersOf(symbol).map((member) => [`${symbol.name}.${member.name}`, member]),
  ]);
