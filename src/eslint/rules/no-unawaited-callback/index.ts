import type ts from 'typescript';
import { missesPromise } from '../../support/callbacks.js';
import { defineRule, onStep } from '../../support/rule.js';
import type { FunctionNode } from '../../support/scope.js';
import { branchesOf, returnedBy, type Node } from '../../support/syntax.js';
import type { UsedStep } from '../../support/types.js';
import { uncheckedReads } from '../../support/unchecked-read.js';
import { suggestAsyncClass } from './async-class.js';

export const noUnawaitedCallback = defineRule({
  description: 'Disallow a promise where a sync step does not wait for it',
  messages: {
    try: '{{family}}.try does not wait for this promise, so it reports success and leaves a rejection unhandled. Use {{mend}}.',
    tap: '{{name}} does not wait for this promise, and leaves a rejection unhandled. Use Async{{family}}.from(…).{{name}}, and await that.{{more}}',
    promise:
      'A promise is never absent, and Option.{{name}} does not wait for it, so this gives a Some even where the promise gives nothing. {{mend}}. To hold the promise itself, use some.',
  },
  listen(context, types) {
    const isUncheckedRead = uncheckedReads(context, types);

    /** Which of our classes these promises give, if any. */
    const kindsGivenBy = (promises: ts.Type[]) =>
      promises.flatMap((promise) => types.kinds(types.awaited(promise)));

    /** Whether `callback` starts some work, and leaves it to run with a `catch` of its own. */
    const catchesItself = (callback: Node) =>
      !!returnedBy(context, callback)?.every((each) => types.builtInAt(each) === 'catch') &&
      !(callback as FunctionNode).async;

    function checkCallback(step: UsedStep): void {
      const { family, name } = step;
      const node = step.argument as Node;
      const given = kindsGivenBy(types.answersOf(step));
      const givesResult = given.includes('Result');
      if (step.role !== 'tries') {
        if (!givesResult && catchesItself(node)) return;
        const more = givesResult ? ' Handle the Err inside the callback, with tapErr.' : '';
        context.report({ node, messageId: 'tap', data: { family, name, more } });
      } else if (givesResult || given.includes(family)) {
        const mend = `Async${givesResult ? 'Result' : family}.try(…).flatten()`;
        context.report({ node, messageId: 'try', data: { family, mend } });
      } else {
        const data = { family, mend: `Async${family}.try` };
        context.report({ node, messageId: 'try', data, suggest: suggestAsyncClass(context, step) });
      }
    }

    /** Whether `node` may be absent although its type does not say so. */
    const hidesAbsence = (node: Node | undefined) =>
      !!node && (node.type === 'ChainExpression' || branchesOf(node).some(isUncheckedRead));

    function checkValue(step: UsedStep): void {
      const given = types.givenTo(step);
      const values = step.role === 'lifts' ? types.returns(given) : given ? [given] : [];
      const variants = values.flatMap((type) => types.variants(type));
      if (variants.length === 0 || !variants.every((type) => types.isPromise(type))) return;
      if (!types.tracksAbsence() || hidesAbsence(step.argument)) return;

      const kinds = kindsGivenBy(values);
      const start = kinds.includes('Result')
        ? 'Option.fromResult(await …)'
        : kinds.includes('Option')
          ? 'AsyncOption.from(…)'
          : 'AsyncOption.fromNullable(…)';
      const isPlain = step.role === 'checks' && !!step.argument && !kinds.some(Boolean);
      const mend =
        step.role === 'lifts'
          ? `Write a function that returns ${start} of the call`
          : `${isPlain ? 'Await it first, or start' : 'Start'} with ${start}`;
      const data = { name: step.name, mend };
      context.report({ node: step.argument ?? step.node, messageId: 'promise', data });
    }

    return onStep(types, (step) => {
      if (missesPromise(types, step)) checkCallback(step);
      else if (!step.waits && (step.role === 'checks' || step.role === 'lifts')) checkValue(step);
    });
  },
});
