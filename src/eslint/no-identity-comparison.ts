import type { TSESTree } from '@typescript-eslint/utils';
import { argument, receiver, rewrite } from './rewrite.js';
import { defineRule, type Suggestions } from './rule.js';
import type { Kind } from './types.js';

const MENDS: Record<Kind, string> = {
  Option: 'Use equals or isNone()',
  Result: 'Use isOk(), and compare their values or errors',
  AsyncOption: 'Await them, and use equals',
  AsyncResult: 'Await them, and compare their values or errors',
};

export const noIdentityComparison = defineRule({
  description: 'Disallow comparing two Options, Results or async chains by identity',
  messages: {
    identity:
      'This asks whether the two are one object, so two equal {{kind}}s may differ. {{mend}}.',
  },
  listen(context, types) {
    const kindAt = (node: TSESTree.Node) => types.kind(types.present(types.at(node)));

    function check(
      node: TSESTree.Node,
      a: TSESTree.Node,
      b: TSESTree.Node,
      suggest = (): Suggestions => [],
    ): void {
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
        ? `${receiver(context, other)}.${same ? 'isNone' : 'isSome'}()`
        : `${same ? '' : '!'}${receiver(context, left)}.equals(${argument(context, right)})`;
      return rewrite(context, node, code);
    }

    return {
      BinaryExpression(node) {
        if (/^[!=]==?$/.test(node.operator))
          check(node, node.left, node.right, () => byValue(node));
      },
      SwitchCase({ test, parent }) {
        if (test) check(test, parent.discriminant, test);
      },
    };
  },
});
