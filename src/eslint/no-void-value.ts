import { rewrite } from './rewrite.js';
import { defineRule } from './rule.js';
import { methodOf, type Member } from './types.js';

/** The members that wrap what a callback returns in an Option, and what to use in their place. */
const MENDS = new Map<Member | undefined, string>([
  ['Option.map', 'tap'],
  ['Option.try', 'Result.try'],
  ['Option.zipWith', 'zip and tap'],
  ['Option.mapAsync', "AsyncOption's tap"],
  ['AsyncOption.map', 'tap'],
  ['AsyncOption.try', 'AsyncResult.try'],
]);

export const noVoidValue = defineRule({
  description: 'Disallow wrapping the result of a void callback in an Option',
  messages: {
    alwaysNone:
      'This callback returns nothing, so the Option is None even when it ran. Return a value, or use {{mend}}.',
  },
  listen: (context, types) => ({
    CallExpression(node) {
      const member = types.called(node, ['map', 'mapAsync', 'try', 'zipWith']);
      const mend = MENDS.get(member);
      const callback = node.arguments[member === 'Option.zipWith' ? 1 : 0];
      if (!member || !mend || !callback) return;

      const results = types
        .returns(types.at(callback))
        .map((type) => (member.includes('Async') ? types.awaited(type) : type));
      if (results.length === 0 || !results.every((type) => types.isVoid(type))) return;

      const method = methodOf(node);
      const suggest = method && mend === 'tap' ? rewrite(context, method.key, mend) : [];
      context.report({ node: callback, messageId: 'alwaysNone', data: { mend }, suggest });
    },
  }),
});
