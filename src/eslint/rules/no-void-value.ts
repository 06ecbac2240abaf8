import type ts from 'typescript';
import { tapFor, wrapsVoid } from '../support/callbacks.js';
import { rewrite } from '../support/rewrite.js';
import { defineRule, onStep } from '../support/rule.js';
import { accessOf, isStatement, type Node } from '../support/syntax.js';
import type { Types, UsedStep } from '../support/types.js';

/** Whether `type` is a Result that can succeed, but only with void, `undefined` or `null`. */
function succeedsEmpty(types: Types, type: ts.Type | undefined): boolean {
  if (!type || types.kind(type) !== 'Result') return false;
  const values = types.held(type, 'payload');
  return values.length > 0 && values.every((value) => types.isAbsent(value));
}

export const noVoidValue = defineRule({
  description: 'Disallow wrapping the result of a void callback, or a void success, in an Option',
  messages: {
    alwaysNone: 'This callback returns nothing, so the Option is None even when it ran. {{mend}}.',
    emptySuccess:
      'The Ok of this Result holds nothing, so the Option is None even after a success. Ask isOk(), or map the Result to a value first.',
  },
  listen(context, types) {
    function reportCallback(step: UsedStep): void {
      const isTry = step.role === 'tries';
      const better = isTry ? `${step.waits ? 'Async' : ''}Result.try` : tapFor(types, step);
      // With a value, or with a Result, a statement would drop that.
      const mend = isStatement(step.node)
        ? `Use ${better}${isTry ? ', and handle its error' : ''}`
        : `Return a value, or use ${better}`;
      const suggest =
        better === 'tap' && accessOf(step.node) ? rewrite(context, step.key, better) : [];
      context.report({
        node: step.argument as Node,
        messageId: 'alwaysNone',
        data: { mend },
        suggest,
      });
    }

    return onStep(types, (step) => {
      if (wrapsVoid(types, step)) reportCallback(step);
      if (step.role === 'drops error' && succeedsEmpty(types, types.givenTo(step))) {
        context.report({ node: step.argument ?? step.node, messageId: 'emptySuccess' });
      }
    });
  },
});
