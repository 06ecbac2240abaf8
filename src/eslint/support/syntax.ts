// Reads the shape of the code, with no types: where a value comes from, and where it goes.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from './rule.js';

export type Node = TSESTree.Node;
export type Call = TSESTree.CallExpression;

/** A test for some types of node. The compiler checks their names. */
export function isOneOf(...types: `${Node['type']}`[]): (node: Node) => boolean {
  const known = new Set(types);
  return (node) => known.has(node.type);
}

/** The parts of `receiver.name`. */
export interface Access {
  receiver: TSESTree.Expression;
  name: string;
  key: Node;
}

/** What `node` reads, if it is written `receiver.name` or `receiver.name(…)`. */
export function accessOf(node: Node): Access | undefined {
  const member = node.type === 'CallExpression' ? node.callee : node;
  return member.type === 'MemberExpression' && !member.computed
    ? { receiver: member.object, name: member.property.name, key: member.property }
    : undefined;
}

// ---- Where a value comes from -------------------------------------------------------------------

/** The expressions that `node` takes its value from, once it is awaited. */
export function branchesOf(node: Node): Node[] {
  switch (node.type) {
    case 'AwaitExpression':
      return branchesOf(node.argument);
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return branchesOf(node.expression);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(branchesOf);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(branchesOf);
    default:
      return [node];
  }
}

/** The expressions that `callback` returns, if it is a function that is written in place. */
export function returnedBy(context: Context, callback: Node): Node[] | undefined {
  if (callback.type !== 'ArrowFunctionExpression' && callback.type !== 'FunctionExpression') {
    return undefined;
  }
  function returnedIn(node: Node): Node[] {
    if (node.type === 'ReturnStatement') return node.argument ? [node.argument] : [];
    return (context.sourceCode.visitorKeys[node.type] as string[])
      .flatMap((key) => node[key as keyof Node] as Node | Node[] | null)
      .flatMap((inner) => (inner && !isFunction(inner) ? returnedIn(inner) : []));
  }
  return callback.expression ? [callback.body] : returnedIn(callback.body);
}

export const isFunction = isOneOf(
  'ArrowFunctionExpression',
  'FunctionDeclaration',
  'FunctionExpression',
);

// ---- Where a value goes -------------------------------------------------------------------------

const isWrapper = isOneOf('AwaitExpression', 'ChainExpression', 'TSNonNullExpression');

/** `node` with the `await`, the `!` and the wrapper of a `?.` that are around it. */
export function withWrappers(node: Node): Node {
  const parent = node.parent as Node;
  return isWrapper(parent) ? withWrappers(parent) : node;
}

/** Whether the value of `node` is all that a statement has, and so is thrown away. */
export const isStatement = (node: Node): boolean =>
  withWrappers(node).parent?.type === 'ExpressionStatement';

/** The `node.name(…)` or `(await node).name` that goes on from the value of `node`. */
export function nextAccessOf(node: Node): Node | undefined {
  const member = withWrappers(node).parent as Node;
  if (member.type !== 'MemberExpression' || member.computed) return undefined;
  return (member.parent as Call).callee === member ? member.parent : member;
}
