import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { receiver, rewrite } from './rewrite.js';
import { defineRule } from './rule.js';
import { methodOf } from './types.js';

type Node = TSESTree.Node;

/** The steps of an Option that are called for what they return. */
const STEPS = (
  'map andThen filter reject prop at flatten assign and or xor orElse zip zipWith ' +
  'mapAsync andThenAsync orElseAsync'
).split(' ');

/** The expressions whose values a statement throws away. */
function droppedBy(node: Node): Node[] {
  switch (node.type) {
    case 'AssignmentExpression':
      return [];
    case 'SequenceExpression':
      return node.expressions.flatMap(droppedBy);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(droppedBy);
    case 'LogicalExpression':
      return droppedBy(node.right);
    default:
      return [node];
  }
}

function bare(node: Node): Node {
  if (node.type === 'AwaitExpression') return bare(node.argument);
  return node.type === 'ChainExpression' ? node.expression : node;
}

export const noDroppedResult = defineRule({
  description: 'Disallow dropping a Result, or the Option of a step that has no effect',
  messages: {
    result:
      'This drops a Result, so an Err would go unnoticed. Return it, handle it with match or tapErr, or put void before it.',
    option:
      '{{step}} gives a new Option and changes nothing, and that Option is dropped. Use it, or use tap for a side effect.',
  },
  listen(context, types) {
    /** The variants of what awaiting a `type` gives, as far as they are Results. */
    const resultsOf = (type: ts.Type): ts.Type[] =>
      types.variants(types.awaited(type)).filter((variant) => types.kind(variant) === 'Result');
    const isResult = (node: Node) => resultsOf(types.at(node)).length > 0;
    const errorsOf = (type: ts.Type): ts.Type[] =>
      resultsOf(type).flatMap((result) => types.property(result, 'error') ?? []);
    const cannotFail = (type: ts.Type) =>
      errorsOf(type).every((error) => error === types.checker.getNeverType());

    /** Whether a step of the chain has seen every error that it can end in. */
    function isHandled(node: Node): boolean {
      const call = bare(node) as TSESTree.CallExpression;
      const step = methodOf(call);
      if (!step || !isResult(step.receiver)) return false;
      if (step.name === 'tapErr') return true;
      if (step.name === 'orElse') return cannotFail(types.at(node));
      if (step.name === 'mapErr' && errorsOf(types.at(node)).every((error) => types.isVoid(error)))
        return true;
      const added =
        step.name === 'andThen' ? call.arguments.flatMap((fn) => types.returns(types.at(fn))) : [];
      return (cannotFail(types.at(node)) || added.every(cannotFail)) && isHandled(step.receiver);
    }

    function check(node: Node): void {
      const call = bare(node);
      const method = methodOf(call);
      if (isResult(node)) {
        const removesItem =
          method && /^(?:pop|shift)$/.test(method.name) && types.isArray(types.at(method.receiver));
        if (removesItem || isHandled(node)) return;
        const operand =
          node.type === 'AwaitExpression'
            ? context.sourceCode.getText(node)
            : receiver(context, node);
        context.report({
          node,
          messageId: 'result',
          suggest: rewrite(context, node, `void ${operand}`),
        });
      } else if (method && types.called(call as TSESTree.CallExpression, STEPS)) {
        const suggest = method.name === 'map' ? rewrite(context, method.key, 'tap') : [];
        context.report({ node, messageId: 'option', data: { step: method.name }, suggest });
      }
    }

    return {
      ExpressionStatement({ expression }) {
        droppedBy(expression).forEach(check);
      },
    };
  },
});
