import { getterForwarder } from './getters.js';
import type { Plain } from './plain.js';
import { survey, type Found, type Survey } from './survey.js';

/**
 * Unwraps your own data, for code that reads fields and never calls `toJSON`. At any depth, an Option
 * becomes its value or `null`, and a Result a plain `{ kind, value }` or `{ kind, error }`. It copies
 * the objects from which one of those can be reached, cycles included, and keeps all others. It reads
 * all that can be reached, so never hand it a request, a response or a client.
 *
 * @remarks
 * It reads items, own enumerable fields, and an Error's `cause` and `errors`. It keeps these whole, with
 * any Option that is inside them:
 *
 * - An object with a `toJSON`, such as a Date or an array of MobX.
 * - Any object with `then`, `catch` and `finally`, because a copied promise would never settle. A query
 *   builder is such an object, so unwrap your values before they go into it.
 * - An instance whose only Options are behind a getter of its class, or in a `#private` field.
 *
 * A copy has the class of its original, but no `#private` fields. Members of a Set that unwrap to the
 * same value merge. A `computed` of MobX still gives an Option on a copy.
 *
 * A getter of the class asks the original at each read, and unwraps the answer. This has four effects:
 *
 * - A password that you blank on the copy still shows in a getter, so blank it before the call.
 * - A later change is not seen in an object that has been copied, or that the same getter gave at its
 *   last read. So a getter that refills one scratch object with Options gives its first answer on every row.
 * - A getter that gives a new object or Result around a large list walks that list at each read. So read
 *   the getter once, before a loop.
 * - The copy keeps the whole input of the call in memory.
 *
 * A value that never ends, such as Immer's draft of a cycle, can fill the memory.
 *
 * @throws TypeError for an async chain, for two keys of a Map that unwrap to one, and for more than
 * 100,000 levels along the shortest way. A way through a getter or a lazy Option may not count. If an
 * object's own getter throws, that error passes through.
 * @example
 * ```ts
 * toPlain({ name: some('Ada'), tags: [none()] }); // => { name: 'Ada', tags: [ null ] }
 * toPlain(ok(some(1))); // => { kind: 'ok', value: 1 }
 * ```
 */
export function toPlain<T>(value: T): Plain<T>;
export function toPlain(value: unknown): unknown {
  return makePlain(value);
}

/** What a call has found, and the copies that the getters of its copies have made since. */
interface Memory {
  readonly ofCall: Survey;
  readonly ofGetters: WeakMap<object, object>;
}

/** Each object has one copy. One that was kept is not recalled: a getter may put an Option into it. */
function copyOf({ ofCall, ofGetters }: Memory, original: object): object | undefined {
  const found = ofCall.get(original);
  return found?.mustBeCopied ? found.draft.copy : ofGetters.get(original);
}

/**
 * `earlier` and `lastAnswer` are given for the value of a getter. What it gave last time is not walked
 * again, or a loop that reads `copy.lines[index]` would walk all the lines at each turn.
 */
function makePlain(value: unknown, earlier?: Memory, lastAnswer?: unknown): unknown {
  // In a list, the value is a held one like any other.
  const list = [value];
  const all = survey(list, earlier && ((met) => (met === lastAnswer ? met : copyOf(earlier, met))));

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
  const forwardGetters = getterForwarder((got, last) => makePlain(got, memory, last));
  for (const { original, draft } of copied) {
    draft.finish?.();
    forwardGetters(draft.copy, original);
  }
  // This comes last, so that a read that has thrown leaves no unfinished copy behind.
  if (earlier) {
    for (const { original, draft } of copied) earlier.ofGetters.set(original, draft.copy);
  }
  return ((all.get(list) as Found).draft.copy as unknown[])[0];
}
