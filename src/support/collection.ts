import { misuse } from './errors.js';
import { isIterable, isRecord, OPTION, type Fields } from './protocols.js';

/** Refuses a lone Option, although that is iterable: it comes from `all(a, b)` without the `[ ]`. */
export function requireList(input: unknown, method: string): Iterable<unknown> {
  return isIterable(input) && !(input as unknown as Fields)[OPTION]
    ? input
    : misuse(method, 'a collection', input, 'Pass an array');
}

/** An item of an array that may be absent. A negative `index` counts from the end. */
export function itemAt<T>(
  items: readonly T[] | null | undefined,
  index: number,
  method: string,
): T | undefined {
  return items == null || Array.isArray(items)
    ? (items?.at(index) as T)
    : misuse(method, 'an array', items, 'Use Array.from');
}

/** An empty array with room for as many items, which the caller fills and then cuts to length. */
export function roomFor(items: unknown): unknown[] {
  return new Array<unknown>(Array.isArray(items) ? items.length : 0);
}

/** The items of an iterable or a record, and a function that puts new values in their places. */
export function takeApart(
  input: unknown,
  method: string,
): [items: Iterable<unknown>, rebuild: (values: unknown[]) => object] {
  if (isIterable(input) || !isRecord(input)) return [requireList(input, method), (list) => list];
  const record = fieldsOf(input);
  const keys = Reflect.ownKeys(record);
  return [
    keys.map((key) => record[key]),
    (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]])),
  ];
}

/** A copy of the fields of a record. For an instance, what its getters give counts too. */
function fieldsOf(record: Fields): Fields {
  const fields = { ...record };
  if (Object.getPrototypeOf(record) === Object.prototype) return fields;
  for (let owner: unknown = record; owner; owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner as object)) {
      if (!(key in fields) && Reflect.getOwnPropertyDescriptor(owner as object, key)?.get)
        fields[key] = record[key];
    }
  }
  return fields;
}
