// Types that steer the compiler's inference, and change no value.
//
// Their names must not reach a user's declarations, which could not import this file. So each file
// that uses one gives it a local name, which the compiler spells out. A conditional type would keep
// its first name even then, and is therefore written as `[…][0]`.

/** `T`, but not inferred from this place. The built-in `NoInfer` needs TypeScript 5.4. */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** The types of the literals `[]` and `{}`. */
type Empty = never[] | Record<string, never>;

/** `Keep['keep']` is `unknown`, and `Keep[never]` is `never`. */
type Keep = { keep: unknown };

/**
 * `U`, or `never` if it is an empty literal that `T` covers. So a fallback of `[]` beside a
 * `string[]` gives `string[]`, as `?? []` does. On `string[] | never[]`, `includes('a')` is an error.
 *
 * Each part in the brackets is `unknown` where it has a reason to keep `U`, and one reason is enough
 * even while another part waits for a generic type. They are indexes and not plain conditional types,
 * to which generic code could not assign its `U`.
 */
export type UnlessEmpty<U, T> = U &
  (
    | Keep[0 extends 1 & U ? 'keep' : [U] extends [Empty] ? never : 'keep'] // `any`, or not empty
    | Keep[[T] extends [string | number | bigint | boolean] ? 'keep' : never] // `T` is no object
    | Keep[(() => [T, keyof T]) extends () => [U, keyof U] ? 'keep' : never] // `T` is no wider
    | Keep[(() => U) extends () => T ? never : 'keep'] // `T` does not cover it
  );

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
