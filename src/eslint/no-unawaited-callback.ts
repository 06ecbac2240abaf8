import type { TSESTree } from '@typescript-eslint/utils';
import { rewrite } from './rewrite.js';
import { defineRule, type Context, type Suggestions } from './rule.js';
import { methodOf } from './types.js';
import { variableOf } from './unchecked-read.js';

/** Suggests the class `name` for the class `owner`, and imports it where that is needed. */
function useClass(context: Context, owner: TSESTree.Node, name: string): Suggestions {
  if (owner.type === 'MemberExpression' && !owner.computed)
    return rewrite(context, owner.property, name);
  const specifier = variableOf(context, owner)?.defs[0]?.node;
  if (specifier?.type !== 'ImportSpecifier') return [];
  return rewrite(context, owner, name).map((suggestion) => ({
    ...suggestion,
    fix: (fixer) => [
      fixer.replaceText(owner, name),
      ...(variableOf(context, owner, name) ? [] : [fixer.insertTextBefore(specifier, `${name}, `)]),
    ],
  }));
}

export const noUnawaitedCallback = defineRule({
  description: 'Disallow an async callback where nothing waits for it',
  messages: {
    try: '{{kind}}.try does not wait for this promise, so it reports success and leaves a rejection unhandled. Use Async{{kind}}.try.',
    tap: '{{name}} does not wait for this promise, and leaves a rejection unhandled. Use Async{{kind}}.from(…).{{name}}, and await that.',
  },
  listen: (context, types) => ({
    CallExpression(node) {
      const [callback] = node.arguments;
      const member = callback && types.called(node, ['try', 'tap', 'tapNone', 'tapErr']);
      if (!member || member.startsWith('Async')) return;

      const isAsync = types
        .returns(types.at(callback))
        .flatMap((type) => types.variants(type))
        .some((type) => types.property(type, 'then')?.getCallSignatures().length);
      if (!isAsync) return;

      const [kind, name] = member.split('.') as [string, string];
      const owner = name === 'try' && methodOf(node)?.receiver;
      context.report({
        node: callback,
        messageId: name === 'try' ? 'try' : 'tap',
        data: { kind, name },
        suggest: owner ? useClass(context, owner, `Async${kind}`) : [],
      });
    },
  }),
});
