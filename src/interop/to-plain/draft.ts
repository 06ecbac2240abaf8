// Makes the shallow copy of one object, for `toPlain`.
import type { Fields } from '../../support/protocols.js';

/** Whatever has the values of a draft under its keys: the copy itself, or a list of its items. */
export type Slots = Record<PropertyKey, unknown>;

/** Is called once for each value of a draft. It may set `slots[key]`, until the draft is finished. */
export type Visit = (slots: Slots, key: PropertyKey) => void;

/** A copy whose values can still be replaced. A bare record or array needs no finishing. */
export interface Draft {
  readonly copy: object;
  readonly finish?: () => void;
}

/** Reads each item and field of `original` once, into a draft of a copy of the same class. */
export function draftOf(original: Fields, visit: Visit): Draft {
  // Rows and lists of rows are nearly all that is sent. `draftOfAnyObject` would do for them too, so
  // their own paths are only for speed: see "Speed tricks" in `docs/design.md`.
  if (isBareRecord(original)) {
    // A spread calls each getter once. It also makes `__proto__` a field, which can then be assigned.
    const copy = { ...original };
    for (const key of Object.keys(copy)) visit(copy, key);
    return { copy };
  }
  if (isBareArray(original)) return { copy: visitItems(original.slice(), visit) };
  return draftOfAnyObject(original, visit);
}

/** Whether a spread of `value` is a whole copy of it, and `Object.keys` lists all its fields. */
function isBareRecord(value: object): boolean {
  return (
    Object.getPrototypeOf(value) === Object.prototype &&
    Object.getOwnPropertyNames(value).length === Object.keys(value).length &&
    Object.getOwnPropertySymbols(value).length === 0
  );
}

/** Whether `value` has items alone. An array lists its indexes first, and then `length`. */
function isBareArray(value: object): value is unknown[] {
  return (
    Object.getPrototypeOf(value) === Array.prototype && Reflect.ownKeys(value).at(-1) === 'length'
  );
}

function visitItems<List extends unknown[]>(items: List, visit: Visit): List {
  items.forEach((_item, index) => {
    visit(items as Slots & List, index);
  });
  return items;
}

function draftOfAnyObject(original: Fields, visit: Visit): Draft {
  const { copy, finish: addItems } = draftOfInnerState(original, visit);
  for (const key of Reflect.ownKeys(original)) {
    const property = Object.getOwnPropertyDescriptor(original, key);
    // A Proxy can list a key that it does not have, and a getter can delete one.
    if (!property) continue;
    const enumerable = property.enumerable as boolean;
    if (enumerable || ((key === 'cause' || key === 'errors') && isError(original))) {
      const value = original[key];
      Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
      visit(copy as Slots, key);
    } else {
      Object.defineProperty(copy, key, property);
    }
  }
  // The class comes last, so that none of its setters or overridden methods runs.
  const finish = () => {
    addItems?.();
    Object.setPrototypeOf(copy, Object.getPrototypeOf(original) as object | null);
  };
  return { copy, finish };
}

/** Unlike `instanceof`, this also knows the built-ins of another realm. */
const isBuiltIn = (value: object, name: string) => ({}).toString.call(value) === `[object ${name}]`;

/** Some errors have a name of their own in the place of `[object Error]`, as a DOMException has. */
const isError = (value: object) => value instanceof Error || isBuiltIn(value, 'Error');

/** A new object with the state of a built-in `original`, which no property holds. */
function draftOfInnerState(original: object, visit: Visit): Draft {
  if (Array.isArray(original)) return { copy: [] };
  if (isBuiltIn(original, 'Set')) return draftOfSet(original as Set<unknown>, visit);
  if (isBuiltIn(original, 'Map')) return draftOfMap(original as Map<unknown, unknown>, visit);
  if (!isError(original)) return { copy: {} };
  return { copy: Object.assign(new Error(), { stack: (original as Error).stack }) };
}

function draftOfSet(original: Set<unknown>, visit: Visit): Draft {
  const copy = new Set();
  const items = visitItems([...original], visit);
  const finish = () => {
    for (const item of items) Set.prototype.add.call(copy, item);
  };
  return { copy, finish };
}

function draftOfMap(original: Map<unknown, unknown>, visit: Visit): Draft {
  const copy = new Map();
  const entries = Array.from(original, ([key, item]) => visitItems([key, item], visit));
  const finish = () => {
    for (const [key, item] of entries) {
      if (Map.prototype.has.call(copy, key)) refuseMerge();
      Map.prototype.set.call(copy, key, item);
    }
  };
  return { copy, finish };
}

function refuseMerge(): never {
  throw new TypeError(
    'toPlain() would lose an entry of a Map, because two of its keys unwrap to one. Use plain keys.',
  );
}
