import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { defineRule, type Context } from './rule.js';
import { functionAround, variableOf, type FunctionNode } from './scope.js';
import type { Kind, Types } from './types.js';

type Node = TSESTree.Node;

/** Also `'use cache: private'` and its like. */
const SERIALIZING = /^use (?:server|cache)(?::|$)/;

/** A generic type can give a new type at every level, so the search has to end somewhere. */
const MOST_TYPES = 2000;

const CONTAINERS = /^(?:(?:Readonly)?(?:Map|Set)|Promise)$/;

function directiveOf(body: Node): string | undefined {
  const statements = body.type === 'Program' || body.type === 'BlockStatement' ? body.body : [];
  return statements
    .map((statement) => (statement as { directive?: string }).directive ?? '')
    .find((directive) => SERIALIZING.test(directive));
}

/** The types that a serializer meets one level inside a value of `type`. */
function partsOf({ checker }: Types, type: ts.Type): readonly ts.Type[] {
  if (
    checker.isArrayType(type) ||
    checker.isTupleType(type) ||
    CONTAINERS.test(type.getSymbol()?.name ?? '')
  ) {
    return checker.getTypeArguments(type as ts.TypeReference);
  }
  if (type.getProperty('toJSON') || type.getCallSignatures().length > 0) return [];
  return [
    ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
}

/** The first of our classes in `type`, at any depth. */
function leakIn(types: Types, type: ts.Type): Kind | undefined {
  const found = new Set([type]);
  for (const next of found) {
    const kind = types.kinds(next).find(Boolean);
    if (kind || found.size > MOST_TYPES) return kind;
    for (const variant of types.variants(next)) {
      for (const part of partsOf(types, variant)) found.add(part);
    }
  }
  return undefined;
}

/** What a module exports: a function itself where it is in sight, and else the expression. */
function exportsOf(context: Context, program: TSESTree.Program): Node[] {
  const follow = (node: Node): Node[] => {
    if (node.type === 'VariableDeclaration') return node.declarations.flatMap(follow);
    if (node.type === 'VariableDeclarator') return node.init ? follow(node.init) : [];
    const definition = node.type === 'Identifier' && variableOf(context, node)?.defs.at(-1)?.node;
    return definition && definition.type === 'FunctionDeclaration'
      ? [definition]
      : definition && definition.type === 'VariableDeclarator' && definition.init
        ? [definition.init]
        : [node];
  };
  return program.body.flatMap((statement) => {
    if (statement.type === 'ExportDefaultDeclaration') return follow(statement.declaration);
    if (statement.type !== 'ExportNamedDeclaration') return [];
    const { declaration, specifiers } = statement;
    return (declaration ? [declaration] : specifiers.map(({ local }) => local)).flatMap(follow);
  });
}

export const noLeakedOption = defineRule({
  description:
    'Disallow an Option in text, and an Option or Result in what a server function returns',
  messages: {
    text: 'As text, this Option reads Some(…) or None. Unwrap it with unwrapOr or toNullable, or write String(option) if that is meant.',
    returned:
      "What a '{{directive}}' function returns is serialized, so the {{kind}} in this arrives without its methods, or not at all. Return toPlain(…) of mayhap/interop.",
  },
  listen(context, types) {
    const program = context.sourceCode.ast;
    const fileDirective = directiveOf(program);
    const exported = new Set(fileDirective ? exportsOf(context, program) : []);

    function checkText(node: Node): void {
      if (types.kinds(types.at(node)).includes('Option'))
        context.report({ node, messageId: 'text' });
    }

    function checkJoin({ operator, left, right }: { operator: string; left: Node; right: Node }) {
      // `+` with an object always makes text, whatever is on the other side.
      if (operator === '+' || operator === '+=') [left, right].forEach(checkText);
    }

    function checkSent(node: Node, type: ts.Type, directive: string | undefined): void {
      const kind = leakIn(types, types.awaited(type));
      if (kind) context.report({ node, messageId: 'returned', data: { kind, directive } });
    }

    function checkReturned(value: Node, fn: FunctionNode | undefined): void {
      const directive = fn && (directiveOf(fn.body) ?? (exported.has(fn) && fileDirective));
      if (directive) checkSent(value, types.at(value), directive);
    }

    return {
      TemplateLiteral({ expressions }) {
        expressions.forEach(checkText);
      },
      BinaryExpression: checkJoin,
      AssignmentExpression: checkJoin,
      ReturnStatement(node) {
        if (node.argument) checkReturned(node.argument, functionAround(context, node));
      },
      ArrowFunctionExpression(node) {
        if (node.expression) checkReturned(node.body, node);
      },
      Program() {
        // A function that a wrapper makes, as in `withAuth(…)`, has no `return` to report.
        for (const node of exported) {
          if (/Function|^TS.*Declaration$/.test(node.type)) continue;
          for (const type of types.returns(types.at(node))) checkSent(node, type, fileDirective);
        }
      },
    };
  },
});
