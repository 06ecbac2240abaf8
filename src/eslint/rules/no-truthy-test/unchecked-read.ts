// Where a type leaves out an `undefined` that the program can meet, a test for it is no mistake.
import type { TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { cached } from '../../support/cached.js';
import type { Context } from '../../support/rule.js';
import { functionAround, variableOf } from '../../support/scope.js';
import type { Node } from '../../support/syntax.js';
import type { Types } from '../../support/types.js';

/** Makes the test of whether a node reads by index, as `cache[key]` does, or an unset variable. */
export function uncheckedReads(context: Context, types: Types): (node: Node) => boolean {
  const isSetByIndex = cached(({ identifiers, references }: TSESLint.Scope.Variable) => {
    const writes = references.filter((each) => each.isWrite()).map((each) => each.identifier);
    return [...identifiers, ...writes].some((target) => takesByIndex(context, types, target));
  });

  return (node) => {
    if (node.type !== 'Identifier') return isIndexRead(types, node);
    const variable = variableOf(context, node);
    const [definition] = variable?.defs ?? [];
    if (!variable || !definition) return false;
    if (isSetByIndex(variable)) return true;

    if (definition.node.type !== 'VariableDeclarator' || definition.node.init) return false;
    const { declare, parent: statement } = definition.node.parent;
    const startsUnset = !declare && statement.type !== 'ForOfStatement';
    return (
      startsUnset && functionAround(context, definition.name) !== functionAround(context, node)
    );
  };
}

/** Whether a variable or a parameter gets its value at `target` from a read by index. */
function takesByIndex(context: Context, types: Types, target: Node): boolean {
  const parent = target.parent as Node;
  // The left of `[first] = list` has a type of its own, so ask the right.
  const sourceOf = (pattern: Node) =>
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

function isIndexRead(types: Types, node: Node): boolean {
  if (node.type === 'ChainExpression') {
    return isIndexRead(types, node.expression) || stopsAtIndexRead(types, node.expression);
  }
  if (node.type !== 'MemberExpression') return false;
  const key = node.computed
    ? (types.at(node.property) as ts.StringLiteralType | ts.NumberLiteralType).value
    : node.property.name;
  return isIndexed(types, node.object, String(key));
}

/** Whether a `?.` in a chain follows a read by index, as in `rows[0]?.load()`. */
function stopsAtIndexRead(types: Types, link: Node): boolean {
  if (link.type !== 'MemberExpression' && link.type !== 'CallExpression') return false;
  const before = link.type === 'CallExpression' ? link.callee : link.object;
  return (link.optional && isIndexRead(types, before)) || stopsAtIndexRead(types, before);
}

function isIndexed(types: Types, object: Node, key: string): boolean {
  return types
    .variants(types.at(object))
    .some((type) => types.checker.getIndexInfosOfType(type).length > 0 && !type.getProperty(key));
}
