// Where a type leaves out an `undefined` that the program can meet, a test for it is no mistake.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { functionAround } from './rewrite.js';
import type { Context } from './rule.js';
import type { Types } from './types.js';

/** Whether `node` reads by index, as `cache[key]` does, or a variable that may not be set yet. */
export function isUncheckedRead(context: Context, types: Types, node: TSESTree.Node): boolean {
  if (node.type !== 'Identifier') return isIndexRead(types, node);
  const definition = variableOf(context, node)?.defs[0];
  if (definition?.node.type !== 'VariableDeclarator') return false;

  const { name, node: declarator } = definition;
  const { parent } = name;
  if (parent.type === 'ArrayPattern') {
    return isIndexed(types, parent, String(parent.elements.indexOf(name as TSESTree.Identifier)));
  }
  if (parent.type === 'Property') {
    return isIndexed(types, parent.parent, context.sourceCode.getText(parent.key));
  }
  if (declarator.init) return parent === declarator && isIndexRead(types, declarator.init);
  const { declare, parent: statement } = declarator.parent;
  const startsUnset = !declare && statement.type !== 'ForOfStatement';
  return startsUnset && functionAround(context, name) !== functionAround(context, node);
}

export function variableOf(
  context: Context,
  node: TSESTree.Node,
  name = context.sourceCode.getText(node),
): TSESLint.Scope.Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = context.sourceCode.getScope(node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

function isIndexRead(types: Types, node: TSESTree.Node): boolean {
  if (node.type === 'ChainExpression') return isIndexRead(types, node.expression);
  if (node.type !== 'MemberExpression') return false;
  if (!node.computed)
    return (
      isIndexed(types, node.object, node.property.name) ||
      (node.optional && isIndexRead(types, node.object))
    );
  const key = types.at(node.property) as { value?: string | number };
  return isIndexed(types, node.object, String(key.value));
}

function isIndexed(types: Types, object: TSESTree.Node, key: string): boolean {
  return types
    .variants(types.at(object))
    .some((type) => types.checker.getIndexInfosOfType(type).length > 0 && !type.getProperty(key));
}
