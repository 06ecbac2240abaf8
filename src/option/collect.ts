// The walks over many Options. They give bare values, with `undefined` for None.
import { requireList, roomFor } from '../support/collection.js';
import { requireOption as importedRequireOption } from './guard.js';

// This alias and the loop by index are for speed: see "Speed tricks" in `docs/design.md`.
const requireOption = importedRequireOption;

/** The value of the Option that `fn` gives for each item, unless one is None. */
export function everyValue<T>(
  items: Iterable<T>,
  fn: (item: T, index: number) => unknown,
  method: string,
): unknown[] | undefined {
  const values = roomFor(items);
  let count = 0;
  if (Array.isArray(items)) {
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

/** The values of the Somes among `options`. */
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
