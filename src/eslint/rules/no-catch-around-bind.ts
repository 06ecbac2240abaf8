import type { TSESTree } from '@typescript-eslint/utils';
import { defineRule } from '../support/rule.js';
import { functionAround } from '../support/scope.js';
import { branchesOf, type Node } from '../support/syntax.js';

export const noCatchAroundBind = defineRule({
  description: 'Disallow a catch around bind(), which an Err or a None passes by',
  messages: {
    skipped:
      'This catch does not run when bind() meets {{empty}}, because that is no throw. Clean up in finally, or handle it with {{tap}} or orElse before bind().',
  },
  listen(context, types) {
    const reported = new Set<Node>();

    /** The `catch` clauses of its own function that would see a throw at `node`. */
    function catchesAround(node: Node): TSESTree.CatchClause[] {
      const block = functionAround(context, node);
      const catches = [];
      for (let inner = node; inner.parent && inner !== block; inner = inner.parent) {
        const outer = inner.parent as TSESTree.TryStatement;
        if (outer.block === inner && outer.handler) catches.push(outer.handler);
      }
      return catches;
    }

    return {
      'TryStatement YieldExpression[delegate=true]'(node: TSESTree.YieldExpression) {
        const bind = branchesOf(node.argument as Node)
          .map(types.stepAt)
          .find((step) => step?.role === 'binds');
        if (!bind) return;

        const [empty, tap] = bind.family === 'Option' ? ['None', 'tapNone'] : ['an Err', 'tapErr'];
        for (const clause of catchesAround(node).filter((each) => !reported.has(each))) {
          reported.add(clause);
          const keyword = context.sourceCode.getFirstToken(clause) as TSESTree.Token;
          context.report({ node: keyword, messageId: 'skipped', data: { empty, tap } });
        }
      },
    };
  },
});
