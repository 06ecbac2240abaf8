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
  const record = { ...input };
  // A spread leaves out the getters of an instance, and one of those may give an Err.
  let owner: object | null = input;
  for (
    ;
    owner && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner) as object | null
  ) {
    for (const key of Reflect.ownKeys(owner)) {
      if (!(key in record) && Object.getOwnPropertyDescriptor(owner, key)?.get)
        record[key] = input[key];
    }
  }
  const keys = Reflect.ownKeys(record);
  return [
    keys.map((key) => record[key]),
    (values) => {
      keys.forEach((key, index) => (record[key] = values[index]));
      return record;
    },
  ];
}
