import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { rewrite } from '../support/rewrite.js';
import { defineRule, type Context, type Suggestions } from '../support/rule.js';
import { variableOf } from '../support/scope.js';
import { methodOf } from '../support/types.js';

/** The import from mayhap that defines a variable, unless it is only that of a type. */
function importOf(variable: TSESLint.Scope.Variable | undefined): TSESTree.Node | undefined {
  const specifier = variable?.defs[0]?.node;
  if (specifier?.type !== 'ImportSpecifier') return undefined;
  const { source, importKind } = specifier.parent as TSESTree.ImportDeclaration;
  const isValue = importKind === 'value' && specifier.importKind === 'value';
  return isValue && source.value === 'mayhap' ? specifier : undefined;
}

/** Suggests the class `name` for the class `owner`, and imports it where that is needed. */
function useClass(context: Context, owner: TSESTree.Node, name: string): Suggestions {
  if (owner.type === 'MemberExpression' && !owner.computed) {
    const isOurs =
      variableOf(context, owner.object)?.defs[0]?.node.type === 'ImportNamespaceSpecifier';
    return isOurs ? rewrite(context, owner.property, name) : [];
  }
  const existing = variableOf(context, owner, name);
  if (existing) return importOf(existing) ? rewrite(context, owner, name) : [];

  const specifier = importOf(variableOf(context, owner));
  if (!specifier) return [];
  return rewrite(context, owner, name).map((suggestion) => ({
    ...suggestion,
    fix: (fixer) => [
      fixer.replaceText(owner, name),
      fixer.insertTextBefore(specifier, `${name}, `),
    ],
  }));
}

/** Whether code reads the value of `call`. That code was written for a sync one, and may not compile. */
function isRead(context: Context, { parent }: TSESTree.CallExpression): boolean {
  if (parent.type !== 'VariableDeclarator') {
    return parent.type !== 'ExpressionStatement' && parent.type !== 'UnaryExpression';
  }
  const isExported = parent.parent.parent.type === 'ExportNamedDeclaration';
  return isExported || variableOf(context, parent.id)?.references.length !== 1;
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

      if (!types.returns(types.at(callback)).some((type) => types.isThenable(type))) return;

      const [kind, name] = member.split('.') as [string, string];
      const owner = name === 'try' && !isRead(context, node) && methodOf(node)?.receiver;
      context.report({
        node: callback,
        messageId: name === 'try' ? 'try' : 'tap',
        data: { kind, name },
        suggest: owner ? useClass(context, owner, `Async${kind}`) : [],
      });
    },
  }),
});
