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
  const kind = types.kind(type);
  const canFlatten =
    kind?.endsWith('Result') &&
    types
      .held(types.awaited(type), 'payload')
      .every((each) => types.kind(kind === 'Result' ? each : types.awaited(each)) === 'Result');
  return canFlatten
    ? `Add flatten()${isDropped ? ', and handle its error' : ''}`
    : 'Take the payload out, and await it or test it';
}

function mendOfStep(types: Types, step: UsedStep, isDropped: boolean): string {
  const answers = types.answersOf(step).map((type) => types.awaited(type));
  const kinds = answers.flatMap((type) => types.kinds(type));
  const isAsync = step.waits || answersLate(types, step);

  if (!kinds.includes('Result')) {
    const isForEffect = isDropped || answers.every((type) => types.isVoid(type));
    if (step.family === 'Option' && isForEffect) return `Use ${tapFor(types, step)}`;
    return `Use ${kinds.includes(step.family) ? 'andThenAsync' : 'mapAsync'}${insteadOf(step)}, and await it`;
  }

  const mends = [
    step.role === 'tries' ? mendOfTry(step) : mendOfMap(step, isAsync),
    kinds.some((kind) => kind !== 'Result') && 'Return a Result from each branch',
    (isDropped || step.family === 'Option') && 'Then handle the error',
  ];
  return mends.filter(Boolean).join('. ');
}

const insteadOf = ({ position, name }: UsedStep): string =>
  `${position === 1 ? ' after zip,' : ''} in the place of ${name}`;

function mendOfTry({ family, waits }: UsedStep): string {
  if (family === 'Result') return 'Add flatten() after try';
  return `Use ${waits ? 'AsyncResult' : 'Result'}.try(…).flatten()`;
}

/** For a step whose callback gives a Result, or a promise of one if it `isAsync`. */
function mendOfMap(step: UsedStep, isAsync: boolean): string {
  const andThen =
    isAsync && step.owner !== 'AsyncResult'
      ? `andThenAsync${insteadOf(step)}, and await it`
      : `andThen${insteadOf(step)}`;
  if (step.family === 'Result') return `Use ${andThen}`;
  return `${step.owner === 'Option' ? 'Call' : 'Await'} okOr to get a Result. On that, use ${andThen}`;
}
