// Registered symbols, so that every loaded copy of the package, of any version, has the same ones.
// The two brands are a format shared with those copies: their names never change.

/** Is `true` on every Option. */
export const OPTION = Symbol.for('mayhap.option');

/** Is `true` on every Result. */
export const RESULT = Symbol.for('mayhap.result');

/** The method that `console.log` calls in Node, Bun and Deno. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Is `true` on a class whose fields Immer, and so Redux Toolkit, should draft and finish. */
export const DRAFTABLE = Symbol.for('immer-draftable');

export type Fields = Readonly<Record<PropertyKey, unknown>>;

/** Any value, seen as something whose properties may be probed with `?.`. */
export type Probed = Fields | null | undefined;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Probed)?.then === 'function';
}

/** Whether `value` is an AsyncOption or an AsyncResult, of this or any other copy of the package. */
export function isChain(value: unknown): boolean {
  const tag = (value as Probed)?.[Symbol.toStringTag];
  return (tag === 'AsyncOption' || tag === 'AsyncResult') && isThenable(value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Probed)?.[Symbol.iterator] === 'function';
}

/** What an object prints as when it has no `toString` of its own, and is no built-in. */
export const DEFAULT_TEXT = '[object Object]';

/** An object of fields: not an array, a promise, a Map, a Date or another built-in. */
export function isRecord(value: unknown): value is Fields {
  return {}.toString.call(value) === DEFAULT_TEXT;
}
