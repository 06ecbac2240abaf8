import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { asArgument, asReceiver, rewrite } from '../../support/rewrite.js';
import { defineRule, type Suggestions } from '../../support/rule.js';
import { variableOf } from '../../support/scope.js';
import type { Kind } from '../../support/steps.js';
import { accessOf, type Node } from '../../support/syntax.js';
import { holdsNew, isNew } from './new-values.js';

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

/** The methods of arrays, Maps and Sets that compare their first argument by identity. */
const LOOK_UPS = ['includes', 'indexOf', 'lastIndexOf', 'has', 'get', 'delete', 'add'];

export const noIdentityComparison = defineRule({
  description: 'Disallow comparing two Options, Results or async chains by identity or as text',
  messages: {
    identity:
      'This asks whether the two are one object, so two equal {{kind}}s may differ. {{mend}}.',
    lookUp:
      'A new {{kind}} is never the same object as another, so a collection cannot tell that they are equal. Use the bare value.',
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

    /** A chain is left alone, because a Set of chains is how code keeps track of running work. */
    function checkLookUp(node: Node, type: ts.Type | undefined, isMadeHere: () => boolean): void {
      const kind = type && types.kind(type);
      if (kind && !kind.startsWith('Async') && isMadeHere())
        context.report({ node, messageId: 'lookUp', data: { kind } });
    }

    return {
      'NewExpression[callee.name="Set"][arguments.length=1]'(node: TSESTree.NewExpression) {
        const [list] = node.arguments as [Node];
        if (variableOf(context, node.callee)?.defs.length) return;
        checkLookUp(list, types.at(list).getNumberIndexType(), () =>
          holdsNew(context, types, list),
        );
      },
      BinaryExpression(node) {
        const { left, right, operator } = node;
        if (/^[!=]==?$/.test(operator)) check(node, left, right, () => byValue(node));
        else if (/^[<>]=?$/.test(operator)) checkOrder(node, [types.at(left), types.at(right)]);
      },
      CallExpression(node) {
        const method = accessOf(node);
        const [first] = node.arguments;
        if (first && LOOK_UPS.includes(method?.name as string) && types.builtInAt(node)) {
          checkLookUp(first, types.at(first), () => isNew(types, first));
        }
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
