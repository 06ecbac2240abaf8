// Recognises `isOk` and the like, which tell the variants apart only when they are called.
import type ts from 'typescript';
import { stepDeclaredBy } from '../../support/declarations.js';
import type { Context } from '../../support/rule.js';
import type { Types } from '../../support/types.js';
import type { Node } from '../../support/syntax.js';

/** The name of our method, if `type` is that of one which tells the variants apart. */
export function questionOf(types: Types, type: ts.Type): string | undefined {
  const step = stepDeclaredBy(types.program, types.signatures(type)[0]?.declaration);
  return step?.role === 'tests' ? step.name : undefined;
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

  return types.mayBeAbsent(types.at(method)) && skipsCall(method, false);
}
