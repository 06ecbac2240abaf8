// Asks a getter whose copy has been changed. Its `this` is then a stand-in: an object that has the
// original's fields, Options and all, except for the changes.
import { OPTION, type Fields, type Probed } from '../../support/protocols.js';
import type { Change } from './changes.js';
import { draftOf, type Slots } from './draft.js';
import type { Found } from './survey.js';

/** What is used of an Option. An import of its class would put all its methods into a bundle. */
interface OptionLike {
  map(change: (value: unknown) => unknown): unknown;
  constructor: { fromNullable(value: unknown): unknown };
}

const isOption = (value: unknown): value is OptionLike => (value as Probed)?.[OPTION] === true;

/** Gives a stand-in for each original whose copy has changed, and for those that lead to one. */
export function standInsFor(changes: Change[], searched: Set<Found>): Map<Found, object> {
  const needed = new Set(changes.map(([found]) => found));
  const places: [Slots, PropertyKey][] = [];
  const standIns = new Map<Found, object>();
  const finishes = [];
  for (const found of needed) {
    const draft = draftOf(found.original, (...place) => places.push(place), true);
    finishes.push(draft.finish);
    standIns.set(found, draft.copy);
    for (const holder of searched) {
      if (holder.links.some(({ held }) => held === found)) needed.add(holder);
    }
  }

  // Copies are swapped too, because a list that has been sorted has them in its changed fields.
  const swaps = new Map<unknown, object>();
  for (const found of searched) {
    const standIn = standIns.get(found) ?? found.original;
    swaps.set(found.original, standIn).set(found.draft.copy, standIn);
  }
  const swap = (value: unknown): unknown =>
    isOption(value) ? value.map(swap) : (swaps.get(value) ?? value);
  for (const [slots, key] of places) slots[key] = swap(slots[key]);
  for (const finish of finishes) finish?.();

  for (const [found, key] of changes) {
    const standIn = standIns.get(found) as object;
    const before: unknown = Object.getOwnPropertyDescriptor(standIn, key)?.value;
    const property = Object.getOwnPropertyDescriptor(found.draft.copy, key);
    if (property && 'value' in property) {
      // After `copy.token = null`, a getter still calls `this.token.unwrapOr('')`.
      const value = swap(property.value);
      property.value =
        isOption(before) && !isOption(value) ? before.constructor.fromNullable(value) : value;
      property.writable = true;
    }
    put(standIn, key, property);
  }
  return standIns;
}

/**
 * A stand-in has no `#private` fields, and no WeakMap knows it. So where the getter fails on it or finds
 * nothing, the original answers, provided that it reads no field that is changed or leads to a change.
 */
export function askChanged(
  found: Found,
  key: PropertyKey,
  changes: Change[],
  standIns: Map<Found, object>,
): unknown {
  let cause: unknown;
  try {
    const answer = (standIns.get(found) as Fields)[key];
    if (answer !== undefined) return answer;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    cause = error;
  }
  try {
    return askWithout(found.original, key, [
      ...changes.filter(([of]) => of === found).map(([, changed]) => changed),
      ...found.links.filter(({ held }) => standIns.has(held)).map((link) => link.key),
    ]);
  } catch {
    return cause && refuse(cause);
  }
}

/** Reads `original[key]` while its `barred` fields throw at a read, and then puts those back. */
function askWithout(original: Fields, key: PropertyKey, barred: PropertyKey[]): unknown {
  const fields = barred.map(
    (name) => [name, Object.getOwnPropertyDescriptor(original, name)] as const,
  );
  // MobX would stop watching a field whose accessors have been replaced.
  if (fields.some(([, property]) => property && 'set' in property)) refuse();
  let isAsking = true;
  const bar = { get: () => isAsking && refuse(), configurable: true };
  try {
    for (const name of barred) put(original, name, bar);
    return original[key];
  } finally {
    // Vue reads a field as it deletes it.
    isAsking = false;
    for (const [name, property] of fields) put(original, name, property);
  }
}

function put(object: object, key: PropertyKey, property: PropertyDescriptor | undefined): void {
  if (property) Object.defineProperty(object, key, property);
  else Reflect.deleteProperty(object, key);
}

function refuse(cause?: unknown): never {
  throw new TypeError(
    'A getter of a copy by toPlain() failed on the fields that were changed there. Change them before the call.',
    { cause },
  );
}
