// Types that steer the compiler's inference, and change no value.
//
// The main entry exports `UnlessEmpty` and `Fallback`. The names of the others must not reach a
// user's declarations, which could not import this file. So each file that uses one gives it a local
// name, which the compiler spells out. A conditional type would keep its first name even then, and is
// therefore written as `[…][0]`.

/** `T`, but not inferred from this place. The built-in `NoInfer` needs TypeScript 5.4. */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** The types of the literals `[]` and `{}`. */
type Empty = never[] | Record<string, never>;

/** `Keep['keep']` is `unknown`, and `Keep[never]` is `never`. */
type Keep = { keep: unknown };

/**
 * Each part is `unknown` where it has a reason to keep `U` beside `T`, and one reason is enough even
 * while another part waits for a generic type. They are indexes and not plain conditional types, to
 * which generic code could not assign its `U`.
 */
type ReasonsToKeep<U, T> =
  | Keep[0 extends 1 & U ? 'keep' : [U] extends [Empty] ? never : 'keep'] // `any`, or not empty
  | Keep[[T] extends [string | number | bigint | boolean] ? 'keep' : never] // `T` is no object
  | Keep[(() => [T, keyof T]) extends () => [U, keyof U] ? 'keep' : never] // `T` is no wider
  | Keep[(() => U) extends () => T ? never : 'keep']; // `T` does not cover it

/**
 * `U`, or `never` if it is an empty literal that `T` covers. So a fallback of `[]` beside a
 * `string[]` gives `string[]`, as `?? []` does. It is exported so that the compiler can name it in
 * the declarations of your generic functions, where it can be used as a `U`.
 *
 * @example
 * ```ts
 * import type { UnlessEmpty } from 'mayhap';
 *
 * const tags: string[] | UnlessEmpty<never[], string[]> = [];
 * tags.includes('a'); // => false
 * ```
 * @category Inferred types
 */
export type UnlessEmpty<U, T> = U & ReasonsToKeep<U, T>;

/**
 * {@link UnlessEmpty} for the fallback of `mapOr`. It lets a literal such as `'none'` widen to
 * `string` in a `let`, which a literal that has been through an intersection does not.
 *
 * @example
 * ```ts
 * import type { Fallback } from 'mayhap';
 *
 * const age: number | Fallback<string, number> = 'unknown';
 * age; // => 'unknown'
 * ```
 * @category Inferred types
 */
export type Fallback<U, T> = unknown extends ReasonsToKeep<U, T> ? U : U & ReasonsToKeep<U, T>;

// The rest carries a declared type to a literal. In `const a: AsyncResult<true, E> = from(ok(true))`,
// `true` would otherwise widen to `boolean` before the compiler has seen what is wanted.

/**
 * In a return type, infers the payload types `Parts` of `Shape` from what the caller has declared.
 * It comes out as `unknown`, and so adds nothing to an intersection.
 */
export type Declared<Shape, Parts> = [[Parts] extends [unknown] ? unknown : Shape][0];

/** A declared `unknown` says nothing. Passed on, it would become the error type of `ok(1)`. */
export type Known<T> = [unknown extends T ? never : T][0];

/**
 * In a parameter, offers `Shape` to the argument, and infers nothing from it. It is `never` if no
 * payload type was declared: TypeScript 6 would read `ok([1] as const)` as a mutable tuple.
 */
export type Hint<Shape, Parts> = { shape: Shape }[[Parts] extends [never] ? never : 'shape'];
