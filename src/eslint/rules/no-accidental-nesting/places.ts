// Follows a value forward, through the `const` that takes it and the steps that hand it on.
import type { Context } from '../../support/rule.js';
import { isPrivateConst, usesOf } from '../../support/scope.js';
import { nextAccessOf, withWrappers, type Node } from '../../support/syntax.js';
import type { Types, UsedStep } from '../../support/types.js';

/** One use of a value. */
export interface Place {
  node: Node;
  /** The step that is called on it there. */
  step: UsedStep | undefined;
}

/**
 * Each use of the `values`. It goes on after a step for which `handsOn` is true, and with any value that
 * the caller adds meanwhile. They are a set, because a variable can name itself.
 */
export function* placesOf(
  context: Context,
  types: Types,
  values: Set<Node>,
  handsOn: (step: UsedStep) => boolean,
): Generator<Place> {
  for (const value of values) {
    const node = withWrappers(value);
    const holder = node.parent as Node;
    if (isPrivateConst(holder) && holder.id.type === 'Identifier' && !holder.id.typeAnnotation) {
      for (const use of context.sourceCode.getDeclaredVariables(holder).flatMap(usesOf))
        values.add(use);
      continue;
    }
    const next = nextAccessOf(node);
    const step = next?.type === 'CallExpression' ? types.stepAt(next) : undefined;
    yield { node, step };
    if (step && handsOn(step)) values.add(step.node);
  }
}

export const handsOnPayload = ({ payload }: UsedStep): boolean =>
  payload === 'passes' || payload === 'shows';
