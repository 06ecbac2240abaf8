import type { Result } from '../result/public.js';
import { err, ok, requireResult, type ErrOf, type OkOf } from '../result/result.js';
import { BindIterator, NONE_SIGNAL, OPTION_BLOCK_RULES, runBlock } from '../support/block.js';
import { itemAt, takeApart, requireList } from '../support/collection.js';
import { plainConstructor } from '../support/construct.js';
import { fail, misuse, requireFunction } from '../support/errors.js';
import type * as Inference from '../support/inference.js';
import type { Fallback, UnlessEmpty } from '../support/inference.js';
import { inspectPayload, show, type Inspection } from '../support/print.js';
import { DRAFTABLE, INSPECT, isRecord, OPTION, type Probed } from '../support/protocols.js';
import { readKey } from '../support/read-key.js';
import { everyValue, presentValues } from './collect.js';
import { sameValue } from './equality.js';
import { isOption, requireOption } from './guard.js';

/**
 * A value that may be absent: a {@link Some} that holds it, or a {@link None}. Only `null` and
 * `undefined` are absent, and a Some never holds them. As a type it is the union of the two, so
 * that a test narrows both branches.
 *
 * @example
 * ```ts
 * const cityOf = (address?: { city: string | null }): Option<string> =>
 *   Option.fromNullable(address).map(({ city }) => city);
 *
 * cityOf({ city: 'Oslo' }); // => Some('Oslo')
 * cityOf({ city: null }).unwrapOr('nowhere'); // => 'nowhere'
 * ```
 * @category Option
 */
export type Option<T> = Some<T> | None<T>;

/**
 * The class behind `Option`, a name that cannot be both a class and a union type in one declaration.
 * It is exported as a type alone, so that the compiler can name it in your declarations.
 *
 * @example
 * ```ts
 * import { Option, type OptionBase } from 'mayhap';
 *
 * const family: typeof OptionBase = Option;
 * family.isOption(1); // => false
 * ```
 */
export abstract class OptionBase<out T> {
  // Each method is written once, here, and asks only whether `value` is undefined. So a subclass has
  // just `kind` and `value` to supply.
  //
  // Where a member has overloads, read the plain signature first. Each of the others says whom it
  // serves. "A union" is one of different Options, such as `flag ? some(1) : some('a')`.
  // `docs/contributing.md` has the scheme.

  // ---- Fields and brands ------------------------------------------------------------------------

  /**
   * Tells the variants apart, for `switch`.
   *
   * @example
   * ```ts
   * some(1).kind; // => 'some'
   * none().kind; // => 'none'
   * ```
   * @category Asking
   */
  abstract readonly kind: 'some' | 'none';

  /**
   * The value of a Some. On None it is `undefined`.
   *
   * @example
   * ```ts
   * some(1).value; // => 1
   * none().value; // => undefined
   * ```
   * @category Extracting
   */
  abstract readonly value: T | undefined;

  /** @internal In JavaScript, `new Option(1)` would otherwise pass for None. */
  constructor() {
    if (new.target === OptionBase) throw new TypeError('Option is abstract. Use some or none.');
  }

  /** @internal */
  get [OPTION](): boolean {
    return true;
  }

  /** @internal */
  get [DRAFTABLE](): boolean {
    return true;
  }

  // ---- Creating ---------------------------------------------------------------------------------

  /**
   * Wraps a value that may be `null` or `undefined`. `0`, `''`, `false` and `NaN` are values.
   *
   * @example
   * ```ts
   * Option.fromNullable(0); // => Some(0)
   * Option.fromNullable(null); // => None
   * ```
   * @category Creating
   */
  static fromNullable<T>(this: void, value: T): Option<NonNullable<T>> {
    return wrap(value);
  }

  /**
   * Takes the first item of an array. None if the array is empty or absent, or that item is absent.
   *
   * @example
   * ```ts
   * Option.fromArray(['a', 'b']); // => Some('a')
   * Option.fromArray([]); // => None
   * ```
   * @category Creating
   */
  static fromArray<A extends readonly unknown[] | null | undefined>(
    this: void,
    items: A,
  ): Option<NonNullable<NonNullable<A>[number]>> {
    return wrap(itemAt(items, 0, 'Option.fromArray'));
  }

  /**
   * Wraps `value` if it is present and passes `test`. A type guard narrows it.
   *
   * @example
   * ```ts
   * Option.fromPredicate('Ada', (name) => name !== ''); // => Some('Ada')
   * Option.fromPredicate('', (name) => name !== ''); // => None
   * ```
   * @category Creating
   */
  // For a type guard.
  static fromPredicate<T, U extends NonNullable<T>>(
    value: T,
    test: (value: NonNullable<T>) => value is U,
  ): Option<U>;
  // For a literal value, which keeps its literal type.
  static fromPredicate<T>(
    value: T,
    test: (value: NonNullable<T>) => boolean,
  ): Option<NonNullable<T>>;
  // The plain signature.
  static fromPredicate<T>(
    value: T,
    test: (value: NonNullable<Given<T>>) => boolean,
  ): Option<NonNullable<T>>;
  static fromPredicate<T>(value: T, test: (value: NonNullable<T>) => boolean): Option<T> {
    return wrap(value).filter(test);
  }

  /**
   * Takes the value of an Ok, if it is present. The error of an Err is dropped.
   *
   * @example
   * ```ts
   * Option.fromResult(ok(1)); // => Some(1)
   * Option.fromResult(err('late')); // => None
   * ```
   * @see {@link okOr} for the way back.
   * @category Creating
   */
  static fromResult<T = never, R extends Result<unknown, unknown> = never>(
    this: void,
    // `R` takes a union of Results. An overload would spoil `results.map(Option.fromResult)`.
    result: Result<T, unknown> | R,
  ): Option<NonNullable<T | OkOf<R>>> {
    return wrap(requireSettled(result, 'Option.fromResult').unwrapOr(null) as T);
  }

  /**
   * Finds the first item that passes `test`, and reads no further. None if there is no such item,
   * or it is absent. A type guard narrows the result.
   *
   * @example
   * ```ts
   * Option.find(new Set([1, 8, 9]), (n) => n > 5); // => Some(8)
   * ```
   * @category Creating
   */
  // For a guard whose type is not within that of the items.
  static find<T, U>(
    items: Iterable<T> & IfWider<U, T>,
    test: Guard<T, U>,
  ): Option<NonNullable<Narrowed<T, Given<U>>>>;
  // For any other type guard.
  static find<T, U extends T>(
    items: Iterable<T>,
    test: (item: T) => item is U,
  ): Option<NonNullable<U>>;
  // For items such as `[]` or `any`, whose type only the test tells.
  static find<T>(items: Iterable<T>, test: (item: T) => boolean): Option<NonNullable<T>>;
  // The plain signature.
  static find<T>(items: Iterable<T>, test: (item: Given<T>) => boolean): Option<NonNullable<T>>;
  static find<T>(items: Iterable<T>, test: (item: T) => boolean): Option<T> {
    for (const item of items) if (test(item)) return wrap(item);
    return NONE;
  }

  /**
   * Turns each item into an Option and gives the first Some. It reads no further.
   *
   * @example
   * ```ts
   * const ids = new Map([['ada', 1], ['bob', 2]]);
   * Option.findMap(['eve', 'bob', 'ada'], (name) => Option.fromNullable(ids.get(name))); // => Some(2)
   * Option.findMap(['eve'], (name) => Option.fromNullable(ids.get(name))); // => None
   * ```
   * @see {@link any} when the Options exist already.
   * @category Creating
   */
  static findMap<Item, O extends Any.Option, T = never>(
    items: Iterable<Item>,
    fn: (item: Given<Item>, index: number) => O | Hint<T>,
  ): Option<ValueOf<O>> & Declared<T>;
  static findMap<T>(items: Iterable<T>, fn: (item: T, index: number) => unknown): Option<unknown> {
    let index = 0;
    for (const item of items) {
      const option = requireOption(fn(item, index++), 'Option.findMap');
      if (option.value !== undefined) return option;
    }
    return NONE;
  }

  /**
   * Calls `fn` and wraps its result. If it throws, passes the error to `onError` and gives None.
   *
   * @example
   * ```ts
   * Option.try(() => decodeURI('%41')); // => Some('A')
   * Option.try(() => decodeURI('%')); // => None
   * ```
   * @see {@link Result.try} to keep the error, and `AsyncOption.try` for a promise.
   * @category Creating
   */
  static try<T>(fn: () => T, onError?: (error: unknown) => void): Option<NonNullable<T>> {
    requireFunction(fn, 'Option.try');
    try {
      return wrap(fn());
    } catch (error) {
      onError?.(error);
      return NONE;
    }
  }

  /**
   * Turns a function with a nullable result into one that returns an Option. Arguments and `this`
   * pass through.
   *
   * @example
   * ```ts
   * const digits = Option.lift((text: string) => /\d+/.exec(text)?.[0]);
   * digits('room 12'); // => Some('12')
   * digits('lobby'); // => None
   * ```
   * @category Creating
   */
  static lift<This, Args extends unknown[], T>(
    fn: (this: This, ...args: Args) => T,
  ): (this: This, ...args: Args) => Option<NonNullable<T>> {
    return function (...args) {
      return wrap(fn.apply(this, args));
    };
  }

  /**
   * Returns an Option as it is, and wraps anything else as {@link fromNullable} does.
   *
   * @example
   * ```ts
   * Option.ensure(some(1)); // => Some(1)
   * Option.ensure(1); // => Some(1)
   * ```
   * @category Creating
   */
  static ensure<T>(
    this: void,
    value: T,
  ): Option<T extends Option<unknown> ? ValueOf<T> : NonNullable<T>>;
  static ensure(this: void, value: unknown): Option<unknown> {
    return isOption(value) ? value : wrap(value);
  }

  // ---- Combining many ---------------------------------------------------------------------------

  /**
   * Gives all the values, or None if any is missing. A tuple gives a tuple, a record a record, and
   * any other iterable an array.
   *
   * @example
   * ```ts
   * Option.all([some(1), some('a')]); // => Some([ 1, 'a' ])
   * Option.all({ w: some(4), h: some(3) }); // => Some({ w: 4, h: 3 })
   * Option.all([some(1), none()]); // => None
   * ```
   * @category Combining
   */
  static all<C extends [] | Iterable<Any.Option> | Record<keyof C, Any.Option>>(
    this: void,
    options: C,
  ): Option<ValuesOf<C>>;
  static all(this: void, options: unknown): Option<unknown> {
    const [items, rebuild] = takeApart(options, 'Option.all');
    return wrap(everyValue(items, (item) => item, 'Option.all')).map(rebuild);
  }

  /**
   * Turns each item into an Option and gives all the values. Stops at the first None.
   *
   * @example
   * ```ts
   * const ids = new Map([['ada', 1], ['bob', 2]]);
   * Option.traverse(['ada', 'bob'], (name) => Option.fromNullable(ids.get(name))); // => Some([ 1, 2 ])
   * Option.traverse(['ada', 'eve'], (name) => Option.fromNullable(ids.get(name))); // => None
   * ```
   * @category Combining
   */
  // For a declared result type, which it passes on to the callback.
  static traverse<T, U>(items: Iterable<T>, fn: (item: T, index: number) => Option<U>): Option<U[]>;
  // For a callback that gives a union.
  static traverse<T, O extends Option<unknown>>(
    items: Iterable<T>,
    fn: (item: T, index: number) => O,
  ): Option<ValueOf<O>[]>;
  // The plain signature.
  static traverse<T, U>(items: Iterable<T>, fn: (item: T, index: number) => Option<U>): Option<U[]>;
  static traverse<T>(items: Iterable<T>, fn: (item: T, index: number) => unknown): Option<unknown> {
    return wrap(everyValue(items, fn, 'Option.traverse'));
  }

  /**
   * Gives the first Some, and reads no further.
   *
   * @example
   * ```ts
   * Option.any([none(), some(2), some(3)]); // => Some(2)
   * ```
   * @category Combining
   */
  static any<O extends Option<unknown>>(this: void, options: O[] | Iterable<O>): Option<ValueOf<O>>;
  static any(this: void, options: unknown): Option<unknown> {
    for (const item of requireList(options, 'Option.any')) {
      const option = requireOption(item, 'Option.any');
      if (option.value !== undefined) return option;
    }
    return NONE;
  }

  /**
   * Gives a plain array of the values that are present.
   *
   * @example
   * ```ts
   * Option.values([some(1), none(), some(3)]); // => [ 1, 3 ]
   * ```
   * @category Combining
   */
  static values<O extends Option<unknown>>(this: void, options: O[] | Iterable<O>): ValueOf<O>[];
  static values(this: void, options: unknown): unknown[] {
    return presentValues(options, 'Option.values');
  }

  // ---- Early return -----------------------------------------------------------------------------

  /**
   * Runs a block with early return. In it, `yield* option.bind()` is the value, or ends the block
   * with None after running its `finally` blocks. What the block returns is wrapped. `args` are
   * passed to it, so that hot code can define the block once, outside the call.
   *
   * @example
   * ```ts
   * function* area(w: Option<number>, h: Option<number>) {
   *   return (yield* w.bind()) * (yield* h.bind());
   * }
   * Option.gen(area, some(4), some(3)); // => Some(12)
   * Option.gen(area, some(4), none()); // => None
   * ```
   * @category Early return
   */
  static gen<Args extends unknown[], R>(
    body: (...args: Args) => Generator<Halt, R>,
    ...args: Args
  ): Option<NonNullable<R>> {
    requireFunction(body, 'Option.gen');
    return wrap(runBlock('Option.gen', OPTION_BLOCK_RULES, body(...args)) as R);
  }

  /**
   * Inside {@link gen}, `yield* option.bind()` is the value, or ends the block with None.
   *
   * @example
   * ```ts
   * Option.gen(function* () {
   *   return 1 + (yield* some(2).bind());
   * }); // => Some(3)
   * ```
   * @category Early return
   */
  bind(): { [Symbol.iterator](): Iterator<Halt, T, unknown> } {
    return new BindIterator(this.value ?? NONE_SIGNAL, this.value === undefined) as never;
  }

  // ---- Asking -----------------------------------------------------------------------------------

  /**
   * Tells whether `value` is an Option, from this or any other loaded copy of mayhap.
   *
   * @example
   * ```ts
   * Option.isOption(none()); // => true
   * Option.isOption({ kind: 'some', value: 1 }); // => false
   * ```
   * @category Asking
   */
  static isOption(this: void, value: unknown): value is Option<unknown> {
    return isOption(value);
  }

  /**
   * Tells whether there is a value, and narrows both branches.
   *
   * @example
   * ```ts
   * const count = some(1);
   * count.isSome() && count.value + 1; // => 2
   * ```
   * @category Asking
   */
  isSome(): this is Some<T> {
    return this.value !== undefined;
  }

  /**
   * Tells whether the value is absent, and narrows both branches.
   *
   * @example
   * ```ts
   * none().isNone(); // => true
   * ```
   * @category Asking
   */
  isNone(): this is None<T> {
    return this.value === undefined;
  }

  /**
   * Tells whether there is a value and it passes `test`.
   *
   * @example
   * ```ts
   * some(20).isSomeAnd((age) => age >= 18); // => true
   * none<number>().isSomeAnd((age) => age >= 18); // => false
   * ```
   * @category Asking
   */
  isSomeAnd(test: (value: T) => boolean): boolean {
    return this.value !== undefined && test(this.value);
  }

  /**
   * Tells whether the value is absent or passes `test`.
   *
   * @example
   * ```ts
   * some(12).isNoneOr((age) => age >= 18); // => false
   * none<number>().isNoneOr((age) => age >= 18); // => true
   * ```
   * @category Asking
   */
  isNoneOr(test: (value: T) => boolean): boolean {
    return this.value === undefined || test(this.value);
  }

  /**
   * Tells whether this holds `value`, compared as {@link equals} compares.
   *
   * @example
   * ```ts
   * some(NaN).contains(NaN); // => true
   * some({ id: 1 }).contains({ id: 1 }); // => false
   * ```
   * @category Asking
   */
  // For a value that is wider than the payload, and the type argument `<V>`.
  contains<V>(this: Option<V>, value: V): boolean;
  // For a union of Options.
  contains<S extends Option<unknown>>(this: S, value: ValueOf<S>): boolean;
  // The plain signature.
  contains(value: T): boolean;
  contains(value: unknown): boolean {
    return this.value !== undefined && this.equals(wrap(value));
  }

  /**
   * Tells whether both are None, or both hold the same value. `same` compares the two values; by
   * default they compare as in `Array#includes`, and nested Options by what they hold.
   *
   * @example
   * ```ts
   * some(some(1)).equals(some(some(1))); // => true
   * some({ id: 1 }).equals(some({ id: 1 }), (a, b) => a.id === b.id); // => true
   * ```
   * @category Asking
   */
  // For a call with type arguments, in which the next would make the payload `any`.
  equals<U>(other: Option<U>, same?: (a: T, b: U) => boolean): boolean;
  // For a union, on either side.
  equals<U, S extends Option<unknown> = Option<Uninferred>, O extends Option<unknown> = never>(
    this: S,
    other: Option<U> | O,
    same?: (a: ValueOf<S>, b: U | ValueOf<O>) => boolean,
  ): boolean;
  // The plain signature.
  equals<U>(other: Option<U>, same?: (a: T, b: U) => boolean): boolean;
  equals(other: unknown, same: (a: T, b: unknown) => boolean = sameValue): boolean {
    const { value } = requireOption(other, 'equals');
    return this.value === undefined || value === undefined
      ? this.value === value
      : same(this.value, value);
  }

  // ---- Transforming -----------------------------------------------------------------------------

  /**
   * Transforms the value. An absent result gives None, so a chain of `map` reads like `?.`.
   *
   * @example
   * ```ts
   * some(2).map((n) => n * 10); // => Some(20)
   * some({ city: null }).map((address) => address.city); // => None
   * ```
   * @see {@link andThen} for a function that returns an Option.
   * @category Transforming
   */
  map<U>(fn: (value: T) => U): Option<NonNullable<U>> {
    return this.value === undefined ? NONE : wrap(fn(this.value));
  }

  /**
   * Continues with a function that itself returns an Option.
   *
   * @example
   * ```ts
   * const half = (n: number) => (n % 2 ? none() : some(n / 2));
   * some(8).andThen(half); // => Some(4)
   * some(7).andThen(half); // => None
   * ```
   * @see {@link andThenAsync} for a function that returns a promise.
   * @category Transforming
   */
  // For a declared result type, and the type arguments `<V, U>`.
  andThen<V, U>(this: Option<V>, fn: (value: V) => Option<U>): Option<U>;
  // For a union, on either side.
  andThen<S extends Option<unknown>, O extends Option<unknown>>(
    this: S,
    fn: (value: ValueOf<S>) => O,
  ): Option<ValueOf<O>>;
  // The plain signature.
  andThen<U>(fn: (value: T) => Option<U>): Option<U>;
  andThen(fn: (value: never) => unknown): Option<unknown> {
    return this.value === undefined
      ? NONE
      : requireOption(
          fn(this.value as never),
          'andThen',
          'Use map for a plain value, or andThenAsync for a promise',
        );
  }

  /**
   * Keeps the value only if it passes `test`. A type guard narrows it.
   *
   * @example
   * ```ts
   * some(4).filter((n) => n > 3); // => Some(4)
   * some(2).filter((n) => n > 3); // => None
   * ```
   * @category Transforming
   */
  // For a union with a type guard.
  filter<S extends Option<unknown>, U extends ValueOf<S>>(
    this: S & IfMixed<S>,
    test: (value: ValueOf<S>) => value is U,
  ): Option<U>;
  // For a guard whose type is not within the payload, such as `isElement` on an HTMLElement.
  filter<S extends Option<unknown>, U>(
    this: S & IfWider<U, ValueOf<S>>,
    test: Guard<ValueOf<S>, U>,
  ): Option<Narrowed<ValueOf<S>, Given<U>>>;
  // For any other type guard.
  filter<V, U extends V>(this: Option<V>, test: (value: V) => value is U): Option<U>;
  // For a union with a plain test.
  filter<S extends Option<unknown>>(
    this: S & IfMixed<S>,
    test: (value: ValueOf<S>) => boolean,
  ): Option<ValueOf<S>>;
  // For a plain test, with the type argument `<V>`.
  filter<V>(this: Option<V>, test: (value: V) => boolean): Option<V>;
  // For a type guard, with the type argument `<U>`.
  filter<U extends T>(test: (value: T) => value is U): Option<U>;
  // The plain signature.
  filter(test: (value: T) => boolean): Option<T>;
  filter(this: Option<T>, test: (value: T) => boolean): Option<T> {
    return this.value !== undefined && test(this.value) ? this : NONE;
  }

  /**
   * Drops the value if it passes `test`. A type guard removes its type.
   *
   * @example
   * ```ts
   * some('').reject((name) => name === ''); // => None
   * ```
   * @category Transforming
   */
  // For a union with a type guard.
  reject<S extends Option<unknown>, U extends ValueOf<S>>(
    this: S & IfMixed<S>,
    test: (value: ValueOf<S>) => value is U,
  ): Option<Exclude<ValueOf<S>, U>>;
  // For a guard whose type is not within the payload, such as `isElement` on an HTMLElement.
  reject<S extends Option<unknown>, U>(
    this: S & IfWider<U, ValueOf<S>>,
    test: Guard<ValueOf<S>, U>,
  ): Option<Exclude<ValueOf<S>, U>>;
  // For any other type guard.
  reject<V, U extends V>(this: Option<V>, test: (value: V) => value is U): Option<Exclude<V, U>>;
  // For a union with a plain test.
  reject<S extends Option<unknown>>(
    this: S & IfMixed<S>,
    test: (value: ValueOf<S>) => boolean,
  ): Option<ValueOf<S>>;
  // For a plain test, with the type argument `<V>`.
  reject<V>(this: Option<V>, test: (value: V) => boolean): Option<V>;
  // For a type guard, with the type argument `<U>`.
  reject<U extends T>(test: (value: T) => value is U): Option<Exclude<T, U>>;
  // The plain signature.
  reject(test: (value: T) => boolean): Option<T>;
  reject(this: Option<T>, test: (value: T) => boolean): Option<T> {
    return this.filter((value) => !test(value));
  }

  /**
   * Reads one property of the value. Names that every object inherits, such as `constructor` and
   * `__proto__`, count only as the value's own, so any key is safe on a dictionary.
   *
   * @example
   * ```ts
   * some({ login: 'ada' }).prop('login'); // => Some('ada')
   * some<Record<string, number>>({}).prop('constructor'); // => None
   * ```
   * @category Transforming
   */
  // For the type arguments `<V, K>`.
  prop<V, K extends keyof V>(this: Option<V>, key: K): Option<NonNullable<V[K]>>;
  // For a union of Options.
  prop<S extends Option<unknown>, K extends keyof ValueOf<S>>(
    this: S,
    key: K,
  ): Option<NonNullable<ValueOf<S>[K]>>;
  // The plain signature.
  prop<K extends keyof T>(key: K): Option<NonNullable<T[K]>>;
  prop(key: keyof T): Option<unknown> {
    return this.map((value) => readKey(value, key));
  }

  /**
   * Reads one item of an array value. A negative `index` counts from the end.
   *
   * @example
   * ```ts
   * some(['a', 'b']).at(-1); // => Some('b')
   * some(['a', 'b']).at(2); // => None
   * ```
   * @category Transforming
   */
  // For the type argument `<A>`.
  at<A extends readonly unknown[]>(this: Option<A>, index: number): Option<NonNullable<A[number]>>;
  // For a union of Options.
  at<S extends Option<readonly unknown[]>>(
    this: S,
    index: number,
  ): Option<ItemAt<ValueOf<S>, number>>;
  // The plain signature.
  at<U>(this: Option<readonly U[]>, index: number): Option<NonNullable<U>>;
  at(this: Option<readonly unknown[]>, index: number): Option<unknown> {
    return wrap(itemAt(this.value, index, 'at'));
  }

  /**
   * Removes one level of nesting.
   *
   * @example
   * ```ts
   * some(some(1)).flatten(); // => Some(1)
   * some(none()).flatten(); // => None
   * ```
   * @category Transforming
   */
  // For a union inside, and the type argument `<O>`.
  flatten<O extends Option<unknown>>(this: Option<O>): Option<ValueOf<O>>;
  // For a union outside.
  flatten<S extends Option<Option<unknown>>>(this: S): Option<ValueOf<ValueOf<S>>>;
  // The plain signature.
  flatten<U>(this: Option<Option<U>>): Option<U>;
  flatten(): Option<unknown> {
    return requireOption(this.value ?? NONE, 'flatten', 'This Option is flat already');
  }

  /**
   * Gives a shallow copy of an object value with one more field, taken from an Option or from a
   * function of the fields so far. None if that field is.
   *
   * @example
   * ```ts
   * some({ w: 4 })
   *   .assign('h', some(3))
   *   .assign('area', ({ w, h }) => some(w * h)); // => Some({ w: 4, h: 3, area: 12 })
   * ```
   * @category Transforming
   */
  // For the type arguments `<V, K, O>`.
  assign<V extends AnyObject, K extends PropertyKey, O extends Option<unknown>>(
    this: Option<V>,
    key: K,
    field: O | ((scope: V) => O),
  ): Option<Assigned<V, K, ValueOf<O>>>;
  // For a union of Options.
  assign<S extends Option<object>, K extends PropertyKey, O extends Option<unknown>>(
    this: S,
    key: K,
    field: O | ((scope: ValueOf<S>) => O),
  ): Option<Assigned<ValueOf<S>, K, ValueOf<O>>>;
  // The plain signature.
  assign<K extends PropertyKey, U>(
    this: Option<object>,
    key: K,
    field: Option<U> | ((scope: T) => Option<U>),
  ): Option<Assigned<T, K, U>>;
  assign(key: PropertyKey, field: Option<unknown> | ((scope: T) => unknown)): Option<unknown> {
    if (typeof field !== 'function') requireOption(field, 'assign');
    const scope = this.value;
    if (scope === undefined) return NONE;
    if (!isRecord(scope)) misuse('assign', 'an object', scope, 'Use map to make one');
    return requireOption(typeof field === 'function' ? field(scope) : field, 'assign').map(
      (value) => ({ __proto__: Object.getPrototypeOf(scope) as unknown, ...scope, [key]: value }),
    );
  }

  /**
   * Passes the Option itself to `fn`, to keep your own helpers in the chain.
   *
   * @example
   * ```ts
   * const orZero = (count: Option<number>) => count.unwrapOr(0);
   * some(2).pipe(orZero); // => 2
   * ```
   * @category Transforming
   */
  // For the type arguments `<V, U>`.
  pipe<V, U>(this: Option<V>, fn: (option: Option<V>) => U): U;
  // For a union of Options.
  pipe<S extends Option<unknown>, U>(this: S, fn: (option: Option<ValueOf<S>>) => U): U;
  // The plain signature.
  pipe<U>(fn: (option: Option<T>) => U): U;
  pipe(this: Option<T>, fn: (option: Option<T>) => unknown): unknown {
    return fn(this);
  }

  // ---- Observing --------------------------------------------------------------------------------

  /**
   * Calls `fn` with the value, if there is one, and returns this same Option.
   *
   * @example
   * ```ts
   * const seen: number[] = [];
   * some(1).tap((n) => seen.push(n)); // => Some(1)
   * seen; // => [ 1 ]
   * ```
   * @category Observing
   */
  tap(fn: (value: T) => void): this {
    if (this.value !== undefined) fn(this.value);
    return this;
  }

  /**
   * Calls `fn` if this is None, and returns this same Option.
   *
   * @example
   * ```ts
   * let misses = 0;
   * none().tapNone(() => misses++); // => None
   * misses; // => 1
   * ```
   * @category Observing
   */
  tapNone(fn: () => void): this {
    if (this.value === undefined) fn();
    return this;
  }

  // ---- Combining two ----------------------------------------------------------------------------

  /**
   * Returns `other` if this is Some, else None.
   *
   * @example
   * ```ts
   * some(1).and(some('a')); // => Some('a')
   * none().and(some('a')); // => None
   * ```
   * @category Combining
   */
  // For a declared result type, which it passes on to `other`.
  and<U>(other: Option<U>): Option<U>;
  // For a union as `other`.
  and<O extends Option<unknown>>(other: O): Option<ValueOf<O>>;
  // The plain signature.
  and<U>(other: Option<U>): Option<U>;
  and(other: Option<unknown>): Option<unknown> {
    requireOption(other, 'and');
    return this.value === undefined ? NONE : other;
  }

  /**
   * Returns this Option if it is Some, else `other`.
   *
   * @example
   * ```ts
   * some(1).or(some(2)); // => Some(1)
   * none().or(some(2)); // => Some(2)
   * ```
   * @see {@link unwrapOr} for a plain fallback.
   * @category Combining
   */
  // For one Option with the type argument `<U>`, which the third would type as `any`.
  or<U>(other: Option<U>): Option<T | U>;
  // For a union, on either side.
  or<U, S extends Option<unknown> = Option<U>, O extends Option<unknown> = never>(
    this: S,
    other: Option<U> | O,
  ): Option<U | ValueOf<S | O>>;
  // For a union with the type argument `<U>`.
  or<U>(other: Option<U>): Option<Uninferred>;
  // The plain signature.
  or<U>(other: Option<U>): Option<T | U>;
  or(other: Option<unknown>): Option<unknown> {
    requireOption(other, 'or', 'Use unwrapOr for a plain value');
    return this.isSome() ? this : other;
  }

  /**
   * Returns the one that is Some; None if both or neither are.
   *
   * @example
   * ```ts
   * some(1).xor(none()); // => Some(1)
   * some(1).xor(some(2)); // => None
   * ```
   * @category Combining
   */
  // For one Option with the type argument `<U>`, which the third would type as `any`.
  xor<U>(other: Option<U>): Option<T | U>;
  // For a union, on either side.
  xor<U, S extends Option<unknown> = Option<U>, O extends Option<unknown> = never>(
    this: S,
    other: Option<U> | O,
  ): Option<U | ValueOf<S | O>>;
  // For a union with the type argument `<U>`.
  xor<U>(other: Option<U>): Option<Uninferred>;
  // The plain signature.
  xor<U>(other: Option<U>): Option<T | U>;
  xor(other: Option<unknown>): Option<unknown> {
    return requireOption(other, 'xor').isSome() && this.isSome() ? NONE : this.or(other);
  }

  /**
   * Keeps a Some, and replaces None with the Option that `fallback` computes.
   *
   * @example
   * ```ts
   * some('cache').orElse(() => some('disk')); // => Some('cache')
   * none().orElse(() => some('disk')); // => Some('disk')
   * ```
   * @see {@link or} when the other Option exists already.
   * @category Combining
   */
  // For a declared result type, and the type arguments `<V, U>`.
  orElse<V, U>(this: Option<V>, fallback: () => Option<U>): Option<V | U>;
  // For a union, on either side.
  orElse<S extends Option<unknown>, O extends Option<unknown>>(
    this: S,
    fallback: () => O,
  ): Option<ValueOf<S | O>>;
  // The plain signature.
  orElse<U>(fallback: () => Option<U>): Option<T | U>;
  orElse(fallback: () => unknown): Option<unknown> {
    return this.isSome()
      ? this
      : requireOption(
          fallback(),
          'orElse',
          'Use unwrapOrElse for a plain value, or orElseAsync for a promise',
        );
  }

  /**
   * Gives a tuple of this value and the others, or None if any is missing.
   *
   * @example
   * ```ts
   * some(1).zip(some('a'), some(true)); // => Some([ 1, 'a', true ])
   * some(1).zip(none()); // => None
   * ```
   * @category Combining
   */
  // For a call with type arguments, in which the next would make the payload `any`.
  zip<Others extends Option<unknown>[]>(
    ...others: Others
  ): Option<[T, ...{ [K in keyof Others]: ValueOf<Others[K]> }]>;
  // For a union of Options.
  zip<Others extends Option<unknown>[], S extends Option<unknown> = Option<Uninferred>>(
    this: S,
    ...others: Others
  ): Option<[ValueOf<S>, ...{ [K in keyof Others]: ValueOf<Others[K]> }]>;
  // The plain signature.
  zip<Others extends Option<unknown>[]>(
    ...others: Others
  ): Option<[T, ...{ [K in keyof Others]: ValueOf<Others[K]> }]>;
  zip(...others: unknown[]): Option<unknown> {
    for (const other of others) requireOption(other, 'zip');
    return OptionBase.all([this, ...others] as Option<unknown>[]);
  }

  /**
   * Combines two values with `fn`. None if either is missing, or the result is absent.
   *
   * @example
   * ```ts
   * some(4).zipWith(some(3), (w, h) => w * h); // => Some(12)
   * ```
   * @category Combining
   */
  // For a call with type arguments, in which the next would make the payload `any`.
  zipWith<U, R>(other: Option<U>, fn: (a: T, b: U) => R): Option<NonNullable<R>>;
  // For a union, on either side.
  zipWith<U, R, S extends Option<unknown> = Option<Uninferred>, O extends Option<unknown> = never>(
    this: S,
    other: Option<U> | O,
    fn: (a: ValueOf<S>, b: U | ValueOf<O>) => R,
  ): Option<NonNullable<R>>;
  // The plain signature.
  zipWith<U, R>(other: Option<U>, fn: (a: T, b: U) => R): Option<NonNullable<R>>;
  zipWith(other: Option<unknown>, fn: (a: T, b: unknown) => unknown): Option<unknown> {
    requireOption(other, 'zipWith');
    return this.map((a) => other.map((b) => fn(a, b)).value);
  }

  /**
   * Splits an Option of a pair into a pair of Options.
   *
   * @example
   * ```ts
   * some(1).zip(some('a')).unzip(); // => [ Some(1), Some('a') ]
   * ```
   * @category Combining
   */
  // For `none()`, which the next would give the payload `never`.
  unzip<A, B>(this: Option<readonly [A, B]>): [Option<NonNullable<A>>, Option<NonNullable<B>>];
  // For a union of Options.
  unzip<S extends Option<readonly [unknown, unknown]>>(
    this: S,
  ): [Option<ItemAt<ValueOf<S>, 0>>, Option<ItemAt<ValueOf<S>, 1>>];
  // The plain signature.
  unzip<A, B>(this: Option<readonly [A, B]>): [Option<NonNullable<A>>, Option<NonNullable<B>>];
  unzip(this: Option<readonly unknown[]>): Option<unknown>[] {
    return [0, 1].map((index) => wrap(itemAt(this.value, index, 'unzip')));
  }

  // ---- Extracting -------------------------------------------------------------------------------

  /**
   * Calls the handler for this variant, and returns what it returns.
   *
   * @example
   * ```ts
   * some('Ada').match({ some: (name) => `Hi, ${name}`, none: () => 'Hi' }); // => 'Hi, Ada'
   * ```
   * @category Extracting
   */
  match<A, B = A>(handlers: {
    some: (value: T) => A;
    none: () => B;
  }): UnlessEmpty<A, B> | UnlessEmpty<B, A> {
    return this.value === undefined ? handlers.none() : handlers.some(this.value);
  }

  /**
   * Returns the value, or `fallback` for None.
   *
   * @example
   * ```ts
   * some(0).unwrapOr(80); // => 0
   * none().unwrapOr(80); // => 80
   * ```
   * @category Extracting
   */
  // For a fallback that fits the payload, so that `[]` is not typed `never[]`.
  unwrapOr<S extends Option<unknown>>(this: S, fallback: ValueOf<S>): ValueOf<S>;
  // For a union, with any other fallback.
  unwrapOr<S extends Option<unknown>, U>(this: S, fallback: U): ValueOf<S> | U;
  // The plain signature.
  unwrapOr<U>(fallback: U): T | U;
  unwrapOr(fallback: unknown): unknown {
    return this.value === undefined ? fallback : this.value;
  }

  /**
   * Returns the value, or for None what `fallback` computes.
   *
   * @example
   * ```ts
   * none().unwrapOrElse(() => 80); // => 80
   * ```
   * @category Extracting
   */
  unwrapOrElse<U>(fallback: () => U): T | UnlessEmpty<U, T> {
    return this.value === undefined ? fallback() : this.value;
  }

  /**
   * Returns what `fn` makes of the value, absent or not, or `fallback` for None.
   *
   * @example
   * ```ts
   * some('abc').mapOr(0, (text) => text.length); // => 3
   * none<string>().mapOr(0, (text) => text.length); // => 0
   * ```
   * @category Extracting
   */
  mapOr<A, B = A>(fallback: A, fn: (value: T) => B): Fallback<A, B> | UnlessEmpty<B, A> {
    return this.value === undefined ? fallback : fn(this.value);
  }

  /**
   * Returns what `fn` makes of the value, or for None what `fallback` computes.
   *
   * @example
   * ```ts
   * none<string>().mapOrElse(() => 0, (text) => text.length); // => 0
   * ```
   * @category Extracting
   */
  mapOrElse<A, B = A>(
    fallback: () => A,
    fn: (value: T) => B,
  ): UnlessEmpty<A, B> | UnlessEmpty<B, A> {
    return this.value === undefined ? fallback() : fn(this.value);
  }

  /**
   * Returns the value, or `null`.
   *
   * @example
   * ```ts
   * none().toNullable(); // => null
   * ```
   * @category Extracting
   */
  toNullable(): T | null {
    return this.value ?? null;
  }

  /**
   * Returns the value, or `undefined`.
   *
   * @example
   * ```ts
   * none().toUndefined(); // => undefined
   * ```
   * @category Extracting
   */
  toUndefined(): T | undefined {
    return this.value;
  }

  /**
   * Returns a new array of one value or none.
   *
   * @example
   * ```ts
   * some(1).toArray(); // => [ 1 ]
   * none().toArray(); // => []
   * ```
   * @category Extracting
   */
  toArray(): T[] {
    return this.value === undefined ? [] : [this.value];
  }

  /**
   * Returns the value.
   *
   * @throws {@link UnwrapError} for None.
   * @example
   * ```ts
   * some(1).unwrap(); // => 1
   * none().unwrap(); // throws UnwrapError
   * ```
   * @see {@link expect} to say what was missing.
   * @category Extracting
   */
  unwrap(): T {
    return this.expect('unwrap() was called on None. Check isSome() first, or use unwrapOr.');
  }

  /**
   * Returns the value, or throws: a message as an {@link UnwrapError}, an Error as it is, and for a
   * function the Error that it makes.
   *
   * @example
   * ```ts
   * none().expect('PORT is not set'); // throws UnwrapError: PORT is not set
   * none().expect(() => new RangeError('no page')); // throws RangeError: no page
   * ```
   * @category Extracting
   */
  expect(reason: string | Error | (() => Error)): T {
    return this.value === undefined ? fail(reason) : this.value;
  }

  // ---- To Result --------------------------------------------------------------------------------

  /**
   * Gives the value as Ok, or `error` as Err.
   *
   * @example
   * ```ts
   * some(1).okOr('missing'); // => Ok(1)
   * none().okOr('missing'); // => Err('missing')
   * ```
   * @category To Result
   */
  okOr<E>(error: E): Result<T, E> {
    return this.value === undefined ? err(error) : ok(this.value);
  }

  /**
   * Gives the value as Ok, or what `makeError` computes as Err.
   *
   * @example
   * ```ts
   * none().okOrElse(() => 404); // => Err(404)
   * ```
   * @category To Result
   */
  okOrElse<E>(makeError: () => E): Result<T, E> {
    return this.value === undefined ? err(makeError()) : ok(this.value);
  }

  /**
   * Turns an Option of a Result into a Result of an Option.
   *
   * @example
   * ```ts
   * some(ok(1)).transpose(); // => Ok(Some(1))
   * some(err('late')).transpose(); // => Err('late')
   * none().transpose(); // => Ok(None)
   * ```
   * @category To Result
   */
  // For a generic Result, which the next would leave unresolved.
  transpose<V = never, E = never>(this: Option<Result<V, E>>): Result<Option<NonNullable<V>>, E>;
  // For a union of Options.
  transpose<S extends Option<Result<unknown, unknown>>>(
    this: S,
  ): Result<Option<NonNullable<OkOf<ValueOf<S>>>>, ErrOf<ValueOf<S>>>;
  // The plain signature.
  transpose<V = never, E = never>(this: Option<Result<V, E>>): Result<Option<NonNullable<V>>, E>;
  transpose(): Result<Option<unknown>, unknown> {
    return requireSettled(this.value ?? ok(null), 'transpose').map(wrap);
  }

  // ---- One async step ---------------------------------------------------------------------------

  /**
   * Like {@link map}, and waits for the result of `fn`.
   *
   * @example
   * ```ts
   * await some(2).mapAsync(async (n) => n * 10); // => Some(20)
   * ```
   * @category One async step
   */
  async mapAsync<U>(fn: (value: T) => U): Promise<Option<NonNullable<Awaited<U>>>> {
    return this.value === undefined ? NONE : wrap(await fn(this.value));
  }

  /**
   * Like {@link andThen}, and waits for the Option that `fn` promises.
   *
   * @example
   * ```ts
   * await some(2).andThenAsync(async (n) => some(n * 10)); // => Some(20)
   * ```
   * @category One async step
   */
  // For the type arguments `<V, U>`.
  andThenAsync<V, U>(
    this: Option<V>,
    fn: (value: V) => Option<U> | PromiseLike<Option<U>>,
  ): Promise<Option<U>>;
  // For a union of Options.
  andThenAsync<S extends Option<unknown>, O extends Option<unknown>>(
    this: S,
    fn: (value: ValueOf<S>) => O | PromiseLike<O>,
  ): Promise<Option<ValueOf<O>>>;
  // For a callback that gives a mix of Options and promises.
  andThenAsync<S extends Option<unknown>, R extends Any.Option | PromiseLike<Any.Option>>(
    this: S,
    fn: (value: ValueOf<S>) => R,
  ): Promise<Option<ValueOf<Awaited<R>>>>;
  // The plain signature.
  andThenAsync<U>(fn: (value: T) => Option<U> | Promise<Option<U>>): Promise<Option<U>>;
  async andThenAsync(fn: (value: never) => unknown): Promise<Option<unknown>> {
    return this.value === undefined
      ? NONE
      : requireOption(await fn(this.value as never), 'andThenAsync');
  }

  /**
   * Like {@link orElse}, and waits for the Option that `fallback` promises.
   *
   * @example
   * ```ts
   * await none().orElseAsync(async () => some('disk')); // => Some('disk')
   * ```
   * @category One async step
   */
  // For the type arguments `<V, U>`.
  orElseAsync<V, U>(
    this: Option<V>,
    fallback: () => Option<U> | PromiseLike<Option<U>>,
  ): Promise<Option<V | U>>;
  // For a union of Options.
  orElseAsync<S extends Option<unknown>, O extends Option<unknown>>(
    this: S,
    fallback: () => O | PromiseLike<O>,
  ): Promise<Option<ValueOf<S | O>>>;
  // For a callback that gives a mix of Options and promises.
  orElseAsync<S extends Option<unknown>, R extends Any.Option | PromiseLike<Any.Option>>(
    this: S,
    fallback: () => R,
  ): Promise<Option<ValueOf<S | Awaited<R>>>>;
  // The plain signature.
  orElseAsync<U>(
    fallback: () => Option<U> | Promise<Option<U>> | PromiseLike<Option<U>>,
  ): Promise<Option<T | U>>;
  async orElseAsync(fallback: () => unknown): Promise<Option<unknown>> {
    return this.isSome() ? this : requireOption(await fallback(), 'orElseAsync');
  }

  // ---- Protocols --------------------------------------------------------------------------------

  /**
   * Iterates over one value or none.
   *
   * @example
   * ```ts
   * [...some(1), ...none(), ...some(3)]; // => [ 1, 3 ]
   * ```
   * @category Protocols
   */
  [Symbol.iterator](): IterableIterator<T> {
    return this.toArray()[Symbol.iterator]();
  }

  /**
   * Makes `JSON.stringify` write the bare value, and `null` for None. {@link fromNullable} reads
   * it back; nesting is lost.
   *
   * @example
   * ```ts
   * JSON.stringify({ name: some('Ada'), age: none() }); // => '{"name":"Ada","age":null}'
   * ```
   * @category Protocols
   */
  // For a union, and the type argument `<S>`.
  toJSON<S extends Option<unknown>>(this: S, key?: string): JsonOf<ValueOf<S>> | null;
  // The plain signature. `Never` is `any` while the compiler compares two Options. Without it, a
  // `Readonly<Option<Date>>` does not fit `Option<object>`, because the JSON of a Date is no object.
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
  toJSON<Never extends never>(key?: string): JsonOf<T> | Never | null;
  toJSON(key?: string): unknown {
    let value: unknown = this.value;
    while (isOption(value)) value = value.value;
    // JSON.stringify calls only the outermost toJSON, so that of a Date, say, is left to us.
    const toJSON = (value as Probed)?.toJSON;
    return typeof toJSON === 'function' ? (toJSON.call(value, key) as unknown) : (value ?? null);
  }

  /**
   * Gives `Some(…)` or `None` as text. Never throws.
   *
   * @example
   * ```ts
   * String(some('a')); // => 'Some("a")'
   * String(none()); // => 'None'
   * ```
   * @category Protocols
   */
  toString(): string {
    return this.value === undefined ? 'None' : `Some(${show(this.value)})`;
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string {
    return this.value === undefined ? 'None' : `Some(${inspectPayload(this.value, inspection)})`;
  }
}

/** As a value, it is their abstract class, with the functions that make and combine Options. */
export const Option = OptionBase;

// ---- The two variants ---------------------------------------------------------------------------

/**
 * An {@link Option} that holds a value, which is never `null` or `undefined`.
 *
 * @example
 * ```ts
 * some(1) instanceof Some; // => true
 * ```
 * @category Option
 */
export class Some<out T> extends OptionBase<T> {
  // `value` is `T & {}`, not `T`, for Options that a store's types have mapped. From a
  // `Readonly<Option<User>>` the compiler infers field by field, and would take the `undefined` of
  // None for a part of `T`.
  //
  // `lazy.ts` replaces `Symbol.hasInstance` here and on None, so that `instanceof` knows a lazy Option.

  /**
   * The value of a Some. On None it is `undefined`.
   *
   * @example
   * ```ts
   * new Some(1).value; // => 1
   * ```
   */
  declare readonly value: T & {};

  /**
   * Like {@link some}, but typed as this variant alone.
   *
   * @example
   * ```ts
   * new Some(1); // => Some(1)
   * ```
   */
  constructor(value: Exclude<T, null | undefined> | NonNullable<T>) {
    super();
    this.value = some(value as T & {}).value as T & {};
  }

  /**
   * Tells the variants apart: `'some'` on a Some, and `'none'` on None.
   *
   * @example
   * ```ts
   * new Some(1).kind; // => 'some'
   * ```
   */
  get kind(): 'some' {
    return 'some';
  }
}

/**
 * An {@link Option} without a value. Test for it with `isNone()`, never with `===`.
 *
 * @example
 * ```ts
 * none() instanceof None; // => true
 * new None().equals(none()); // => true
 * ```
 * @category Option
 */
export class None<out T = never> extends OptionBase<T> {
  // `value` is an own field as on a Some, so that both have one shape for the engine. `lazy.ts`
  // replaces `Symbol.hasInstance` here too.

  /**
   * The value of a Some. On None it is `undefined`.
   *
   * @example
   * ```ts
   * new None().value; // => undefined
   * ```
   */
  readonly value: undefined;

  /**
   * Tells the variants apart: `'some'` on a Some, and `'none'` on None.
   *
   * @example
   * ```ts
   * new None().kind; // => 'none'
   * ```
   */
  get kind(): 'none' {
    return 'none';
  }
}

// ---- Making an Option ---------------------------------------------------------------------------

// All code shares this None, so it is frozen. That a Some is not, that `PlainSome` makes it, and that
// `wrap` is a constant, are for speed: see "Speed tricks" in `docs/design.md`.
const NONE = new None();
Object.freeze(NONE);

const PlainSome = plainConstructor(Some, function Some(value) {
  this.value = value;
});

/**
 * Wraps a value that is known to be present.
 *
 * @throws TypeError for `null` and `undefined`, which are compile errors too.
 * @example
 * ```ts
 * some(1); // => Some(1)
 * ```
 * @see {@link Option.fromNullable} for a value that may be absent.
 * @category Option
 */
export function some<T extends {}>(value: T): Option<T> {
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- JavaScript calls it too
  return new PlainSome(value ?? misuse('some', 'a value', value, 'Use Option.fromNullable'));
}

/**
 * Gives the Option without a value.
 *
 * @example
 * ```ts
 * none<number>().unwrapOr(0); // => 0
 * ```
 * @category Option
 */
export function none<T = never>(): Option<T> {
  return NONE;
}

/** `Option.fromNullable`, for the methods above. */
const wrap = <T>(value: T): Option<NonNullable<T>> =>
  // Not `== null`, which is also true of the browser's `document.all`.
  value === null || value === undefined ? NONE : new PlainSome<NonNullable<T>>(value);

/** For the members that take a Result and have no counterpart on AsyncResult to point to. */
const requireSettled = (value: unknown, method: string): Result<unknown, unknown> =>
  requireResult(value, method, undefined, 'Await it first');

// ---- Helper types -------------------------------------------------------------------------------

/**
 * The payload type of an Option type.
 *
 * @example
 * ```ts
 * const port = some(8080);
 * const fallback: ValueOf<typeof port> = 80;
 * port.unwrapOr(fallback); // => 8080
 * ```
 * @category Option
 */
export type ValueOf<O> = O extends { kind: 'some' | 'none'; unwrap(): infer T } ? T : never;

// The others are not exported, so that the compiler spells them out in a user's declarations.

// `inference.ts` explains these.
type Given<T> = Inference.Given<T>;
type Declared<T> = Inference.Declared<Option<T>, T>;
type Hint<T> = Inference.Hint<Option<T>, Inference.Known<T>>;

// eslint-disable-next-line @typescript-eslint/no-namespace -- errors print the bare name `Option`
declare namespace Any {
  /** Any Option. As a bound, `Option<unknown>` would make the `none()` in `all([none()])` one of those. */
  type Option = { kind: 'some' | 'none'; isSome(): boolean };
}

/**
 * Lets an overload take a union of different Options, such as `flag ? some(1) : some('a')`, and no
 * other receiver. Without such an overload, that union's `filter(Boolean)` is an `Option<unknown>`.
 */
type IfMixed<S> = [Widest<S, ValueOf<S>>] extends [never] ? unknown : never;

/** The members of the union `S` whose payload type covers all the others. */
type Widest<S, All> = S extends unknown ? ([All] extends [ValueOf<S>] ? S : never) : never;

/**
 * Lets an overload take a guard for a type `U` that is not within the payload `V`, and no other.
 * Without such an overload, a guard for `Element` widens an `Option<HTMLElement>`.
 */
type IfWider<U, V> = unknown extends U ? never : [U] extends [V] ? never : unknown;

/**
 * What such a guard leaves of `V`. If the two types have no member in common, the guard is trusted.
 * Pass `Given<U>`. Otherwise a declared `Option<User | Dog>` would be taken for the guard's type, and
 * would become the parameter of a plain test in `user.filter((found) => found.age > 0)`.
 */
type Narrowed<V, U> = [Extract<V, U>] extends [never] ? U : Passing<V, U> | Extract<U, V>;

/**
 * The members of `V` that fit `U`. One can fit a union and yet no member of it, as `{ ok: boolean }`
 * fits `{ ok: true } | { ok: false }`, and is then kept as it is.
 */
type Passing<V, U> = V extends U ? ([Fitted<V, U>] extends [never] ? V : Fitted<V, U>) : never;

/** `V` for each member of `U` that it fits, with the optional fields of that member, such as `code?`. */
type Fitted<V, U> = U extends unknown
  ? V extends U
    ? keyof U extends keyof V
      ? V
      : V & U
    : never
  : never;

/** A type guard for `U` that takes a `V`. `(value: V) => value is U` would need `U` within `V`. */
type Guard<V, U> = ((value: U) => value is U) & ((value: V) => boolean);

/**
 * The payload of a union of Options, in a call that has type arguments. The compiler then infers
 * nothing, and with `unknown`, `union.zipWith<B, C>(b, (a) => a.id)` would not compile.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Uninferred = any;

/**
 * What the `bind()` of None yields. It is the compiler's hint where a `bind()` is missing, and the lint
 * plugin knows this file by the quoted text.
 */
type Halt = 'use yield* option.bind()';

/** The payloads of a collection of Options, in the shape of that collection. */
type ValuesOf<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: ValueOf<C[K]> }
  : C extends Iterable<infer O>
    ? ValueOf<O>[]
    : { -readonly [K in keyof C]: ValueOf<C[K]> };

/** What `toJSON` gives for a value of the type `T`. */
type JsonOf<T> = T extends { toJSON(...args: never): infer Json } ? Json : T;

/** The item at index `I` of each array in the union `A`. */
type ItemAt<A, I extends number> = A extends readonly unknown[] ? NonNullable<A[I]> : never;

/** Not plain `object`: with that bound, `assign` on a `Readonly<Option<User>>` loses the `User`. */
type AnyObject = object | [];

/** The type of `{ ...scope, [key]: value }`, as one flat object for each member of a union. */
type Assigned<Scope, Key extends PropertyKey, Value> = Scope extends unknown
  ? Key extends unknown
    ? Flat<{ [K in keyof Scope as Exclude<K, Key>]: Scope[K] } & Record<Key, Value>>
    : never
  : never;

/** Makes hover text show `{ a: 1; b: 2 }` in the place of `{ a: 1 } & { b: 2 }`. */
type Flat<Fields> = Fields extends infer O ? { [K in keyof O]: O[K] } : never;
