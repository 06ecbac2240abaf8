// Recognises `isOk` and the like, which tell the variants apart only when they are called.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Context } from '../../support/rule.js';
import type { Types } from '../../support/types.js';

type Node = TSESTree.Node;

export const QUESTIONS = ['isOk', 'isErr', 'isSome', 'isNone'];

/** The name of our method, if `type` is that of one which tells the variants apart. */
export function questionOf(types: Types, type: ts.Type): string | undefined {
  const [method] = types.variants(types.present(type)).map((variant) => variant.getSymbol());
  if (!method || !QUESTIONS.includes(method.name)) return undefined;
  const isOurs = method.declarations?.some(({ parent }) =>
    types.kind(types.checker.getTypeAtLocation(parent)),
  );
  return isOurs ? method.name : undefined;
}

/** Whether `method` is tested only to see that it can be called, as in `x.isSome && x.isSome()`. */
export function guardsItsCall(context: Context, types: Types, method: Node): boolean {
  // `x?.isSome` guards the call of `x.isSome` and of `x!.isSome`.
  const spelling = (node: Node) => context.sourceCode.getText(node).replace(/[\s?!]/g, '');

  function callsIt(node: Node): boolean {
    if (node.type === 'LogicalExpression') return callsIt(node.left) || callsIt(node.right);
    if (node.type === 'UnaryExpression') return callsIt(node.argument);
    if (node.type === 'ChainExpression') return callsIt(node.expression);
    return node.type === 'CallExpression' && spelling(node.callee) === spelling(method);
  }

  /** Whether the call does not run when `test` comes out as `outcome`. */
  function skipsCall(test: Node, outcome: boolean): boolean {
    const parent = test.parent as Node;
    if (parent.type === 'UnaryExpression') return skipsCall(parent, !outcome);
    if (parent.type === 'ConditionalExpression' && parent.test === test) {
      return callsIt(outcome ? parent.alternate : parent.consequent);
    }
    const stops =
      parent.type === 'LogicalExpression' && parent.operator === (outcome ? '||' : '&&');
    return stops && ((parent.left === test && callsIt(parent.right)) || skipsCall(parent, outcome));
  }

  const mayBeAbsent = types.variants(types.at(method)).some((type) => types.isAbsent(type));
  return mayBeAbsent && skipsCall(method, false);
}
