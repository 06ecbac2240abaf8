import type { TSESTree } from '@typescript-eslint/utils';
import { rewrite } from './rewrite.js';
import { defineRule } from './rule.js';
import { methodOf, type Member, type Types } from './types.js';

/** The members that wrap what a callback returns in an Option, and what to use in their place. */
const MENDS = new Map<Member | undefined, string>([
  ['Option.map', 'tap'],
  ['Option.try', 'Result.try'],
  ['Option.zipWith', 'zip and tap'],
  ['Option.mapAsync', "AsyncOption's tap"],
  ['AsyncOption.map', 'tap'],
  ['AsyncOption.try', 'AsyncResult.try'],
]);

/** The callback of `call`, and the mend, if it returns nothing and `call` wraps that in an Option. */
export function voidCallbackOf(
  types: Types,
  call: TSESTree.CallExpression,
): { callback: TSESTree.Node; mend: string } | undefined {
  const member = types.called(call, ['map', 'mapAsync', 'try', 'zipWith']);
  const mend = MENDS.get(member);
  const callback = call.arguments[member === 'Option.zipWith' ? 1 : 0];
  if (!member || !mend || !callback) return undefined;

  const results = types
    .returns(types.at(callback))
    .map((type) => (member.includes('Async') ? types.awaited(type) : type));
  const isVoid = results.length > 0 && results.every((type) => types.isVoid(type));
  return isVoid ? { callback, mend } : undefined;
}

export const noVoidValue = defineRule({
  description: 'Disallow wrapping the result of a void callback in an Option',
  messages: {
    alwaysNone:
      'This callback returns nothing, so the Option is None even when it ran. Return a value, or use {{mend}}.',
  },
  listen: (context, types) => ({
    CallExpression(node) {
      const found = voidCallbackOf(types, node);
      if (!found) return;
      const { callback, mend } = found;
      const method = methodOf(node);
      const suggest = method && mend === 'tap' ? rewrite(context, method.key, mend) : [];
      context.report({ node: callback, messageId: 'alwaysNone', data: { mend }, suggest });
    },
  }),
});
