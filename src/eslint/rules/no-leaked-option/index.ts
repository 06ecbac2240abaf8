import type ts from 'typescript';
import { leakIn, leakingGetterIn } from './holdings.js';
import { declaresOur, yieldedBy } from '../../support/declarations.js';
import { defineRule } from '../../support/rule.js';
import { functionAround, type FunctionNode } from '../../support/scope.js';
import { directiveOf, exportsOf } from './server-functions.js';
import type { Types } from '../../support/types.js';
import { accessOf, isFunction, isOneOf, type Node } from '../../support/syntax.js';

const isDeclaration = isOneOf(
  'ClassDeclaration',
  'TSDeclareFunction',
  'TSEnumDeclaration',
  'TSInterfaceDeclaration',
  'TSModuleDeclaration',
  'TSTypeAliasDeclaration',
);

/** The types of all the parameters of a function. */
function parametersOf(types: Types, fn: ts.Type | undefined): ts.Type[] {
  return types
    .signatures(fn)
    .flatMap((signature) => signature.parameters)
    .map((parameter) => types.checker.getTypeOfSymbol(parameter));
}

export const noLeakedOption = defineRule({
  description: 'Disallow an Option or a Result where it becomes text or is serialized',
  messages: {
    text: 'As text, this Option reads Some(…) or None. Unwrap it with unwrapOr or toNullable, or write String(option) if that is meant.',
    returned:
      "What a '{{directive}}' function returns is serialized, so the {{kind}} in this arrives without its methods, or not at all. Return toPlain(…) of mayhap/interop.",
    yielded:
      "What a '{{directive}}' function yields is serialized, so the {{kind}} in this arrives without its methods, or not at all. Yield toPlain(…) of mayhap/interop.",
    parameter:
      "The arguments of a '{{directive}}' function are serialized, so the {{kind}} in this arrives without its methods, or not at all. Take plain data, and wrap it inside the function.",
    getter:
      'toPlain does not see the {{kind}} behind the getter {{getter}}, and no field of that instance holds one, so it stays wrapped. Pass the value of the getter as a field.',
  },
  listen(context, types) {
    const fileDirective = directiveOf(context.sourceCode.ast);
    const exported = new Set(fileDirective ? exportsOf(context) : []);

    const directiveFor = (fn: FunctionNode | undefined) =>
      fn && (directiveOf(fn.body) ?? (exported.has(fn) ? fileDirective : undefined));

    const isToPlain = (signature: ts.Signature | undefined) =>
      declaresOur(types.program, 'toPlain', signature?.declaration);

    function checkText(node: Node): void {
      if (types.kinds(types.at(node)).includes('Option')) {
        context.report({ node, messageId: 'text' });
      }
    }

    function checkJoin({ operator, left, right }: { operator: string; left: Node; right: Node }) {
      // `+` with an object always makes text, whatever is on the other side.
      if (operator === '+' || operator === '+=') [left, right].forEach(checkText);
    }

    /** Reports `node` once, if a function with `directive` sends one of our classes through it. */
    function checkSent(
      node: Node,
      messageId: string,
      directive: string | undefined,
      sent = () => [types.at(node)],
    ): void {
      if (!directive) return;
      const kind = sent()
        .map((type) => leakIn(types, types.awaited(type)))
        .find(Boolean);
      if (kind) context.report({ node, messageId, data: { kind, directive } });
    }

    function checkGetters(node: Node, type: ts.Type): void {
      const data = leakingGetterIn(types, type);
      if (data) context.report({ node, messageId: 'getter', data });
    }

    return {
      TemplateLiteral({ expressions, parent }) {
        // The table of a test, and a tag that is declared to take Options, make no text of them.
        if ('tag' in parent && accessOf(parent.tag)?.name === 'each') return;
        for (const node of expressions) {
          const wanted = types.expectedAt(node);
          if (!wanted || !types.kinds(wanted).includes('Option')) checkText(node);
        }
      },
      BinaryExpression: checkJoin,
      AssignmentExpression: checkJoin,
      ':function'(fn: FunctionNode) {
        const directive = directiveFor(fn);
        for (const parameter of fn.params) checkSent(parameter, 'parameter', directive);
        if (fn.expression) checkSent(fn.body, 'returned', directive);
      },
      ReturnStatement(node) {
        const directive = directiveFor(functionAround(context, node));
        if (node.argument) checkSent(node.argument, 'returned', directive);
      },
      YieldExpression(node) {
        const { argument, delegate } = node;
        if (!argument) return;
        const sent = () =>
          types
            .variants(types.at(argument))
            .flatMap((type) => (delegate ? yieldedBy(types.checker, type) : type));
        checkSent(argument, 'yielded', directiveFor(functionAround(context, node)), sent);
      },
      Program() {
        // A function that a wrapper makes, as in `withAuth(…)`, has only its type to go by.
        for (const node of exported) {
          if (isFunction(node) || isDeclaration(node)) continue;
          checkSent(node, 'parameter', fileDirective, () => parametersOf(types, types.at(node)));
          checkSent(node, 'returned', fileDirective, () => types.returns(types.at(node)));
        }
      },
      CallExpression(node) {
        const [first] = node.arguments;
        if (!first) return;
        if (isToPlain(types.signatureOf(node))) checkGetters(first, types.at(first));
        else if (!isFunction(first) && types.signatures(types.at(first)).some(isToPlain)) {
          // As in `rows.map(toPlain)`, the place says what the callback is given.
          const [item] = parametersOf(types, types.expectedAt(first));
          if (item) checkGetters(first, item);
        }
      },
    };
  },
});
