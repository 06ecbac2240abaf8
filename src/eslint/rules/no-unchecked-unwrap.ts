import { defineRule } from '../support/rule.js';
import { familyOf, methodOf } from '../support/types.js';

export const noUncheckedUnwrap = defineRule({
  description: 'Disallow unwrap() where the value is not known to be a Some or an Ok',
  messages: {
    unchecked:
      'unwrap() fails on {{empty}}. Check {{test}} first, use unwrapOr, or say why it cannot happen with expect(reason).',
  },
  listen: (context, types) => ({
    CallExpression(node) {
      const method = methodOf(node);
      const member = method && types.called(node, ['unwrap']);
      if (!member) return;

      const isNarrowed = types.variants(types.present(types.at(method.receiver))).every((type) => {
        const tag = types.property(type, 'kind');
        return tag?.isStringLiteral() && (tag.value === 'some' || tag.value === 'ok');
      });
      if (isNarrowed) return;

      const [empty, test] =
        familyOf(member) === 'Option' ? ['None', 'isSome()'] : ['an Err', 'isOk()'];
      context.report({ node: method.key, messageId: 'unchecked', data: { empty, test } });
    },
  }),
});
