// Where a type leaves out an `undefined` that the program can meet, a test for it is no mistake.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from '../../support/rule.js';
import { functionAround, variableOf } from '../../support/scope.js';
import type { Types } from '../../support/types.js';

/** Whether `node` reads by index, as `cache[key]` does, or a variable that may not be set yet. */
export function isUncheckedRead(context: Context, types: Types, node: TSESTree.Node): boolean {
  if (node.type !== 'Identifier') return isIndexRead(types, node);
  const variable = variableOf(context, node);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) return false;

  const writes = variable.references.filter((reference) => reference.isWrite());
  const targets = [definition.name, ...writes.map(({ identifier }) => identifier)];
  if (targets.some((target) => takesByIndex(context, types, target))) return true;

  if (definition.node.type !== 'VariableDeclarator' || definition.node.init) return false;
  const { declare, parent: statement } = definition.node.parent;
  const startsUnset = !declare && statement.type !== 'ForOfStatement';
  return startsUnset && functionAround(context, definition.name) !== functionAround(context, node);
}

/** Whether a variable or a parameter gets its value at `target` from a read by index. */
function takesByIndex(context: Context, types: Types, target: TSESTree.Node): boolean {
  const parent = target.parent as TSESTree.Node;
  // The left of `[first] = list` has a type of its own, so ask the right.
  const sourceOf = (pattern: TSESTree.Node) =>
    pattern.parent?.type === 'AssignmentExpression' ? pattern.parent.right : pattern;
  switch (parent.type) {
    case 'ArrayPattern':
      return isIndexed(types, sourceOf(parent), String(parent.elements.indexOf(target as never)));
    case 'Property':
      return isIndexed(types, sourceOf(parent.parent), context.sourceCode.getText(parent.key));
    case 'VariableDeclarator':
      return !!parent.init && isIndexRead(types, parent.init);
    case 'AssignmentExpression':
      return isIndexRead(types, parent.right);
    default:
      return false;
  }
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
