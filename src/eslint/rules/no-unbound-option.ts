import type ts from 'typescript';
import { Intent } from '../support/intent.js';
import { asReceiver, rewrite } from '../support/rewrite.js';
import { defineRule } from '../support/rule.js';
import { functionAround } from '../support/scope.js';
import { familyOf, type Family } from '../support/steps.js';
import type { Node } from '../support/syntax.js';
import type { UsedStep } from '../support/types.js';

export const noUnboundOption = defineRule({
  description: 'Require bind() on what a block yields or returns',
  messages: {
    yield:
      'Without bind(), yield* does not give the value of this {{kind}} or end the block. Write yield* {{mend}}.bind().',
    return:
      'A block wraps what it returns, so this gives a Some that holds an Option, even for None. Write return yield* option.bind().',
  },
  listen(context, types) {
    const intent = new Intent(context, types);
    // A generator may be written before or after the `gen` that runs it, so judge at the end.
    const blocks = new Map<Node | undefined, UsedStep>();
    const delegated: Node[] = [];
    const returned: Node[] = [];

    const nests = (type: ts.Type, gen: UsedStep) =>
      gen.family === 'Option' &&
      types.kinds(types.takenBy(gen, type)).some((kind) => kind?.endsWith('Option')) &&
      !intent.isMeant(gen.node);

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

    function checkReturn(node: Node, gen: UsedStep | undefined): void {
      if (!gen || !nests(types.at(node), gen)) return;
      const code = `yield* ${asReceiver(context, node)}.bind()`;
      const suggest = types.kind(types.at(node)) ? rewrite(context, node, code) : [];
      context.report({ node, messageId: 'return', suggest });
    }

    return {
      CallExpression(node) {
        const gen = types.stepAt(node);
        if (gen?.role !== 'runs block' || !gen.argument) return;
        const body = gen.argument;
        for (const signature of types.at(body).getCallSignatures()) {
          const { tsNodeToESTreeNodeMap } = types.services;
          const written = tsNodeToESTreeNodeMap.get(signature.getDeclaration()) as Node | undefined;
          if (written && 'generator' in written && written.generator) {
            blocks.set(written, gen);
            continue;
          }
          // The generator is out of sight, but its type tells what it returns.
          const [, result] = (signature.getReturnType() as ts.TypeReference).typeArguments ?? [];
          if (result && nests(result, gen)) context.report({ node: body, messageId: 'return' });
        }
      },
      YieldExpression({ delegate, argument }) {
        if (delegate) delegated.push(argument);
      },
      ReturnStatement(node) {
        if (node.argument && functionAround(context, node)?.generator) returned.push(node.argument);
      },
      'Program:exit'() {
        const around = (node: Node) => functionAround(context, node.parent as Node);
        const families = new Map([...blocks].map(([body, gen]) => [body, gen.family]));
        // A generator that binds is a block too, or a part of one, wherever it is run.
        for (const node of delegated) {
          const step = types.stepAt(node);
          if (step?.role !== 'binds' || families.has(around(node))) continue;
          families.set(around(node), step.family);
        }
        for (const node of delegated) checkYield(node, families.get(around(node)));
        for (const node of returned) checkReturn(node, blocks.get(around(node)));
      },
    };
  },
});
