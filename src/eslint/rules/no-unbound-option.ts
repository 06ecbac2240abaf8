import type ts from 'typescript';
import { asReceiver, rewrite } from '../support/rewrite.js';
import { defineRule } from '../support/rule.js';
import { functionAround } from '../support/scope.js';
import { familyOf, type Family, type Step } from '../support/steps.js';
import { nextAccessOf, type Node } from '../support/syntax.js';

/** What a generator's yields and returns must fit: the `gen` that it is given to. */
interface Block {
  gen: Step;
  /** A `flatten` after the block shows that it is meant to return Options. */
  mayNest: boolean;
}

export const noUnboundOption = defineRule({
  description: 'Require bind() on what a block yields or returns',
  messages: {
    yield:
      'Without bind(), yield* does not give the value of this {{kind}} or end the block. Write yield* {{mend}}.bind().',
    return:
      'A block wraps what it returns, so this gives a Some that holds an Option, even for None. Write return yield* option.bind().',
  },
  listen(context, types) {
    // A generator may be written before or after the `gen` that runs it, so judge at the end.
    const blocks = new Map<Node | undefined, Block>();
    const delegated: Node[] = [];
    const returned: Node[] = [];

    const nests = (type: ts.Type, { gen, mayNest }: Block) =>
      gen.family === 'Option' &&
      !mayNest &&
      types.kinds(types.takenBy(gen, type)).some((kind) => kind?.endsWith('Option'));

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

    function checkReturn(node: Node, block: Block | undefined): void {
      if (!block || !nests(types.at(node), block)) return;
      const code = `yield* ${asReceiver(context, node)}.bind()`;
      const suggest = types.kind(types.at(node)) ? rewrite(context, node, code) : [];
      context.report({ node, messageId: 'return', suggest });
    }

    return {
      CallExpression(node) {
        const gen = types.stepAt(node);
        if (gen?.role !== 'runs block' || !gen.argument) return;
        const [body, next] = [gen.argument, nextAccessOf(node)];
        const block = { gen, mayNest: !!next && types.stepAt(next)?.payload === 'flattens' };
        for (const signature of types.at(body).getCallSignatures()) {
          const { tsNodeToESTreeNodeMap } = types.services;
          const written = tsNodeToESTreeNodeMap.get(signature.getDeclaration()) as Node | undefined;
          if (written && 'generator' in written && written.generator) {
            blocks.set(written, block);
            continue;
          }
          // The generator is out of sight, but its type tells what it returns.
          const [, result] = (signature.getReturnType() as ts.TypeReference).typeArguments ?? [];
          if (result && nests(result, block)) context.report({ node: body, messageId: 'return' });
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
        const families = new Map([...blocks].map(([body, { gen }]) => [body, gen.family]));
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
