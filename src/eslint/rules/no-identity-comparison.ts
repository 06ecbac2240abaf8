import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { asArgument, asReceiver, rewrite } from '../support/rewrite.js';
import { defineRule, type Suggestions } from '../support/rule.js';
import type { Kind } from '../support/steps.js';
import { accessOf, type Node } from '../support/syntax.js';

const MENDS: Record<Kind, string> = {
  Option: 'Use equals or isNone()',
  Result: 'Use isOk(), and compare their values or errors',
  AsyncOption: 'Await them, and use equals',
  AsyncResult: 'Await them, and compare their values or errors',
};

const ORDER_MENDS: Record<Kind, string> = {
  Option: 'Compare their values, with unwrapOr to say where None belongs',
  Result: 'Compare their values, with unwrapOr to say where an Err belongs',
  AsyncOption: 'Await them, and compare their values',
  AsyncResult: 'Await them, and compare their values',
};

const SORTS = ['sort', 'toSorted'];

export const noIdentityComparison = defineRule({
  description: 'Disallow comparing two Options, Results or async chains by identity or as text',
  messages: {
    identity:
      'This asks whether the two are one object, so two equal {{kind}}s may differ. {{mend}}.',
    order: 'This orders {{kind}}s by their printed text, where 10 comes before 9. {{mend}}.',
  },
  listen(context, types) {
    const kindAt = (node: Node) => types.kind(types.present(types.at(node)));

    function check(node: Node, a: Node, b: Node, suggest = (): Suggestions => []): void {
      const kind = kindAt(b);
      if (!kind || !kindAt(a)) return;
      const data = { kind, mend: MENDS[kind] };
      context.report({ node, messageId: 'identity', data, suggest: suggest() });
    }

    function byValue(node: TSESTree.BinaryExpression): Suggestions {
      const { left, right, operator } = node;
      if ([left, right].some((side) => types.kind(types.at(side)) !== 'Option')) return [];
      const same = operator.startsWith('=');
      const other = types.isCallOf(right, 'none') ? left : types.isCallOf(left, 'none') && right;
      const code = other
        ? `${asReceiver(context, other)}.${same ? 'isNone' : 'isSome'}()`
        : `${same ? '' : '!'}${asReceiver(context, left)}.equals(${asArgument(context, right)})`;
      return rewrite(context, node, code);
    }

    function checkOrder(node: Node, compared: (ts.Type | undefined)[]): void {
      const kind = compared.flatMap((type) => (type ? types.kinds(type) : [])).find(Boolean);
      if (!kind) return;
      context.report({ node, messageId: 'order', data: { kind, mend: ORDER_MENDS[kind] } });
    }

    return {
      BinaryExpression(node) {
        const { left, right, operator } = node;
        if (/^[!=]==?$/.test(operator)) check(node, left, right, () => byValue(node));
        else if (/^[<>]=?$/.test(operator)) checkOrder(node, [types.at(left), types.at(right)]);
      },
      CallExpression(node) {
        const method = accessOf(node);
        if (!method || !SORTS.includes(method.name) || !types.builtInAt(node)) return;
        if (node.arguments.some((given) => context.sourceCode.getText(given) !== 'undefined'))
          return;
        const lists = types.variants(types.at(method.receiver));
        checkOrder(
          method.key,
          lists.map((list) => list.getNumberIndexType()),
        );
      },
      SwitchCase({ test, parent }) {
        if (test) check(test, parent.discriminant, test);
      },
    };
  },
});
