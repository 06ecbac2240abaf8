import { answersLate, missesPromise } from '../support/callbacks.js';
import { defineRule, onStep } from '../support/rule.js';
import type { FunctionNode } from '../support/scope.js';
import { returnedBy, type Call, type Node } from '../support/syntax.js';

export const noUnawaitedCallback = defineRule({
  description: 'Disallow a promise where a sync step does not wait for it',
  messages: {
    tap: '{{name}} does not wait for this promise, and leaves a rejection unhandled. Use Async{{family}}.from(…).{{name}}, and await that.{{more}}',
    try: '{{family}}.try does not wait for the promise of this callback, and leaves a rejection unhandled. Use Async{{family}}.try, and await that.',
  },
  listen(context, types) {
    /** Whether `callback` starts some work, and leaves it to run with a `catch` of its own. */
    const catchesItself = (callback: Node) =>
      !!returnedBy(context, callback)?.every((each) => types.builtInAt(each) === 'catch') &&
      !(callback as FunctionNode).async;

    return onStep(types, (step) => {
      const { family, name } = step;
      const isSyncTry = step.role === 'tries' && !step.waits;
      const onError = isSyncTry && (step.node as Partial<Call>).arguments?.[1];
      const isLate = onError && answersLate(types, { ...step, argument: onError });
      if (isLate && !catchesItself(onError)) {
        context.report({ node: onError, messageId: 'try', data: { family } });
      }

      if (!missesPromise(types, step)) return;
      const node = step.argument as Node;
      const givesResult = types
        .answersOf(step)
        .some((promise) => types.kinds(types.awaited(promise)).includes('Result'));
      if (!givesResult && catchesItself(node)) return;
      const more = givesResult ? ' Handle the Err inside the callback, with tapErr.' : '';
      context.report({ node, messageId: 'tap', data: { family, name, more } });
    });
  },
});
