// Finds the function around a node, the variable that a name means there, and that variable's uses.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Context } from './rule.js';
import type { Node } from './syntax.js';

export type FunctionNode =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

export function functionAround(context: Context, node: Node): FunctionNode | undefined {
  const { block } = context.sourceCode.getScope(node).variableScope;
  return 'generator' in block ? (block as FunctionNode) : undefined;
}

export function variableOf(
  context: Context,
  node: Node,
  name = context.sourceCode.getText(node),
): TSESLint.Scope.Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = context.sourceCode.getScope(node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

/** Whether `node` declares a `const` that other files cannot use. */
export function isPrivateConst(node: Node): node is TSESTree.VariableDeclarator {
  if (node.type !== 'VariableDeclarator') return false;
  return node.parent.kind === 'const' && node.parent.parent.type !== 'ExportNamedDeclaration';
}

/** Each place that names `variable`, but for the one that gives it its first value. */
export const usesOf = ({ references }: TSESLint.Scope.Variable): Node[] =>
  references.filter(({ init }) => !init).map(({ identifier }) => identifier);
