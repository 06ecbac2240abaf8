import { takeApart } from '../support/collection.js';
import { awaitAll } from './await-all.js';

/** An Option or a Result. */
interface Outcome {
  readonly kind: string;
  readonly value?: unknown;
}

/**
 * Waits for a collection of outcomes, and has `check` look at each. Gives `halt` of the first None
 * or Err, or else `wrap` of their values in the shape of the collection.
 */
export async function combine<O extends Outcome>(
  outcomes: unknown,
  method: string,
  check: (item: unknown) => O,
  wrap: (values: object) => O,
  halt: (stop: O) => O,
): Promise<O> {
  const [items, rebuild] = takeApart(outcomes, method);
  const settled = await awaitAll(items);
  let stop: O | undefined;
  // Each value takes the place of its outcome. Items after a stop are still checked.
  for (let index = 0; index < settled.length; index++) {
    const outcome = check(settled[index]);
    if (stop) continue;
    if (outcome.kind === 'some' || outcome.kind === 'ok') settled[index] = outcome.value;
    else stop = outcome;
  }
  return stop ? halt(stop) : wrap(rebuild(settled));
}
