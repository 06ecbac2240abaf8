// Looks ahead from a value: what does the next step do with a failure, and does any code see it?
import type { Handling } from '../../support/steps.js';
import { isStatement, nextAccessOf, type Node } from '../../support/syntax.js';
import type { Types, UsedStep } from '../../support/types.js';
import { anyStepAt } from './built-ins.js';
import { isHidden, isRejection, type Failure } from './failure.js';

/** What `step` does with this `failure` of its receiver, given the callback that it has. */
export function handlingOf(types: Types, step: UsedStep, failure: Failure): Handling {
  const handling = isHidden(failure) ? step.payload : step.error;
  // A callback for the error runs only for an Err, and so learns of it even with no parameter.
  if (!isHidden(failure) && step.role !== 'continues') return handling;
  if (handling !== 'gives' && handling !== 'shows') return handling;

  const callback = types.callbackOf(step);
  // As in `then(null, onRejection)`.
  if (callback && types.isAbsent(callback)) return 'passes';
  if (!types.takesNothing(callback)) return handling;
  return handling === 'shows' ? 'passes' : 'ignores';
}

/** What sees this `failure` of the value at `use`, if anything may. */
export function watcherAt(types: Types, use: Node, failure: Failure): Failure['seenBy'] {
  // Any other use of a promise may wait for it.
  if (isRejection(failure)) return 'other code';
  const next = nextAccessOf(use);
  if (!next) return isStatement(use) ? undefined : 'other code';

  const step = anyStepAt(types, next);
  const handling = step && handlingOf(types, step, failure);
  if (handling === 'passes') return watcherAt(types, next, failure);
  if (handling === 'tests') return 'a test';
  return handling === 'ignores' ? undefined : 'other code';
}
