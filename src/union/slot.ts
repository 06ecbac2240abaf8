import { show } from '../support/print.js';
import { OPTION, RESULT, type Probed } from '../support/protocols.js';

const ANY = Symbol.for('mayhap.any');

/**
 * A slot that takes any value unchecked. `Any<T>` gives it the static type `T`.
 *
 * @example
 * ```ts
 * const Reply = taggedUnion({ rows: [Any<string[]>], other: [Any] }, 'Reply');
 * Reply.rows(['a']).values; // => [ [ 'a' ] ]
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- T is all it is for
export abstract class Any<T = unknown> {
  /** @hidden Carries `T` for the compiler. */
  declare readonly '~unchecked': T;

  /** @internal */
  static readonly [ANY] = true;
}

/** A class, or a built-in such as `BigInt` that stands for a type. */
export interface Slot {
  readonly prototype: object;
  readonly name: unknown;
}

const PRIMITIVES = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
  [Symbol, 'symbol'],
  [Function, 'function'],
]);

export function isSlot(slot: unknown): slot is Slot {
  return typeof slot === 'function' && slot.prototype !== undefined;
}

export function slotName(slot: Slot): string {
  if (ANY in slot) return 'Any';
  // A union with a variant called `name` has no name of its own.
  return typeof slot.name === 'string' ? slot.name : show(slot);
}

export function fits(slot: Slot, value: unknown): boolean {
  if (ANY in slot) return true;
  if (PRIMITIVES.has(slot)) return typeof value === PRIMITIVES.get(slot);
  if (slot === Array) return Array.isArray(value);
  if (slot === Object) return Object(value) === value;

  const brand = [OPTION, RESULT].find((symbol) => Object.hasOwn(slot.prototype, symbol));
  return brand ? (value as Probed)?.[brand] === true : value instanceof (slot as ObjectConstructor);
}
