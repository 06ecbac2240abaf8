import { asReceiver, rewrite } from '../support/rewrite.js';
import { defineRule } from '../support/rule.js';
import { functionAround } from '../support/scope.js';
import { familyOf, type Family } from '../support/steps.js';
import type { Node } from '../support/syntax.js';

export const noUnboundOption = defineRule({
  description: 'Require bind() on what a block yields',
  messages: {
    yield:
      'Without bind(), yield* does not give the value of this {{kind}} or end the block. Write yield* {{mend}}.bind().',
  },
  listen(context, types) {
    // A generator may be written before or after the `gen` that runs it, so judge at the end.
    const families = new Map<Node | undefined, Family>();
    const delegated: Node[] = [];

    function checkYield(node: Node, family: Family | undefined): void {
      const kind = types.kind(types.at(node));
      // Outside a block, `yield* option` is a plain walk over its zero or one values.
      if (!kind || (kind === 'Option' && !family)) return;
      const fits = !family || familyOf(kind) === family;
      const mend = fits
        ? kind.replace('Async', '').toLowerCase()
        : family === 'Option'
          ? 'Option.fromResult(result)'
          : 'option.okOr(error)';
      const suggest = fits ? rewrite(context, node, `${asReceiver(context, node)}.bind()`) : [];
      context.report({ node, messageId: 'yield', data: { kind, mend }, suggest });
    }

    return {
      CallExpression(node) {
        const gen = types.stepAt(node);
        if (gen?.role !== 'runs block' || !gen.argument) return;
        for (const signature of types.at(gen.argument).getCallSignatures()) {
          const written = types.services.tsNodeToESTreeNodeMap.get(signature.getDeclaration()) as
            Node | undefined;
          if (written) families.set(written, gen.family);
        }
      },
      YieldExpression({ delegate, argument }) {
        if (delegate) delegated.push(argument);
      },
      'Program:exit'() {
        const around = (node: Node) => functionAround(context, node.parent as Node);
        // A generator that binds is a block too, or a part of one, wherever it is run.
        for (const node of delegated) {
          const step = types.stepAt(node);
          if (step?.role !== 'binds' || families.has(around(node))) continue;
          families.set(around(node), step.family);
        }
        for (const node of delegated) checkYield(node, families.get(around(node)));
      },
    };
  },
});
