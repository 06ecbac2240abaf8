import { getterForwarder } from './getters.js';
import type { Plain } from './plain.js';
import { survey, type Found, type Survey } from './survey.js';

/**
 * Unwraps your own data, for code that reads fields and never calls `toJSON`. At any depth, an Option
 * becomes its value or `null`, and a Result a plain `{ kind, value }` or `{ kind, error }`. It copies
 * the objects from which one of those can be reached, cycles included, and keeps all others. It reads
 * all that can be reached, so never hand it a request, a response or a client.
 *
 * @throws TypeError for an async chain, for two keys of a Map that unwrap to one, and for more than
 * 100,000 levels along the shortest way. A way through a getter or a lazy Option may not count.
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

/** What a call has made plain, and what the getters of its copies have made plain since. */
interface Memory {
  readonly ofCall: Survey;
  readonly ofGetters: WeakMap<object, object>;
}

const plainOf = (found: Found): object => (found.mustBeCopied ? found.draft.copy : found.original);

function recall({ ofCall, ofGetters }: Memory, original: object): object | undefined {
  const found = ofCall.get(original);
  return found ? plainOf(found) : ofGetters.get(original);
}

/**
 * `earlier` is given for the value of a getter. Without it, a loop that reads `copy.lines[index]`
 * would walk all the lines at each turn.
 */
function makePlain(value: unknown, earlier: Memory | undefined): unknown {
  // In a list, the value is a held one like any other.
  const list = [value];
  const all = survey(list, earlier && ((original) => recall(earlier, original)));

  // Whatever holds a copy must be copied too, and so joins the list while that is being read.
  const copied = [...all.values()].filter((found) => found.mustBeCopied);
  for (const { draft, places } of copied) {
    for (const { holder, slots, key } of places) {
      slots[key] = draft.copy;
      if (!holder.mustBeCopied) copied.push(holder);
      holder.mustBeCopied = true;
    }
  }

  const memory = earlier ?? { ofCall: all, ofGetters: new WeakMap() };
  const forwardGetters = getterForwarder((got) => makePlain(got, memory));
  for (const { original, draft } of copied) {
    draft.finish?.();
    forwardGetters(draft.copy, original);
  }
  if (earlier) for (const [original, found] of all) earlier.ofGetters.set(original, plainOf(found));
  return ((all.get(list) as Found).draft.copy as unknown[])[0];
}
