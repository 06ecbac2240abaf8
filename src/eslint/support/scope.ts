// Finds what surrounds a node: its function, and the variable that a name means there.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Context } from './rule.js';

export type FunctionNode =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

export function functionAround(context: Context, node: TSESTree.Node): FunctionNode | undefined {
  const { block } = context.sourceCode.getScope(node).variableScope;
  return 'generator' in block ? (block as FunctionNode) : undefined;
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
