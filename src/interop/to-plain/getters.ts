// Keeps getters working on a copy by `toPlain`.
//
// A getter is written for the original. On the copy, `this.nick.unwrapOr('guest')` would find no
// Option, and `this.#id` no field. So the copy gets a getter of its own, which asks the original. It
// does not ask a class before it is read, because the getter of an ORM may query the database.
import type { Fields } from '../../support/protocols.js';
import { areSame, changesOf, watch, type Change } from './changes.js';
import { isComputed } from './draft.js';
import { askChanged, standInsFor } from './stand-in.js';
import type { Found } from './survey.js';

type Getter = [key: PropertyKey, property: PropertyDescriptor];

/** Unwraps the answer of a getter. A stand-in in it becomes the copy that it stands for. */
type Unwrap = (answer: unknown, standIns: ReadonlyMap<object, Found>) => unknown;

/** Forwards the getters of finished copies. It looks at each class once. */
export function forwardGetters(copied: Found[], unwrap: Unwrap): void {
  const gettersOfClass = new Map<object | null, Getter[]>();
  const withGetters = new Set<Found>();
  for (const found of copied) {
    const { copy, finish } = found.draft;
    if (!finish) continue; // It is bare, and so has no getters.
    const prototype = Object.getPrototypeOf(copy) as object | null;
    const inherited = gettersOfClass.get(prototype) ?? inheritedGetters(prototype);
    gettersOfClass.set(prototype, inherited);
    const unhidden = inherited.filter(([key]) => !Object.hasOwn(copy, key));
    const own = propertiesOf(found.original).filter(([, property]) => isComputed(property));
    for (const getter of [...own, ...unhidden]) {
      forward(found, getter, unwrap);
      withGetters.add(found);
    }
  }
  watch(withGetters);
}

function forward(found: Found, [key, property]: Getter, unwrap: Unwrap): void {
  const { copy } = found.draft;
  // The walk has read an own enumerable getter already, and it stays a field that can be set.
  const isField = Object.prototype.propertyIsEnumerable.call(copy, key);
  let last = isField && { changes: [] as Change[], answer: (copy as Fields)[key] };

  function get(): unknown {
    const [changes, searched] = changesOf(found);
    if (!last || !areSame(last.changes, changes)) {
      const standIns = standInsFor(changes, searched);
      const answer =
        changes.length > 0 ? askChanged(found, key, changes, standIns) : found.original[key];
      last = {
        changes,
        answer: unwrap(answer, new Map([...standIns].map(([of, self]) => [self, of]))),
      };
    }
    return last.answer;
  }

  function setField(this: object, value: unknown): void {
    Object.defineProperty(this, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }

  function setByClass(this: object, value: unknown): void {
    const [before] = changesOf(found);
    (property as Required<PropertyDescriptor>).set.call(this, value);
    // If no field took the value, as where it went into a WeakMap, only the class's getter finds it.
    if (areSame(before, changesOf(found)[0])) Reflect.defineProperty(this, key, property);
  }

  const set = isField ? setField : property.set && setByClass;
  Object.defineProperty(copy, key, { configurable: true, get, ...(set && { set }) });
}

/** A Proxy can list a key that has no property. */
const propertiesOf = (object: object) =>
  Reflect.ownKeys(object).map((key): Getter => [
    key,
    Object.getOwnPropertyDescriptor(object, key) ?? {},
  ]);

function inheritedGetters(prototype: object | null): Getter[] {
  const nearest = new Map<PropertyKey, PropertyDescriptor>();
  // The `size` of a Map or a Set, and `__proto__`, are right on the copy as they are.
  let owner = prototype;
  for (; owner && !isMapOrSet(owner); owner = Object.getPrototypeOf(owner) as object | null) {
    for (const [key, property] of propertiesOf(owner)) {
      if (!nearest.has(key)) nearest.set(key, property);
    }
  }
  return [...nearest].filter(([key, property]) => property.get && key !== '__proto__');
}

/** Whether this is `Map.prototype` or `Set.prototype`, of any realm. */
function isMapOrSet(prototype: object): boolean {
  const tag: unknown = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  return tag === 'Map' || tag === 'Set';
}
