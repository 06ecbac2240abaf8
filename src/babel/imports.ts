// Follows names back to the import of mayhap, and drops what is no longer used of it.
import type { NodePath, types } from '@babel/core';
import { bare, memberOf, type Builders, type Node, type Path } from './syntax.js';

function isOurImport(node: Node): node is types.ImportDeclaration {
  return node.type === 'ImportDeclaration' && node.source.value === 'mayhap';
}

export function importsMayhap(program: types.Program): boolean {
  return program.body.some(isOurImport);
}

/** Whether `path` declares one of the variables that Babel makes of the import for CommonJS. */
function isOurRequire(path: Path | undefined): boolean {
  // A declarator that the author wrote has a place in the source.
  return !!path?.isVariableDeclarator() && !path.node.loc && givesPackage(path.get('init') as Path);
}

/**
 * Babel writes `_mayhap = require('mayhap')`. For `import * as M` it puts its helper
 * `_interopRequireWildcard` around that call, and may add `M = _mayhap`.
 */
function givesPackage(value: Path): boolean {
  if (value.isIdentifier()) return isOurRequire(value.scope.getBinding(value.node.name)?.path);
  if (!value.isCallExpression()) return false;
  const [first] = value.get('arguments');
  if (!first) return false;
  // As code, since the helper may be a function of this file or a member of a module.
  const callee = (value.get('callee') as { toString(): string }).toString();
  if (callee.includes('interopRequireWildcard')) return givesPackage(first);
  return callee === 'require' && first.isStringLiteral({ value: 'mayhap' });
}

/** What `path` names in the package, such as `Option.fromNullable`, and the variable it starts at. */
export function importedAs(path: Path): { name: string; reference: Node } | undefined {
  if (path.isSequenceExpression()) {
    // For CommonJS, Babel writes `some(1)` as `(0, _mayhap.some)(1)`.
    const [first, second, third] = path.get('expressions');
    return first?.isNumericLiteral() && second && !third ? importedAs(bare(second)) : undefined;
  }
  const member = memberOf(path);
  if (member) {
    const owner = importedAs(member.object);
    return owner && { ...owner, name: `${owner.name}.${member.key.name}`.replace('*.', '') };
  }
  const source = path.isIdentifier() && path.scope.getBinding(path.node.name)?.path;
  if (!source) return undefined;
  if (isOurRequire(source)) return { name: '*', reference: path.node };
  if (!isOurImport(source.parent)) return undefined;
  if (source.isImportNamespaceSpecifier()) return { name: '*', reference: path.node };
  if (!source.isImportSpecifier()) return undefined;
  const { imported } = source.node;
  return { name: 'name' in imported ? imported.name : imported.value, reference: path.node };
}

/** Drops each import of which all uses, and at least one, are among `compiled`. */
export function dropImports(
  t: Builders,
  program: NodePath<types.Program>,
  compiled: Set<Node>,
): void {
  const isModule = () => program.node.body.some((node) => t.isImportOrExportDeclaration(node));
  const wasModule = isModule();
  for (const { path, referencePaths: uses } of Object.values(program.scope.bindings)) {
    if (uses.length === 0 || !uses.every((use) => compiled.has(use.node))) continue;
    const isLast = isOurImport(path.parent) && path.parent.specifiers.length === 1;
    (isLast ? (path.parentPath as Path) : path).remove();
  }
  // With no import or export, webpack takes the file for a script, and strict mode is off.
  if (wasModule && !isModule()) program.node.body.unshift(t.exportNamedDeclaration());
}
