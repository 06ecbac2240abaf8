import type { Result } from '../result/public.js';
import { err, ok, requireResult } from '../result/result.js';
import { BindIterator, NONE_SIGNAL, requireNoneSignal, runBlock } from '../support/block.js';
import { itemAt, takeApart, requireList } from '../support/collection.js';
import { plainConstructor } from '../support/construct.js';
import { fail, misuse, requireFunction, requireSync, textUnlessNumber } from '../support/errors.js';
import { inspectPayload, show, type Inspection } from '../support/print.js';
import { DRAFTABLE, INSPECT, isRecord, OPTION, type Probed } from '../support/protocols.js';
import { readKey } from '../support/read-key.js';
import type {
  AnyError,
  AnyOption,
  AnyResult,
  Assigned,
  Awaitable,
  CollectionOf,
  Declared,
  ErrOf,
  Fallback,
  Hint,
  ItemAt,
  JsonOf,
  ListOf,
  NeverOption,
  NeverPromise,
  NoneSignal,
  NotPromise,
  OkOf,
  Uninferred,
  UnlessEmpty,
  ValueOf,
  ValuesOf,
} from '../types.js';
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
  // "Signatures" in `docs/design.md` says why some take `this: S`, and others a `Hint`.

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
  static fromNullable<T>(
    this: void,
    value: NotPromise<T, 'await it, or use AsyncOption'>,
  ): Option<NonNullable<T>> {
    return wrap(value as T);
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
  static fromPredicate<T, U extends NonNullable<T>>(
    value: NotPromise<T, 'await it, or use AsyncOption'>,
    test: (value: NonNullable<Uninferred<T>>) => value is U,
  ): Option<U>;
  static fromPredicate<T>(
    value: NotPromise<T, 'await it, or use AsyncOption'>,
    test: (value: NonNullable<Uninferred<T>>) => boolean,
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
  static fromResult<R extends AnyResult>(this: void, result: R): Option<NonNullable<OkOf<R>>>;
  static fromResult(this: void, result: unknown): Option<unknown> {
    return wrap(requireResult(result, 'Option.fromResult').unwrapOr(null));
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
  static find<T, U extends T>(
    items: ListOf<T>,
    test: (item: Uninferred<T>) => item is U,
  ): Option<NonNullable<U>>;
  static find<T>(items: ListOf<T>, test: (item: T) => boolean): Option<NonNullable<T>>;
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
  static findMap<Item, U = never, O extends AnyOption = Hint<Option<U>, U>>(
    items: ListOf<Item>,
    fn: (item: Item, index: number) => O | Hint<Option<U>, U>,
  ): Option<Declared<ValueOf<O>, U>>;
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
   * @throws TypeError if `fn` gives a promise.
   * @example
   * ```ts
   * Option.try(() => decodeURI('%41')); // => Some('A')
   * Option.try(() => decodeURI('%')); // => None
   * ```
   * @see {@link Result.try} to keep the error, and `AsyncOption.try` for a promise.
   * @category Creating
   */
  static try<T>(
    fn: () => NeverPromise<T, 'use AsyncOption.try'>,
    onError?: (error: unknown) => void,
  ): Option<NonNullable<T>> {
    requireFunction(fn, 'Option.try');
    let value;
    try {
      value = fn();
    } catch (error) {
      onError?.(error);
    }
    return wrap(requireSync(value as T, 'Option.try'));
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
    fn: (this: This, ...args: Args) => NotPromise<T, 'use AsyncOption.fromNullable'>,
  ): (this: This, ...args: Args) => Option<NonNullable<T>> {
    return function (...args) {
      return wrap(fn.apply(this, args) as T);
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
    value: NotPromise<T, 'await it, or use AsyncOption'>,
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
  static all<C extends CollectionOf<AnyOption, C>>(this: void, options: C): Option<ValuesOf<C>>;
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
  static traverse<Item, U = never, O extends AnyOption = Hint<Option<U>, U>>(
    items: ListOf<Item>,
    fn: (item: Item, index: number) => O | Hint<Option<U>, U>,
  ): Option<Declared<ValueOf<O>, U>[]>;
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
  static any<O extends Option<unknown>>(this: void, options: ListOf<O>): Option<ValueOf<O>>;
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
  static values<O extends Option<unknown>>(this: void, options: ListOf<O>): ValueOf<O>[];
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
    body: (
      ...args: Args
    ) => Generator<NoneSignal, NeverOption<R, 'write return yield* option.bind()'>>,
    ...args: Args
  ): Option<NonNullable<R>> {
    requireFunction(body, 'Option.gen');
    return wrap(runBlock('Option.gen', requireNoneSignal, body(...args)) as R);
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
  bind(): { [Symbol.iterator](): Iterator<NoneSignal, T, unknown> } {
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
   * Tells whether there is a value and it passes `test`. It does not narrow the type, so use
   * `isSome()` if you go on to read `value`.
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
  contains<S extends AnyOption>(this: S, value: ValueOf<S> | null | undefined): boolean;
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
  equals<O extends AnyOption>(other: O, same?: (a: T, b: ValueOf<O>) => boolean): boolean;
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
  andThen<U = never, O extends AnyOption = Hint<Option<U>, U>>(
    fn: (value: T) => O | Hint<Option<U>, U>,
  ): Option<Declared<ValueOf<O>, U>>;
  andThen(fn: (value: T) => unknown): Option<unknown> {
    return this.value === undefined
      ? NONE
      : requireOption(
          fn(this.value),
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
  filter<S extends AnyOption, U extends ValueOf<S>>(
    this: S,
    test: (value: ValueOf<S>) => value is U,
  ): Option<U>;
  filter<S extends AnyOption>(this: S, test: (value: ValueOf<S>) => boolean): Option<ValueOf<S>>;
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
  reject<S extends AnyOption, U extends ValueOf<S>>(
    this: S,
    test: (value: ValueOf<S>) => value is U,
  ): Option<Exclude<ValueOf<S>, U>>;
  reject<S extends AnyOption>(this: S, test: (value: ValueOf<S>) => boolean): Option<ValueOf<S>>;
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
  prop<S extends AnyOption, K extends keyof ValueOf<S>>(
    this: S,
    key: K,
  ): Option<NonNullable<ValueOf<S>[K]>>;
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
  at<S extends Option<readonly unknown[]>>(
    this: S,
    index: number,
  ): Option<ItemAt<ValueOf<S>, number>>;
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
  flatten<S extends Option<AnyOption>>(this: S): Option<ValueOf<ValueOf<S>>>;
  flatten(): Option<unknown> {
    return requireOption(this.value ?? NONE, 'flatten', 'Remove flatten, or await a promise');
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
  assign<S extends Option<object>, K extends PropertyKey, O extends AnyOption>(
    this: S,
    key: K,
    field: O | ((scope: ValueOf<S>) => O),
  ): Option<Assigned<ValueOf<S>, K, ValueOf<O>>>;
  assign(key: PropertyKey, field: Option<unknown> | ((scope: T) => unknown)): Option<unknown> {
    if (typeof field !== 'function') requireOption(field, 'assign');
    const scope = this.value;
    if (scope === undefined) return NONE;
    if (!isRecord(scope)) misuse('assign', 'an object', scope, 'Use map');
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
  and<U = never, O extends AnyOption = Hint<Option<U>, U>>(
    other: O | Hint<Option<U>, U>,
  ): Option<Declared<ValueOf<O>, U>>;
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
  or<U = never, O extends AnyOption = Hint<Option<U>, U>>(
    other: O | Hint<Option<U>, U>,
  ): Option<Declared<T | ValueOf<O>, U>>;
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
  xor<U = never, O extends AnyOption = Hint<Option<U>, U>>(
    other: O | Hint<Option<U>, U>,
  ): Option<Declared<T | ValueOf<O>, U>>;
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
  orElse<U = never, O extends AnyOption = Hint<Option<U>, U>>(
    fallback: () => O | Hint<Option<U>, U>,
  ): Option<Declared<T | ValueOf<O>, U>>;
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
  zip<Others extends AnyOption[], S extends AnyOption>(
    this: S,
    ...others: Others
  ): Option<[ValueOf<S>, ...{ [K in keyof Others]: ValueOf<Others[K]> }]>;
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
  zipWith<O extends AnyOption, R>(other: O, fn: (a: T, b: ValueOf<O>) => R): Option<NonNullable<R>>;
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
  unzip<S extends Option<readonly [unknown, unknown]>>(
    this: S,
  ): [Option<ItemAt<ValueOf<S>, 0>>, Option<ItemAt<ValueOf<S>, 1>>];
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
  unwrapOr<U = never>(fallback: T | NoInfer<U>): T | U;
  unwrapOr<S extends AnyOption, U>(this: S, fallback: U): ValueOf<S> | Fallback<U, ValueOf<S>>;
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
  okOr<const E extends AnyError>(error: E): Result<T, E> {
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
  okOrElse<const E extends AnyError>(makeError: () => E): Result<T, E> {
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
  transpose<S extends Option<AnyResult>>(
    this: S,
  ): Result<Option<NonNullable<OkOf<ValueOf<S>>>>, ErrOf<ValueOf<S>>>;
  transpose(): Result<Option<unknown>, unknown> {
    return requireResult(this.value ?? ok(null), 'transpose').map(wrap);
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
  andThenAsync<U = never, O extends Awaitable<AnyOption> = Hint<Awaitable<Option<U>>, U>>(
    fn: (value: T) => O | Hint<Awaitable<Option<U>>, U>,
  ): Promise<Option<Declared<ValueOf<O>, U>>>;
  async andThenAsync(fn: (value: T) => unknown): Promise<Option<unknown>> {
    return this.value === undefined ? NONE : requireOption(await fn(this.value), 'andThenAsync');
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
  orElseAsync<U = never, O extends Awaitable<AnyOption> = Hint<Awaitable<Option<U>>, U>>(
    fallback: () => O | Hint<Awaitable<Option<U>>, U>,
  ): Promise<Option<Declared<T | ValueOf<O>, U>>>;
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
  // `Never` is `any` while the compiler compares two Options. Without it, a `Readonly<Option<Date>>`
  // does not fit `Option<object>`, because the JSON of a Date is no object.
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
  [Symbol.toPrimitive](hint: string): string {
    return textUnlessNumber(this, hint);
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
  // The first call of `lazy` replaces `Symbol.hasInstance` here and on None.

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
  // `value` is an own field as on a Some, so that both have one shape for the engine.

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
