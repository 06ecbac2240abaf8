// Finds the functions whose arguments and results React or Next serializes.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from '../../support/rule.js';
import { variableOf } from '../../support/scope.js';
import type { Node } from '../../support/syntax.js';

/** Also `'use cache: private'` and its like. */
const SERIALIZING = /^use (?:server|cache)(?::|$)/;

/** The `'use server'` or `'use cache'` at the start of a file or of a function's body. */
export function directiveOf(body: Node): string | undefined {
  if (body.type !== 'Program' && body.type !== 'BlockStatement') return undefined;
  return body.body
    .map((statement) => String((statement as { directive?: string }).directive))
    .find((directive) => SERIALIZING.test(directive));
}

/** What a module exports: a function itself where it is in sight, and else the expression. */
export function exportsOf(context: Context): Node[] {
  function follow(node: Node): Node[] {
    if (node.type === 'VariableDeclaration') return node.declarations.flatMap(follow);
    if (node.type === 'VariableDeclarator') return node.init ? follow(node.init) : [];
    const definition = variableOf(context, node)?.defs.at(-1)?.node;
    if (definition?.type === 'FunctionDeclaration') return [definition];
    return [(definition as Partial<TSESTree.VariableDeclarator> | undefined)?.init ?? node];
  }
  return context.sourceCode.ast.body.flatMap((statement) => {
    if (statement.type === 'ExportDefaultDeclaration') return follow(statement.declaration);
    if (statement.type !== 'ExportNamedDeclaration') return [];
    const { declaration, specifiers } = statement;
    return (declaration ? [declaration] : specifiers.map(({ local }) => local)).flatMap(follow);
  });
}
