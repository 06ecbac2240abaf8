import { defineRule, onStep } from '../support/rule.js';

export const noUncheckedUnwrap = defineRule({
  description: 'Disallow unwrap() where the value is not known to be a Some or an Ok',
  messages: {
    unchecked:
      'unwrap() fails on {{empty}}. {{check}} first, use unwrapOr, or say why it cannot happen with expect(reason).',
  },
  listen: (context, types) =>
    onStep(types, ({ role, node, receiver, key, family, waits }) => {
      if (role !== 'insists' || node.type !== 'CallExpression' || !receiver) return;

      const [full, empty, test] =
        family === 'Option' ? ['some', 'None', 'isSome()'] : ['ok', 'an Err', 'isOk()'];
      const variants = types.variants(types.present(types.at(receiver)));
      if (variants.every((variant) => types.tagOf(variant) === full)) return;

      const check = waits ? `Await it and check ${test}` : `Check ${test}`;
      context.report({ node: key, messageId: 'unchecked', data: { empty, check } });
    }),
});
