// Finds the fields that have been set or deleted on a copy by `toPlain`, or on the copies below it.
import type { Found } from './survey.js';

/** How far to look below a copy. With no limit, each row that points to its list would search it all. */
const MOST_FIELDS = 500;

const ABSENT = {};

export type Change = readonly [found: Found, key: PropertyKey, state: unknown];

/** A copy as `toPlain` gave it: the state of each field, and the copies that it holds. */
export interface Snapshot {
  readonly fields: ReadonlyMap<PropertyKey, unknown>;
  readonly below: readonly Found[];
}

function stateOf(object: object, key: PropertyKey): unknown {
  const property: { get?: unknown; value?: unknown } | undefined = Object.getOwnPropertyDescriptor(
    object,
    key,
  );
  return property ? (property.get ?? property.value) : ABSENT;
}

/** Takes a snapshot of these finished copies, and of those below them. */
export function watch(copies: Set<Found>): void {
  for (const found of copies) {
    const { copy } = found.draft;
    const fields = new Map(Reflect.ownKeys(copy).map((key) => [key, stateOf(copy, key)]));
    // The first test leaves out a getter's answer, or an edit of it would have the getter make a new one.
    const below = found.links
      .filter(({ slots, key, held }) => stateOf(slots, key) === held.draft.copy)
      .map(({ held }) => held)
      .filter(({ links }) => links.length <= MOST_FIELDS);
    found.snapshot = { fields, below };
    for (const held of below) copies.add(held);
  }
}

/** The changes to a watched copy and below it, and all the copies that were searched for them. */
export function changesOf(top: Found): [changes: Change[], searched: Set<Found>] {
  const changes: Change[] = [];
  const searched = new Set([top]);
  let room = MOST_FIELDS;
  for (const found of searched) {
    const { fields, below } = found.snapshot as Snapshot;
    for (const [key, before] of fields) {
      const state = stateOf(found.draft.copy, key);
      if (!Object.is(state, before)) changes.push([found, key, state]);
    }
    for (const key of Reflect.ownKeys(found.draft.copy)) {
      if (!fields.has(key)) changes.push([found, key, stateOf(found.draft.copy, key)]);
    }
    for (const held of below) {
      const size = Math.max((held.snapshot as Snapshot).fields.size, held.links.length);
      if (size > room || searched.has(held)) continue;
      room -= size;
      searched.add(held);
    }
  }
  return [changes, searched];
}

export function areSame(these: Change[], those: Change[]): boolean {
  const [left, right] = [these.flat(), those.flat()];
  return left.length === right.length && left.every((part, index) => Object.is(part, right[index]));
}
