// The mistakes in a callback that one rule reports, and that the others therefore leave alone.
import type { Types, UsedStep } from './types.js';

/** Whether `step` wraps the answer of its callback in an Option, and that answer is void. */
export function wrapsVoid(types: Types, step: UsedStep): boolean {
  if (step.family !== 'Option' || step.input !== 'wraps answer') return false;
  const answers = types.answersOf(step);
  return answers.length > 0 && answers.every((type) => types.isVoid(type));
}

/** Whether the callback of `step` may return a promise that the step does not wait for. */
export const answersLate = (types: Types, step: UsedStep): boolean =>
  types.answersOf(step).some((type) => types.isThenable(type));

/** Whether `step` is there to cause an effect, and ends before its callback does. */
export const missesPromise = (types: Types, step: UsedStep): boolean =>
  step.input === 'drops answer' && answersLate(types, step);

/** What to write in the place of a step of an Option whose callback is there for its side effect. */
export function tapFor(types: Types, step: UsedStep): string {
  // Only a step that runs its callback for None hands the payload on.
  const tap = step.payload === 'passes' ? 'tapNone' : step.position === 1 ? 'zip and tap' : 'tap';
  const needsChain = step.owner === 'Option' && (step.waits || answersLate(types, step));
  return needsChain ? `${tap} on AsyncOption.from(…), and await that` : tap;
}
