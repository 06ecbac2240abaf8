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

/** Whether `method` is tested only to see that it can be called, as in `x.isSome && x.isSome()`. */
export function guardsItsCall(context: Context, types: Types, method: Node): boolean {
  const mayBeAbsent = types.variants(types.at(method)).some((type) => types.isAbsent(type));
  // `x?.isSome` guards the call of `x.isSome` and of `x!.isSome`.
  const spelling = (node: Node) => context.sourceCode.getText(node).replace(/[\s?!]/g, '');
  const isItsCall = (node: Node) =>
    node.type === 'CallExpression' && spelling(node.callee) === spelling(method);
  return mayBeAbsent && skippedIf(method, false).flatMap(operandsOf).some(isItsCall);
}

/** The expressions that do not run if `test` comes out as `outcome`. */
function skippedIf(test: Node, outcome: boolean): Node[] {
  const parent = test.parent as Node;
  if (parent.type === 'UnaryExpression') return skippedIf(parent, !outcome);
  if (parent.type === 'ConditionalExpression' && parent.test === test) {
    return [outcome ? parent.alternate : parent.consequent];
  }
  if (parent.type !== 'LogicalExpression' || parent.operator !== (outcome ? '||' : '&&')) return [];
  return [...(parent.left === test ? [parent.right] : []), ...skippedIf(parent, outcome)];
}

/** The parts of a test that is made of `&&`, `||` and `!`. */
function operandsOf(node: Node): Node[] {
  if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(operandsOf);
  if (node.type === 'UnaryExpression') return operandsOf(node.argument);
  return [node.type === 'ChainExpression' ? node.expression : node];
}
