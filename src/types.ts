// The helper types of the signatures. None of them changes a value.
//
// The main entry exports each that is exported here. The compiler must be able to name them in the
// declarations of a user's library, which could not import this file.
import type { Err } from './result/result.js';

// ---- What an Option or a Result holds -----------------------------------------------------------

/**
 * The payload type of an Option, of a promise of one, or of an AsyncOption.
 *
 * @example
 * ```ts
 * const port = some(8080);
 * const fallback: ValueOf<typeof port> = 80;
 * port.unwrapOr(fallback); // => 8080
 * ```
 * @category Option
 */
// prettier-ignore
export type ValueOf<O> =
  O extends AnyOption ? (O['unwrap'] extends () => infer T ? T : unknown)
  : O extends PromiseLike<infer Settled> ? ValueOf<Settled>
  : never;

/**
 * The value type of a Result, of a promise of one, or of an AsyncResult.
 *
 * @example
 * ```ts
 * const load = async () => ok(8080);
 * const port: OkOf<ReturnType<typeof load>> = 80;
 * (await load()).unwrapOr(port); // => 8080
 * ```
 * @category Result
 */
// prettier-ignore
export type OkOf<R> =
  R extends { kind: 'err' } ? never
  : R extends { kind: 'ok'; value: infer T } ? T
  : R extends PromiseLike<infer Settled> ? OkOf<Settled>
  : R extends AnyResult ? unknown
  : never;

/**
 * The error type of a Result, of a promise of one, or of an AsyncResult.
 *
 * @example
 * ```ts
 * const load = () => AsyncResult.try(Date.now, () => 'outage');
 * const explain = (why: ErrOf<ReturnType<typeof load>>) => `failed: ${why}`;
 * explain('outage'); // => 'failed: outage'
 * ```
 * @category Result
 */
// prettier-ignore
export type ErrOf<R> =
  R extends { kind: 'ok' } ? never
  : R extends { kind: 'err'; error: infer E } ? E
  : R extends PromiseLike<infer Settled> ? ErrOf<Settled>
  : R extends AnyResult ? unknown
  : never;

// ---- What a method takes ------------------------------------------------------------------------

/**
 * Any Option, or a union of different ones. As a bound, `Option<unknown>` would give that type to the
 * `none()` in `Option.all([none()])`.
 *
 * @category Helper types
 */
export type AnyOption = { kind: 'some' | 'none'; unwrap: unknown };

/**
 * Any Result, or a union of different ones. As a bound, `Result<unknown, unknown>` would give an
 * `unknown` error to the `ok(1)` in `Result.all([ok(1)])`.
 *
 * @category Helper types
 */
export type AnyResult = { kind: 'ok' | 'err'; isOk(): boolean };

/**
 * `Actual`. In a return type, it also lets the compiler read `T` from the type that the caller has
 * declared, for a {@link Hint} to pass on.
 *
 * @category Helper types
 */
export type Declared<Actual, T, Wanted = T> = [T] extends [unknown] ? Actual : Wanted;

/**
 * Offers `Wanted` to an argument, so that the `'low'` in `some('low')` can keep a declared literal
 * type. It is `never` if no `Payload` is declared, or `ok([1] as const)` would lose its `readonly`.
 *
 * @category Helper types
 */
export type Hint<Wanted, Payload> = { wanted: Wanted }[[Payload] extends [never]
  ? never
  : 'wanted'];

/**
 * `T`, but not inferred from this place. Unlike `NoInfer`, it stays out of the hover text of a
 * callback's parameter.
 *
 * @category Helper types
 */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/**
 * A value, or a promise of one. An async chain counts as a promise. Without `Promise` in it, the
 * compiler's error for a promise of the wrong type is much longer.
 *
 * @category Helper types
 */
export type Awaitable<T> = T | Promise<T> | PromiseLike<T>;

/**
 * Any value. As the bound of a `const` type parameter, it lets an error keep its literals, also
 * inside a callback. Without the array in it, the error `[why]` would be read-only.
 *
 * @category Helper types
 */
export type AnyError =
  {} | null | undefined | string | number | AnyError[] | { [key: string]: AnyError };

// ---- What a method refuses ----------------------------------------------------------------------

/**
 * `Keep['keep']` is `unknown`, and `Keep[never]` is `never`. Generic code can assign its `T` to such
 * an index while the key is still undecided, but not to a plain conditional type.
 */
type Keep = { keep: unknown };

/**
 * `T`, or `Advice` if `T` has a `Wrong` part, so that the compiler's error quotes that advice. The
 * index lets `any` pass, and a generic type too.
 */
type Unless<T, Wrong, Advice> = [Wrong] extends [never]
  ? T
  : Advice | Keep[0 extends 1 & Wrong ? 'keep' : [Wrong] extends [never] ? 'keep' : never];

/**
 * `T`, unless it is sure to be a promise, which means that an `await` is missing. A promise that may
 * be absent passes, because it mostly comes from a cache.
 *
 * @category Helper types
 */
export type NotPromise<T, Advice> = Unless<
  T,
  Exclude<T, PromiseLike<unknown>> extends never ? T : never,
  Advice
>;

/**
 * `T`, unless it may have a method `then`. A sync `try` cannot wait for that.
 *
 * @category Helper types
 */
export type NeverPromise<T, Advice> = Unless<
  T,
  Extract<T, { then(...args: never): unknown }>,
  Advice
>;

/**
 * `T`, unless it may be an Option or an AsyncOption. A block wraps what it returns, so None would become a Some.
 *
 * @category Helper types
 */
export type NeverOption<T, Advice, Settled = T> = Unless<
  T,
  Extract<Settled, AnyOption | { bind(): AsyncIterable<NoneSignal> }>,
  Advice
>;

// ---- Fallbacks ----------------------------------------------------------------------------------

/** The types of the literals `[]` and `{}`. */
type Empty = never[] | Record<string, never>;

/**
 * Each part is `unknown` where it has a reason to keep `U` beside `T`. One reason is enough, even
 * while another part waits for a generic type.
 */
type ReasonsToKeep<U, T> =
  | Keep[0 extends 1 & U ? 'keep' : [U] extends [Empty] ? never : 'keep'] // `any`, or not empty
  | Keep[[T] extends [string | number | bigint | boolean] ? 'keep' : never] // `T` is no object
  | Keep[(() => [T, keyof T]) extends () => [U, keyof U] ? 'keep' : never] // `T` is no wider
  | Keep[(() => U) extends () => T ? never : 'keep']; // `T` does not cover it

/**
 * `U`, or `never` if it is an empty literal that `T` covers. So a fallback of `[]` beside a
 * `string[]` gives `string[]`, as `?? []` does. In generic code you can use it as a `U`.
 *
 * @category Helper types
 */
export type UnlessEmpty<U, T> = U & ReasonsToKeep<U, T>;

/**
 * {@link UnlessEmpty} for a fallback that is given as a value. It lets a literal such as `'none'`
 * widen to `string` in a `let`, which a literal that has been through an intersection does not.
 *
 * @category Helper types
 */
export type Fallback<U, T> = unknown extends ReasonsToKeep<U, T> ? U : U & ReasonsToKeep<U, T>;

// ---- Collections --------------------------------------------------------------------------------

/**
 * An array, or any other iterable. Naming the array keeps the compiler's error for a wrong one short.
 *
 * @category Helper types
 */
export type ListOf<Item> = readonly Item[] | Iterable<Item>;

/**
 * A tuple, an iterable or a record of `Item`. The `[]` makes the compiler read `[a, b]` as a tuple.
 *
 * @category Helper types
 */
export type CollectionOf<Item, C> = [] | Iterable<Item> | Record<keyof C, Item>;

/**
 * The union of the items of an iterable or a record.
 *
 * @category Helper types
 */
export type ItemOf<C> = C extends Iterable<infer Item> ? Item : C[keyof C];

/**
 * The payloads of a collection of Options, in the shape of that collection.
 *
 * @category Helper types
 */
// prettier-ignore
export type ValuesOf<C> =
  C extends readonly unknown[] ? { -readonly [K in keyof C]: ValueOf<C[K]> }
  : C extends Iterable<infer O> ? ValueOf<O>[]
  : { -readonly [K in keyof C]: ValueOf<C[K]> };

/**
 * The values of a collection of Results, in the shape of that collection.
 *
 * @category Helper types
 */
// prettier-ignore
export type OksOf<C> =
  C extends readonly unknown[] ? { -readonly [K in keyof C]: OkOf<C[K]> }
  : C extends Iterable<infer R> ? OkOf<R>[]
  : { -readonly [K in keyof C]: OkOf<C[K]> };

// ---- Blocks -------------------------------------------------------------------------------------

/**
 * What the `bind()` of None yields to stop a block. The compiler quotes it where a `bind()` is missing.
 *
 * @category Helper types
 */
export type NoneSignal = 'use yield* option.bind()';

/**
 * What the `bind()` of an Err yields to stop a block. Each `gen` spells the key out, so that the
 * compiler quotes it where a `bind()` is missing.
 *
 * @category Helper types
 */
export type ErrSignal<E> = { readonly 'use yield* result.bind()': Err<E> };

/**
 * The errors that a block can stop with, given all that it yields.
 *
 * @category Helper types
 */
export type BoundErrors<Y> = Y extends ErrSignal<infer E> ? E : never;

// ---- What single methods give -------------------------------------------------------------------

/**
 * What `toJSON` gives for a value of the type `T`.
 *
 * @category Helper types
 */
export type JsonOf<T> = T extends { toJSON(...args: never): infer Json } ? Json : T;

/**
 * The item at index `I` of each array in the union `A`.
 *
 * @category Helper types
 */
export type ItemAt<A, I extends number> = A extends readonly unknown[] ? NonNullable<A[I]> : never;

/**
 * The type of `{ ...scope, [key]: value }`, as one flat object for each member of a union.
 *
 * @category Helper types
 */
export type Assigned<Scope, Key extends PropertyKey, Value> = Scope extends unknown
  ? Key extends unknown
    ? Flat<{ [K in keyof Scope as Exclude<K, Key>]: Scope[K] } & Record<Key, Value>>
    : never
  : never;

/** Makes hover text show `{ a: 1; b: 2 }` in the place of `{ a: 1 } & { b: 2 }`. */
type Flat<Fields> = Fields extends infer O ? { [K in keyof O]: O[K] } : never;
