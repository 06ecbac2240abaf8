import { defineRule, onStep } from '../support/rule.js';

/** The variant that each kind of call needs, the one that it fails on, and the test between them. */
const NEEDS = {
  Option: ['some', 'None', 'isSome()'],
  Result: ['ok', 'an Err', 'isOk()'],
  error: ['err', 'an Ok', 'isErr()'],
} as const;

export const noUncheckedUnwrap = defineRule({
  description: 'Disallow unwrap() and unwrapErr() where the variant is not known',
  messages: {
    unchecked: '{{name}}() fails on {{empty}}. {{check}} first, {{otherwise}}.',
  },
  listen: (context, types) =>
    onStep(types, ({ role, node, name, receiver, key, family, payload, waits }) => {
      if (role !== 'insists' || node.type !== 'CallExpression' || !receiver) return;

      const givesValue = payload === 'returns';
      const [full, empty, test] = NEEDS[givesValue ? family : 'error'];
      const variants = types.variants(types.present(types.at(receiver)));
      if (variants.every((variant) => types.tagOf(variant) === full)) return;

      const check = waits ? `Await it and check ${test}` : `Check ${test}`;
      const otherwise = givesValue
        ? 'use unwrapOr, or say why it cannot happen with expect(reason)'
        : 'or use match';
      context.report({
        node: key,
        messageId: 'unchecked',
        data: { name, empty, check, otherwise },
      });
    }),
});
