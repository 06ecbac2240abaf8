// The helper types that the signatures of Result and of AsyncResult share.
//
// A user's declarations could not import this file, so the compiler must spell these types out there.
// It does so only for types that are not exported. So the build copies them, without `export`, into
// the declarations of the two classes. Import here only what both of those import too.
import type { Err, OkOf } from './result.js';

// eslint-disable-next-line @typescript-eslint/no-namespace -- errors print the bare name `Result`
export declare namespace Any {
  /** Any Result. As a bound, `Result<unknown, unknown>` would give `unknown` errors to `all([ok(1)])`. */
  type Result = { kind: 'ok' | 'err'; isOk(): boolean };
}

/** What the `bind()` of an Err yields. */
export type Halt<E> = { readonly 'use yield* result.bind()': Err<E> };

/** The error types that a block can stop with, given all that it yields. */
export type HaltedBy<Y> = Y extends Halt<infer E> ? E : never;

/** The union of the items of an iterable or a record. */
export type ItemOf<C> = C extends Iterable<infer R> ? R : C[keyof C];

/** The values of a collection of Results, in the shape of that collection. */
export type OksOf<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: OkOf<C[K]> }
  : C extends Iterable<infer R>
    ? OkOf<R>[]
    : { -readonly [K in keyof C]: OkOf<C[K]> };
