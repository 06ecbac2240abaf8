// Says what to write for a failure that hides in a payload. That depends on how it got there.
import { answersLate, tapFor } from '../../support/callbacks.js';
import type { Node } from '../../support/syntax.js';
import type { Types, UsedStep } from '../../support/types.js';
import type { Failure } from './failure.js';

/** The mend for a `failure` in the payload of `node`, which is dropped or else goes on to a step. */
export function adviceFor(
  types: Types,
  { putBy }: Failure,
  node: Node,
  isDropped: boolean,
): string {
  if (putBy?.input === 'wraps answer') return mendOfStep(types, putBy, isDropped);

  const type = types.present(types.at(node));
  const payloads = types.held(types.awaited(type), 'payload');
  const canFlatten =
    types.kind(type)?.endsWith('Result') && payloads.every((each) => types.kind(each) === 'Result');
  return canFlatten
    ? `Add flatten()${isDropped ? ', and handle its error' : ''}`
    : 'Take the payload out, and await it or test it';
}

function mendOfStep(types: Types, step: UsedStep, isDropped: boolean): string {
  const answers = types.answersOf(step).map((type) => types.awaited(type));
  const kinds = answers.flatMap((type) => types.kinds(type));
  const isAsync = step.waits || answersLate(types, step);
  const instead = `${step.position === 1 ? ' after zip,' : ''} in the place of ${step.name}`;

  if (!kinds.includes('Result')) {
    const isForEffect = isDropped || answers.every((type) => types.isVoid(type));
    if (step.family === 'Option' && isForEffect) return `Use ${tapFor(types, step)}`;
    return `Use ${kinds.includes(step.family) ? 'andThenAsync' : 'mapAsync'}${instead}, and await it`;
  }

  const andThen = isAsync && step.owner !== 'AsyncResult' ? 'andThenAsync' : 'andThen';
  const start = step.waits ? 'AsyncResult' : 'Result';
  const mends = [
    step.role === 'tries'
      ? step.family === 'Result'
        ? 'Add flatten() after try'
        : `Use ${start}.try(…).flatten()`
      : step.family === 'Result'
        ? `Use ${andThen}${instead}`
        : `Make a Result with ${step.owner === 'Option' ? '' : 'an awaited '}okOr, and use ${andThen}${instead}`,
    kinds.some((kind) => kind !== 'Result') && 'Return a Result from each branch',
    (isDropped || step.family === 'Option') && 'Then handle the error',
  ];
  return mends.filter(Boolean).join('. ');
}
