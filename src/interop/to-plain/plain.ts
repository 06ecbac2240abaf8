// The type of what `toPlain` gives. Options and Results are known by their shapes, so that one which
// has been through a store's mapped types counts too.

type Leaf = string | number | bigint | boolean | symbol | null | undefined | Callable;
type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);
type SelfWriting = { toJSON(...args: never): unknown };

type OptionLike = { kind: 'some' | 'none'; isSomeAnd: unknown; andThenAsync: unknown };
type ResultLike = { kind: 'ok' | 'err'; tapErr: unknown; bind: unknown };
type ChainLike = { then: unknown; andThen: unknown; bind: unknown };

/**
 * The fields that the array `T` has beside the members of every array, such as the `count` of a page
 * of rows. The `0` of a list that is never empty is one too, though any number is a key of an array.
 */
type Extras<T> = {
  [
    K in keyof T as number extends K ? never : K extends number ? K : Exclude<K, keyof unknown[]>
  ]: T[K];
};

/**
 * `T` with `never` in the place of each Option, Result and chain. `T` fits that only if it holds
 * none of them, and `Plain` then keeps `T` itself, with its name and its private members.
 */
// prettier-ignore
type Without<T> =
  T extends Leaf ? T
  : T extends OptionLike | ResultLike | ChainLike ? never
  : T extends SelfWriting ? T
  : T extends readonly (infer Item)[] ? readonly Without<Item>[] & WithoutIn<Extras<T>>
  : T extends ReadonlyMap<infer K, infer V> ? ReadonlyMap<Without<K>, Without<V>>
  : T extends ReadonlySet<infer Item> ? ReadonlySet<Without<Item>>
  : T extends object ? WithoutIn<T>
  : T;

type WithoutIn<T> = { [K in keyof T]: Without<T[K]> };

/** An array of plain items, with its extra fields if it has any. `& unknown` adds nothing. */
// prettier-ignore
type PlainArray<T extends readonly unknown[]> =
  (T extends unknown[] ? Plain<T[number]>[] : readonly Plain<T[number]>[]) &
  (keyof Extras<T> extends never ? unknown : PlainFields<Extras<T>>);

/**
 * The compiler maps the items of a tuple at once, so `type List = [1, Option<List>]` would never end.
 * It puts off those of a type that is written with brackets, so the usual shapes are spelt out.
 */
// prettier-ignore
type PlainList<T extends readonly unknown[]> =
  T[number][] extends T ? PlainArray<T>
  : [...T] extends T ? ( // a tuple, and no more than that
    T extends [infer A, infer B] ? [Plain<A>, Plain<B>]
    : T extends [infer A, infer B, infer C] ? [Plain<A>, Plain<B>, Plain<C>]
    : PlainFields<T>)
  : PlainArray<T>;

/**
 * What {@link Plain} makes of an object that holds an Option or a Result: each field, made plain. It
 * is exported so that the compiler can name it in your declarations. Write `Plain` yourself.
 *
 * @example
 * ```ts
 * import type { Option } from 'mayhap';
 * import type { PlainFields } from 'mayhap/interop';
 *
 * const user: PlainFields<{ name: Option<string> }> = { name: null };
 * user.name; // => null
 * ```
 */
export type PlainFields<T> = { [K in keyof T]: Plain<T[K]> };

/**
 * The type of what {@link toPlain} gives for a `T`. An async chain is `never`, since it throws. It
 * misses an Option that only the subtype in `Guest | Member` has, and the fields of a subclass of Map
 * or Set.
 *
 * @example
 * ```ts
 * type User = { name: Option<string>; friends: User[] };
 * const user: Plain<User> = { name: null, friends: [{ name: 'Ada', friends: [] }] };
 * user.friends[0]?.name; // => 'Ada'
 * ```
 */
// The test on `Without` stands first. It is the one that waits for a generic type, and only if the
// outermost test waits does a declaration say `Plain<T[]>`, and not all that follows here.
// prettier-ignore
export type Plain<T> =
  T extends Without<T> ? T
  : T extends OptionLike ? (T extends { kind: 'some'; unwrap(): infer V } ? Plain<V> : null)
  : T extends ResultLike & { value: infer V } ? { kind: 'ok'; value: Plain<V> }
  : T extends ResultLike & { error: infer E } ? { kind: 'err'; error: Plain<E> }
  : T extends ChainLike ? never
  : T extends readonly unknown[] ? PlainList<T>
  : T extends Map<infer K, infer V> ? Map<Plain<K>, Plain<V>>
  : T extends ReadonlyMap<infer K, infer V> ? ReadonlyMap<Plain<K>, Plain<V>>
  : T extends Set<infer Item> ? Set<Plain<Item>>
  : T extends ReadonlySet<infer Item> ? ReadonlySet<Plain<Item>>
  : PlainFields<T>;
