// Makes the shallow copy of one object, for `toPlain`.
import type { Fields } from '../../support/protocols.js';

/** Whatever has the values of a draft under its keys: the copy itself, or a list of its items. */
export type Slots = Record<PropertyKey, unknown>;

/** Is called once for each object in a draft. It may set `slots[key]`, until the draft is finished. */
export type Visit = (slots: Slots, key: PropertyKey) => void;

/** A copy whose values can still be replaced. A bare record or array needs no finishing. */
export interface Draft {
  readonly copy: object;
  readonly finish?: () => void;
}

export function draftOfResult(result: Fields, visit: Visit): Draft {
  const [kind, key] = result.kind === 'ok' ? ['ok', 'value'] : ['err', 'error'];
  const copy = { kind, [key]: result[key] };
  visit(copy, key);
  return { copy };
}

/** Whether this is a getter alone. One that has a setter is how a store keeps a field. */
export const isComputed = (property: PropertyDescriptor): boolean =>
  !!property.get && !property.set;

/** Reads each item and field of `original` once, into a draft of a copy of the same class. */
export function draftOf(original: Fields, visit: Visit, keepsGetters = false): Draft {
  // Rows and lists of rows are nearly all that is sent. `draftOfAnyObject` would do for them too, so
  // their own paths are only for speed: see "Speed tricks" in `docs/design.md`.
  if (isBareRecord(original)) {
    // A spread makes `__proto__` a field, which can then be assigned.
    const copy = { ...original };
    for (const key in copy) {
      if (typeof copy[key] === 'object' && {}.hasOwnProperty.call(copy, key)) visit(copy, key);
    }
    return { copy };
  }
  if (isBareArray(original)) return { copy: visitItems(original.slice(), visit) };
  return draftOfAnyObject(original, visit, keepsGetters);
}

/** Whether a spread of `value` is a whole copy of it, and `for…in` lists all its fields. */
function isBareRecord(value: object): boolean {
  return (
    Object.getPrototypeOf(value) === Object.prototype &&
    Object.getOwnPropertyNames(value).every((key) => {
      const property = Object.getOwnPropertyDescriptor(value, key);
      return property?.enumerable && !property.get;
    }) &&
    Object.getOwnPropertySymbols(value).length === 0
  );
}

/** Whether `value` has items alone, and no holes. An array lists its indexes first, then `length`. */
function isBareArray(value: Fields): value is Fields & unknown[] {
  if (Object.getPrototypeOf(value) !== Array.prototype) return false;
  const keys = Reflect.ownKeys(value);
  return keys.pop() === 'length' && keys.length === value.length;
}

function visitItems<List extends unknown[]>(items: List, visit: Visit): List {
  items.forEach((_item, index) => {
    visit(items as Slots & List, index);
  });
  return items;
}

function draftOfAnyObject(original: Fields, visit: Visit, keepsGetters: boolean): Draft {
  const { copy, finish: addItems } = draftOfInnerState(original, visit);
  for (const key of Reflect.ownKeys(original)) {
    const property = Object.getOwnPropertyDescriptor(original, key);
    // A Proxy can list a key that it does not have, and a getter can delete one.
    if (!property || (key === 'length' && Array.isArray(copy))) continue;
    const enumerable = property.enumerable as boolean;
    const isField = enumerable || ((key === 'cause' || key === 'errors') && isError(original));
    if (isField && !(keepsGetters && isComputed(property))) {
      const value = original[key];
      Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
      visit(copy as Slots, key);
    } else {
      Object.defineProperty(copy, key, { ...property, configurable: true });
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
  if (Array.isArray(original)) return { copy: holes(original.length) };
  if (isBuiltIn(original, 'Set')) return draftOfSet(original as Set<unknown>, visit);
  if (isBuiltIn(original, 'Map')) return draftOfMap(original as Map<unknown, unknown>, visit);
  if (!isError(original)) return { copy: {} };
  return { copy: Object.assign(new Error(), { stack: (original as Error).stack }) };
}

/** An item far out makes an array sparse. Given by `length` alone, 30,000,000 holes take 240 MB. */
function holes(length: number): unknown[] {
  const list = Object.assign([], { [length - 1]: 0 });
  Reflect.deleteProperty(list, length - 1);
  return list;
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
