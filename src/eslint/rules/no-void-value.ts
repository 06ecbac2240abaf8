import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { rewrite } from '../support/rewrite.js';
import { defineRule } from '../support/rule.js';
import { methodOf, type Member, type Types } from '../support/types.js';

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

  const results = types.returns(types.at(callback)).map((type) => types.settledBy(member, type));
  const isVoid = results.length > 0 && results.every((type) => types.isVoid(type));
  return isVoid ? { callback, mend } : undefined;
}

/** Whether `type` is a Result that can succeed, but only with void, `undefined` or `null`. */
function succeedsEmpty(types: Types, type: ts.Type | undefined): boolean {
  if (!type || types.kind(type) !== 'Result') return false;
  const values = types
    .variants(type)
    .flatMap((variant) => types.returns(types.property(variant, 'unwrap') as ts.Type))
    .filter((value) => value !== types.checker.getNeverType());
  return values.length > 0 && values.every((value) => types.isAbsent(value));
}

export const noVoidValue = defineRule({
  description: 'Disallow wrapping the result of a void callback, or a void success, in an Option',
  messages: {
    alwaysNone:
      'This callback returns nothing, so the Option is None even when it ran. Return a value, or use {{mend}}.',
    emptySuccess:
      'The Ok of this Result holds nothing, so the Option is None even after a success. Ask isOk(), or map the Result to a value first.',
  },
  listen(context, types) {
    function checkCallback(call: TSESTree.CallExpression): void {
      const found = voidCallbackOf(types, call);
      if (!found) return;
      const { callback, mend } = found;
      const method = methodOf(call);
      const suggest = method && mend === 'tap' ? rewrite(context, method.key, mend) : [];
      context.report({ node: callback, messageId: 'alwaysNone', data: { mend }, suggest });
    }

    function checkResult(node: TSESTree.Node, type: ts.Type | undefined): void {
      if (succeedsEmpty(types, type)) context.report({ node, messageId: 'emptySuccess' });
    }

    return {
      CallExpression(node) {
        checkCallback(node);
        const [result] = node.arguments;
        if (result && types.called(node, ['fromResult'])) checkResult(result, types.at(result));
      },
      'CallExpression > MemberExpression.arguments[property.name="fromResult"]'(
        node: TSESTree.Node,
      ) {
        if (types.isMember(node, 'Option.fromResult')) checkResult(node, types.givenTo(node));
      },
    };
  },
});
