// Replaces what an object holds, and copies the object only if something in it has changed.
import type { Fields } from '../support/protocols.js';

type Replace = (value: unknown) => unknown;

/** `value` itself, or a copy of the same class with `replace` of each item and enumerable field. */
export function mapContents(value: Fields, replace: Replace): object {
  if (isBareRecord(value)) return mapRecord(value, replace);
  return isBareArray(value) ? mapArray(value, replace) : mapAnyObject(value, replace);
}

// Rows and lists of rows are nearly all that is sent. `mapAnyObject` would do for them too, so
// these paths are only for speed: see "Speed tricks" in `docs/design.md`.

/** Whether a spread of `value` is a whole copy of it. */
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

function mapRecord(record: Fields, replace: Replace): object {
  // A spread calls each getter once. It also makes `__proto__` a field, which can then be assigned.
  const copy: Record<string, unknown> = { ...record };
  let hasChanged = false;
  for (const key of Object.keys(copy)) {
    const before = copy[key];
    if (typeof before !== 'object') continue;
    hasChanged = (copy[key] = replace(before)) !== before || hasChanged;
  }
  return hasChanged ? copy : record;
}

function mapArray(items: unknown[], replace: Replace): object {
  const copy = items.map((item) => replace(item));
  return copy.every((item, index) => Object.is(item, items[index])) ? items : copy;
}

function mapAnyObject(value: Fields, replace: Replace): object {
  const changes = { count: 0 };
  const track: Replace = (before) => {
    const after = replace(before);
    if (!Object.is(after, before)) changes.count++;
    return after;
  };
  const copy = startCopy(value, track);
  for (const key of Reflect.ownKeys(value)) {
    Object.defineProperty(copy, key, mapProperty(value, key, track));
  }
  if (changes.count === 0) return value;
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object | null) as object;
}

function mapProperty(owner: Fields, key: PropertyKey, replace: Replace): PropertyDescriptor {
  const property = Object.getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
  if (!property.enumerable) return property;
  return { enumerable: true, writable: true, configurable: true, value: replace(owner[key]) };
}

/** A new object that has the inner state of a built-in `value`, which no property holds. */
function startCopy(value: object, replace: Replace): object {
  if (Array.isArray(value)) return [];
  // Unlike `instanceof`, this also knows the built-ins of another realm.
  switch ({}.toString.call(value)) {
    case '[object Set]':
      return new Set(Array.from(value as Set<unknown>, replace));
    case '[object Map]':
      return copyMap(value as Map<unknown, unknown>, replace);
    case '[object Error]':
      return Object.assign(new Error(), { stack: (value as Error).stack });
    default:
      return {};
  }
}

function copyMap(map: Map<unknown, unknown>, replace: Replace): object {
  const copy = new Map(Array.from(map, ([key, item]) => [replace(key), replace(item)]));
  if (copy.size === map.size) return copy;
  throw new TypeError(
    'toPlain() would lose an entry of a Map, because two of its keys unwrap to one. Use plain keys.',
  );
}
