import type { TSESTree } from '@typescript-eslint/utils';
import { bare, droppedBy, Losses } from './losses.js';
import { voidCallbackOf } from '../no-void-value.js';
import { receiver, rewrite } from '../../support/rewrite.js';
import { defineRule } from '../../support/rule.js';
import { familyOf, methodOf, type Method } from '../../support/types.js';
import { Unseen, type Failure } from './unseen.js';

type Node = TSESTree.Node;

/** The steps of an Option that are called for what they return. */
const STEPS = (
  'map andThen filter reject prop at flatten assign and or xor orElse zip zipWith ' +
  'mapAsync andThenAsync orElseAsync'
).split(' ');

/** Our steps that throw away what their callback returns. */
const TAPS = ['tap', 'tapErr', 'tapNone', 'finally'];

export const noDroppedResult = defineRule({
  description: 'Disallow dropping a Result, or the Option of a step that has no effect',
  messages: {
    result:
      'This drops a Result, so an Err would go unnoticed. Return it, handle it with match or tapErr, or put void before it.',
    list: 'This drops a list of Results, so an Err would go unnoticed. Join them with all, accumulate or traverse and handle that, or put void before it.',
    payload:
      'The Ok that is dropped here holds a Result or a promise, whose failure would go unnoticed. Use andThen for a step that can fail, and AsyncResult for one that is async.',
    callback:
      '{{name}} drops the Result that this callback returns, so an Err would go unnoticed. Use {{mend}}, or handle the error in the callback.',
    ignored:
      'The Ok here holds a Result or a promise, and {{step}} does not look at it, so its failure would pass for a success. Use andThen for a step that can fail, and AsyncResult for one that is async. After try, add andThen((inner) => inner).',
    then: 'This callback has no parameter, so it runs after an Err too, and the error would go unnoticed. Use match, or take the Result and test it.',
    bind: 'Without yield*, bind() does nothing, and the block runs on after {{empty}}. Put yield* before it.',
    option:
      '{{step}} gives a new Option and changes nothing, and that Option is dropped. Use it, or use tap for a side effect.',
  },
  listen(context, types) {
    const losses = new Losses(context, types);
    const unseen = new Unseen(context, types, losses);

    function reportWithVoid(node: Node, messageId: string): void {
      const isAwait = node.type === 'AwaitExpression';
      const operand = isAwait ? context.sourceCode.getText(node) : receiver(context, node);
      context.report({ node, messageId, suggest: rewrite(context, node, `void ${operand}`) });
    }

    function checkStatement(node: Node): void {
      const call = bare(node);
      // A lone `ok(1)` can lose no error, but its `return` has been forgotten.
      const loss = types.isCallOf(call, 'ok') ? 'result' : losses.of(node);
      if (loss) reportWithVoid(node, loss);
      else if (call.type === 'CallExpression') checkStep(node, call);
    }

    function checkStep(node: Node, call: TSESTree.CallExpression): void {
      const method = methodOf(call);
      const member = method && types.called(call, ['bind', ...STEPS]);
      if (!member) return;
      const isOption = familyOf(member) === 'Option';
      if (method.name === 'bind') {
        context.report({ node, messageId: 'bind', data: { empty: isOption ? 'None' : 'an Err' } });
      } else if (isOption && !voidCallbackOf(types, call)) {
        // `no-void-value` reports a step whose callback returns nothing.
        const suggest = method.name === 'map' ? rewrite(context, method.key, 'tap') : [];
        context.report({ node, messageId: 'option', data: { step: method.name }, suggest });
      }
    }

    function checkCallback(call: TSESTree.CallExpression, { name, key, receiver }: Method): void {
      const [node] = call.arguments;
      const isLoop = name === 'forEach' && types.isBuiltIn(key);
      const isTap = TAPS.includes(name) && types.kind(types.present(types.at(receiver)));
      if (!node || !(isLoop || isTap) || !losses.inCallback(node)) return;
      const mend = isLoop ? 'traverse' : 'andThen or orElse';
      context.report({ node, messageId: 'callback', data: { name, mend } });
    }

    function checkLaterStep(call: TSESTree.CallExpression, { name, key, receiver }: Method): void {
      const loses = (failure: Failure) =>
        unseen.ignores({ name, call }, failure) && unseen.in(receiver, failure);
      if (loses('error')) context.report({ node: key, messageId: 'then' });
      else if (loses('payload'))
        context.report({ node: key, messageId: 'ignored', data: { step: name } });
    }

    return {
      ExpressionStatement({ expression }) {
        droppedBy(expression).forEach(checkStatement);
      },
      CallExpression(node) {
        const method = methodOf(node);
        if (!method) return;
        checkCallback(node, method);
        checkLaterStep(node, method);
      },
    };
  },
});
