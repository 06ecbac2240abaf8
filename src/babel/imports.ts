import type { NodePath, types } from '@babel/core';
import { memberOf, type Node, type Path } from './syntax.js';

export function importsOf(program: NodePath<types.Program>): NodePath<types.ImportDeclaration>[] {
  return program
    .get('body')
    .filter((statement) => statement.isImportDeclaration())
    .filter(({ node }) => node.source.value === 'mayhap');
}

/** What `path` names in the package, such as `Option.fromNullable`, and the variable it starts at. */
export function importedAs(path: Path): { name: string; reference: Node } | undefined {
  const member = memberOf(path);
  if (member) {
    const owner = importedAs(member.object);
    return owner && { ...owner, name: `${owner.name}.${member.key.name}`.replace('*.', '') };
  }
  const specifier = path.isIdentifier() && path.scope.getBinding(path.node.name)?.path;
  if (!specifier || specifier.parent.type !== 'ImportDeclaration') return undefined;
  if (specifier.parent.source.value !== 'mayhap') return undefined;
  if (specifier.isImportNamespaceSpecifier()) return { name: '*', reference: path.node };
  if (!specifier.isImportSpecifier()) return undefined;
  const { imported } = specifier.node;
  return { name: 'name' in imported ? imported.name : imported.value, reference: path.node };
}

/** Drops each import of which all uses, and at least one, are among `compiled`. */
export function dropImports(program: NodePath<types.Program>, compiled: Set<Node>): void {
  for (const declaration of importsOf(program)) {
    const specifiers = declaration.get('specifiers');
    const unused = specifiers.filter(({ node }) => {
      const uses = program.scope.getBinding(node.local.name)?.referencePaths;
      return uses?.length && uses.every((use) => compiled.has(use.node));
    });
    if (unused.length === 0) continue;
    for (const path of unused.length < specifiers.length ? unused : [declaration]) path.remove();
  }
}
