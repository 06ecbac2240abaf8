// Recognises `isOk` and the like, which tell the variants apart only when they are called.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Context } from './rule.js';
import type { Types } from './types.js';

type Node = TSESTree.Node;

const QUESTIONS = ['isOk', 'isErr', 'isSome', 'isNone'];

/** The name of our method, if `type` is that of one which tells the variants apart. */
export function questionOf(types: Types, type: ts.Type): string | undefined {
  const [method] = types.variants(types.present(type)).map((variant) => variant.getSymbol());
  if (!method || !QUESTIONS.includes(method.name)) return undefined;
  const isOurs = method.declarations?.some(({ parent }) =>
    types.kind(types.checker.getTypeAtLocation(parent)),
  );
  return isOurs ? method.name : undefined;
}

/** The operands of a test that is made of `&&`, `||`, `!` and `?:`. */
function operandsOf(node: Node): Node[] {
  if (node.type === 'LogicalExpression') return [node.left, node.right];
  if (node.type === 'ConditionalExpression') return [node.test, node.consequent, node.alternate];
  return node.type === 'UnaryExpression' ? [node.argument] : [];
}

/** Whether `method` is tested only to see that it can be called, as in `x.isSome && x.isSome()`. */
export function guardsItsCall(context: Context, method: Node): boolean {
  // `x?.isSome` guards the call of `x.isSome` and of `x!.isSome`.
  const spelling = (node: Node) => context.sourceCode.getText(node).replace(/[\s?!]/g, '');
  function callsIt(node: Node): boolean {
    if (node.type === 'ChainExpression') return callsIt(node.expression);
    if (node.type !== 'CallExpression') return operandsOf(node).some(callsIt);
    return node.range[0] > method.range[0] && spelling(node.callee) === spelling(method);
  }
  let test = method;
  while (operandsOf(test.parent as Node).includes(test)) test = test.parent as Node;
  return callsIt(test);
}
