import { forwardGetters } from './getters.js';
import type { Plain } from './plain.js';
import { survey, type Found, type Recall } from './survey.js';

/**
 * Unwraps your own data, for code that reads fields and never calls `toJSON`. At any depth, an Option
 * becomes its value or `null`, and a Result a plain `{ kind, value }` or `{ kind, error }`. Arrays and
 * plain objects come back as new ones, cycles included. An instance, a Map or a Set is copied only if it
 * leads to an Option or a Result, and is otherwise shared with all that it holds. Everything that can be
 * reached is read, so never pass a request, a response or a client.
 *
 * @remarks
 * It reads items, own enumerable fields, and an Error's `cause` and `errors`. So it misses an Option that
 * only a getter of a class, or a `#private` field, holds. It shares, and does not unwrap, an object with a
 * `toJSON`, and one with `then`, `catch` and `finally`, such as a query builder. A copy has the class of
 * its original, but no `#private` fields. Members of a Set that unwrap to the same value merge.
 *
 * A getter of a copy sees the original's fields, except those that you have set or deleted on the copy.
 * Its answer is unwrapped, and kept until you change a field. These limits are rare:
 *
 * - Below the copy's own fields, it sees changes in the nearest 500 fields, and none to the entries of a
 *   Map or a Set.
 * - After a change, its `this` is a stand-in, which has no `#private` fields and is in no WeakMap. If it
 *   fails there or gives `undefined`, it runs on the original, whose changed fields are barred for that
 *   moment. It fails if it needs one of those too, or if that original is frozen or sealed.
 * - It sees no change if it reaches the original by another way than `this`, as a `computed` of MobX
 *   does. An own enumerable getter that has a setter is copied as a field.
 * - A copy with a getter keeps the whole input of the call in memory.
 *
 * @throws TypeError for an async chain, for two keys of a Map that unwrap to one, and for more than
 * 2,000,000 objects to read, not counting Options. What an object's own getter throws passes through.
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

/** `recall` and `ofCall` are given for the answer of a getter, which may hold what has been copied. */
function makePlain(value: unknown, recall?: Recall, ofCall?: Recall): unknown {
  // In a list, the value is a held one like any other.
  const list = [value];
  const all = survey(list, recall);
  const top = all.get(list) as Found;

  const copied = [top];
  for (const { links } of copied) {
    for (const { slots, key, held } of links) {
      if (!held.leadsToOption && !isPlain(held.original)) continue;
      slots[key] = held.draft.copy;
      if (!held.isCopied) copied.push(held);
      held.isCopied = true;
    }
  }
  for (const { draft } of copied) draft.finish?.();

  const copyOf: Recall = (object) =>
    all.get(object)?.isCopied ? all.get(object) : ofCall?.(object);
  forwardGetters(copied, (answer, standIns) =>
    makePlain(answer, (object) => standIns.get(object) ?? copyOf(object), ofCall ?? copyOf),
  );
  return (top.draft.copy as unknown[])[0];
}

/** Whether `value` is an array or an object with no class, of any realm. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
}
