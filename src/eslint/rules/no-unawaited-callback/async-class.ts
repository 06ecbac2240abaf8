// Suggests `AsyncResult.try` in the place of `Result.try`, and likewise for an Option.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { rewrite } from '../../support/rewrite.js';
import type { Context, Suggestions } from '../../support/rule.js';
import { variableOf } from '../../support/scope.js';
import type { Call, Node } from '../../support/syntax.js';
import type { UsedStep } from '../../support/types.js';

export function suggestAsyncClass(
  context: Context,
  { node, receiver, family }: UsedStep,
): Suggestions {
  return receiver && !isRead(context, node as Call)
    ? useClass(context, receiver, `Async${family}`)
    : [];
}

/** The import from mayhap that defines a variable, unless it is only that of a type. */
function importOf(variable: TSESLint.Scope.Variable | undefined): Node | undefined {
  const specifier = variable?.defs[0]?.node;
  if (specifier?.type !== 'ImportSpecifier') return undefined;
  const { source, importKind } = specifier.parent as TSESTree.ImportDeclaration;
  const isValue = importKind === 'value' && specifier.importKind === 'value';
  return isValue && source.value === 'mayhap' ? specifier : undefined;
}

/** Suggests the class `name` for the class `owner`, and imports it where that is needed. */
function useClass(context: Context, owner: Node, name: string): Suggestions {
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
function isRead(context: Context, { parent }: Call): boolean {
  if (parent.type !== 'VariableDeclarator') {
    return parent.type !== 'ExpressionStatement' && parent.type !== 'UnaryExpression';
  }
  const isExported = parent.parent.parent.type === 'ExportNamedDeclaration';
  return isExported || variableOf(context, parent.id)?.references.length !== 1;
}
