// The walks over many Options. They give bare values, with `undefined` for None.
import { requireList, roomFor } from '../support/collection.js';
import { requireOption } from './guard.js';

/** The value of the Option that `fn` gives for each item, unless one is None. */
export function everyValue<T>(
  items: Iterable<T>,
  fn: (item: T, index: number) => unknown,
  method: string,
): unknown[] | undefined {
  const values = roomFor(items);
  let count = 0;
  if (Array.isArray(items)) {
    // When V8 compiles a `for…of` in mid-run, it can stay six times slower than this.
    for (; count < items.length; count++) {
      const { value } = requireOption(fn(items[count] as T, count), method);
      if (value === undefined) return undefined;
      values[count] = value;
    }
  } else {
    for (const item of items) {
      const { value } = requireOption(fn(item, count), method);
      if (value === undefined) return undefined;
      values[count++] = value;
    }
  }
  values.length = count;
  return values;
}

export function presentValues(options: unknown, method: string): unknown[] {
  const values = roomFor(options);
  let count = 0;
  for (const item of requireList(options, method)) {
    const { value } = requireOption(item, method);
    if (value !== undefined) values[count++] = value;
  }
  values.length = count;
  return values;
}
