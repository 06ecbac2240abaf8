import { misuse } from '../support/errors.js';
import { inspectPayload, show, type Inspection } from '../support/print.js';
import { DRAFTABLE, INSPECT } from '../support/protocols.js';
import { readKey } from '../support/read-key.js';
import { checkHandlers, checkValues, readDefinition, signature } from './checks.js';
import type { Any, Slot } from './slot.js';

// These types are aliases, unexported and not recursive. So the compiler can spell them out in the
// declarations of a project that exports a union.

// prettier-ignore
type SlotType<S> =
  S extends StringConstructor ? string
  : S extends NumberConstructor ? number
  : S extends BooleanConstructor ? boolean
  : S extends BigIntConstructor ? bigint
  : S extends SymbolConstructor ? symbol
  : S extends ArrayConstructor ? unknown[]
  : S extends ObjectConstructor ? object
  : S extends abstract new (...args: never) => infer I ? (I extends Any<infer T> ? T : I)
  : S extends { prototype: infer I } ? I
  : never;

/** For each variant, the types of the values that its slots take. */
type Payloads<Definition> = {
  -readonly [K in keyof Definition]: Values<Definition[K]>;
} & {};
type Values<Slots> = { -readonly [I in keyof Slots]: SlotType<Slots[I]> };

type Handler<Values, R> = Values extends unknown[] ? (...values: Values) => R : never;
type Handlers<P, R> =
  | ({ [K in keyof P]: Handler<P[K], R> } & { _?: () => R })
  | ({ [K in keyof P]?: Handler<P[K], R> } & { _: () => R });
type Returned<Fn> = Fn extends (...values: never) => infer R ? R : never;

type Variant<P, K extends keyof P> = K extends unknown
  ? {
      /** The name of the variant. Comparing it narrows `values`. */
      readonly kind: K;
      /** What the variant was made with. */
      readonly values: Readonly<P[K]>;
      /** Calls the handler for this variant with its values. It needs every variant, or `_`. */
      match<R>(handlers: Handlers<P, R>): R;
      /** Calls the handler for this variant with its values. It needs every variant, or `_`. */
      match<H extends Handlers<P, unknown>>(
        handlers: H & Record<Exclude<keyof H, keyof P | '_'>, never>,
      ): Returned<H[keyof H]>;
      /** Gives the variant with its values, such as `Load.busy(1, 4)`. */
      toString(): string;
      /** Gives the variant with its slots, such as `Load.busy(Number, Number)`. */
      toTypeString(): string;
    }
  : never;

/** The class of a union, with a function for each variant. */
type Union<P> = (abstract new (...args: never) => Variant<P, keyof P>) & {
  readonly [K in keyof P]: Handler<P[K], Variant<P, keyof P>>;
};

/**
 * The type of the values of a union.
 *
 * @example
 * ```ts
 * const Light = taggedUnion({ off: [], on: [Number] }, 'Light');
 * type Light = UnionOf<typeof Light>;
 * const level = (light: Light) => (light.kind === 'on' ? light.values[0] : 0);
 * level(Light.on(70)); // => 70
 * ```
 */
export type UnionOf<U> = U extends abstract new (...args: never) => infer Value ? Value : never;

/**
 * Defines a tagged union, and gives a function for each variant. A slot is `String`, `Number`,
 * `Boolean`, `BigInt`, `Symbol`, `Array`, `Object`, `Function`, a class, another union or
 * {@link Any}. Slots give the static types, and are checked at run time.
 *
 * @param definition The slots of each variant.
 * @param name What the union is called in its text and in errors.
 * @example
 * ```ts
 * const Load = taggedUnion({ idle: [], busy: [Number, Number], failed: [Error] }, 'Load');
 * const load = Load.busy(1, 4);
 * load.match({ busy: (done, total) => done / total, _: () => 0 }); // => 0.25
 * load.toString(); // => 'Load.busy(1, 4)'
 * load.toTypeString(); // => 'Load.busy(Number, Number)'
 * load instanceof Load; // => true
 * ```
 */
export function taggedUnion<Definition extends Record<keyof Definition, [] | readonly Slot[]>>(
  definition: Definition,
  name?: string,
): Union<Payloads<Definition>>;
export function taggedUnion(definition: unknown, name = 'Union'): unknown {
  const variants = readDefinition(definition, name);

  const slotsOf = (kind: string) =>
    variants.get(kind) ?? misuse(name, 'a variant', kind, 'Call one of its variants, without new');
  const print = ({ kind, values }: Value, format: (value: unknown) => string) =>
    `${name}.${kind}(${values.map(format).join(', ')})`;

  class Value {
    readonly kind: string;
    readonly values: readonly unknown[];

    constructor(kind: string, values: unknown[]) {
      checkValues(`${name}.${kind}`, slotsOf(kind), values);
      this.kind = kind;
      this.values = values;
    }

    get [DRAFTABLE](): boolean {
      return true;
    }

    static toString(): string {
      return `${name}<${[...variants.keys()].join('|')}>`;
    }

    match(handlers: unknown): unknown {
      checkHandlers(name, variants, handlers);
      const handler = readKey(handlers, this.kind);
      return handler ? handler.call(handlers, ...this.values) : handlers._();
    }

    toString(): string {
      return print(this, show);
    }

    toTypeString(): string {
      return signature(`${name}.${this.kind}`, slotsOf(this.kind));
    }

    [INSPECT](...inspection: Inspection): string {
      return print(this, (value) => inspectPayload(value, inspection));
    }
  }

  Object.defineProperty(Value, 'name', { value: name });
  for (const kind of variants.keys()) {
    const make = (...values: unknown[]) => new Value(kind, values);
    Object.defineProperty(Value, kind, { value: make, enumerable: true });
  }
  return Value;
}
