// Keeps the getters of a class working on a copy by `toPlain`.
//
// A getter is written for the original. On the copy, `this.nick.unwrapOr('guest')` would find no
// Option, and `this.#id` no field. So the copy gets a hidden getter of its own, which asks the
// original. It does not ask before it is read, because the getter of an ORM may query the database.
import type { Fields } from '../../support/protocols.js';

type Getters = [key: PropertyKey, property: PropertyDescriptor][];
type Accessors = Required<Pick<PropertyDescriptor, 'get' | 'set'>>;

/**
 * Gives a function that forwards the inherited getters of a copy. It looks at each class once.
 * `makePlain` gets what a getter has given, and the answer to its last read on that copy.
 */
export function getterForwarder(
  makePlain: (value: unknown, lastAnswer: unknown) => unknown,
): (copy: object, original: Fields) => void {
  const gettersOfClass = new Map<object | null, Getters>();
  return (copy, original) => {
    const prototype = Object.getPrototypeOf(copy) as object | null;
    const getters = gettersOfClass.get(prototype) ?? inheritedGetters(prototype);
    gettersOfClass.set(prototype, getters);
    for (const [key, property] of getters) {
      if (Object.hasOwn(copy, key)) continue;
      let answer: unknown;
      const ask = () => (answer = makePlain(original[key], answer));
      const accessors = property.set ? untilSet(key, property as Accessors, ask) : { get: ask };
      Object.defineProperty(copy, key, { configurable: true, ...accessors });
    }
  };
}

/** Accessors that `ask` the original until the property is set. From then on, the class handles it. */
function untilSet(key: PropertyKey, ofClass: Accessors, ask: () => unknown): Accessors {
  // A sealed copy cannot lose these accessors, nor can an object that only inherits them.
  let stuck: WeakSet<object> | undefined;
  const wasSet = (object: object | null): boolean =>
    !!object && !!stuck && (stuck.has(object) || wasSet(Object.getPrototypeOf(object) as object));
  return {
    get(this: object): unknown {
      return wasSet(this) ? ofClass.get.call(this) : ask();
    },
    set(this: object, value: unknown): void {
      const isGone = Object.hasOwn(this, key) && Reflect.deleteProperty(this, key);
      if (!isGone) (stuck ??= new WeakSet()).add(this);
      ofClass.set.call(this, value);
    },
  };
}

function inheritedGetters(prototype: object | null): Getters {
  const nearest = new Map<PropertyKey, PropertyDescriptor>();
  // The `size` of a Map or a Set, and `__proto__`, are right on the copy as they are.
  let owner = prototype;
  for (; owner && !isMapOrSet(owner); owner = Object.getPrototypeOf(owner) as object | null) {
    for (const key of Reflect.ownKeys(owner)) {
      const property = Object.getOwnPropertyDescriptor(owner, key);
      if (property && !nearest.has(key)) nearest.set(key, property);
    }
  }
  return [...nearest].filter(([key, property]) => property.get && key !== '__proto__');
}

/** Whether this is `Map.prototype` or `Set.prototype`, of any realm. */
function isMapOrSet(prototype: object): boolean {
  const tag: unknown = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  return tag === 'Map' || tag === 'Set';
}
