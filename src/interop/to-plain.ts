import { getterForwarder } from './getters.js';
import type { Plain } from './plain.js';
import { survey, type Found, type Survey } from './survey.js';

/**
 * Unwraps a whole reply, row or log record, for code that reads fields and never calls `toJSON`. At
 * any depth, an Option becomes its value or `null`, and a Result a plain `{ kind, value }` or
 * `{ kind, error }`. It copies exactly the objects from which one of those can be reached, cycles
 * included, and keeps all others. Its cost follows all that can be reached.
 *
 * @throws TypeError for an async chain, or more than 100,000 levels.
 * @example
 * ```ts
 * toPlain({ name: some('Ada'), tags: [none()] }); // => { name: 'Ada', tags: [ null ] }
 * toPlain(ok(some(1))); // => { kind: 'ok', value: 1 }
 * ```
 */
export function toPlain<T>(value: T): Plain<T>;
export function toPlain(value: unknown): unknown {
  return makePlain(value, undefined);
}

/** `first` is given for the value of a getter, which so shares the copies of the first call. */
function makePlain(value: unknown, first: Survey | undefined): unknown {
  // In a list, the value is a held one like any other.
  const list = [value];
  const all = survey(list, first);

  // Whatever holds a copy must be copied too, and so joins the list while that is being read.
  const copied = [...all.values()].filter((found) => found.mustBeCopied);
  for (const { draft, places } of copied) {
    for (const { holder, slots, key } of places) {
      slots[key] = draft.copy;
      if (!holder.mustBeCopied) copied.push(holder);
      holder.mustBeCopied = true;
    }
  }

  const forwardGetters = getterForwarder((got) => makePlain(got, first ?? all));
  for (const { original, draft } of copied) {
    draft.finish?.();
    forwardGetters(draft.copy, original);
  }
  return ((all.get(list) as Found).draft.copy as unknown[])[0];
}
