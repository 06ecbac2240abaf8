import { requireOption } from '../option/guard.js';
import { none, Option, type ValueOf } from '../option/option.js';
import type { Result } from '../result/public.js';
import { err, ok } from '../result/result.js';
import { OPTION_BLOCK_RULES } from '../support/block.js';
import type * as Inference from '../support/inference.js';
import type { UnlessEmpty } from '../support/inference.js';
import { readKey } from '../support/read-key.js';
import { runAsyncBlock } from './block.js';
import { whenReady, attempt, Chain, plainChain, PROMISE, STEP } from './chain.js';
import { allOrNone } from './collect.js';
import { bindLater } from './iterate.js';

/**
 * A chain over a promised Option; `await` gives the Option. Every callback may be sync or async.
 * Each step runs once, however often it is awaited. A throw or a rejection stays a rejection.
 *
 * @example
 * ```ts
 * const findUser = async (id: number) => (id === 1 ? { name: 'Ada' } : null);
 * await AsyncOption.fromNullable(findUser(1))
 *   .map((user) => user.name)
 *   .unwrapOr('nobody'); // => 'Ada'
 * ```
 * @category Async
 */
export class AsyncOption<out T> extends Chain<Option<T>> {
  // `chain.ts` has `then`, `catch` and `finally`.
  //
  // Where a member has overloads, read the plain signature first. Each of the others says whom it
  // serves. "A union" is one of different chains or Options. `docs/contributing.md` has the scheme.

  private constructor(option: Promise<Option<T>>) {
    super(option);
  }

  // ---- Creating ---------------------------------------------------------------------------------

  /**
   * Starts a chain from an Option, or a promise of one.
   *
   * @example
   * ```ts
   * await AsyncOption.from(Promise.resolve(some(1))); // => Some(1)
   * ```
   * @category Creating
   */
  static from<
    O extends Any.Option | Promise<Any.Option> | PromiseLike<Any.Option> = never,
    P extends Any.Option | PromiseLike<Any.Option> = never,
    T = never,
  >(
    this: void,
    option: O | ForTypeArguments<O, P> | Hint<T>,
  ): AsyncOption<AwaitedValueOf<O> | AwaitedValueOf<P>> & Declared<T>;
  static from(this: void, option: unknown): AsyncOption<unknown> {
    return new AsyncOption(
      Promise.resolve(option).then((settled) =>
        requireOption(
          settled,
          'AsyncOption.from',
          'Use AsyncOption.fromNullable for a plain value',
        ),
      ),
    );
  }

  /**
   * Starts a chain from a value that may be absent, or a promise of one.
   *
   * @example
   * ```ts
   * await AsyncOption.fromNullable(Promise.resolve(null)); // => None
   * ```
   * @category Creating
   */
  static fromNullable<T>(this: void, value: T): AsyncOption<NonNullable<Awaited<T>>> {
    return new AsyncOption(Promise.resolve(value).then(Option.fromNullable));
  }

  /**
   * Calls `fn` and wraps its result. If it throws or rejects, passes the error to `onError` and
   * gives None.
   *
   * @example
   * ```ts
   * await AsyncOption.try(() => Promise.reject(new Error('offline'))); // => None
   * ```
   * @category Creating
   */
  static try<T>(
    fn: () => T,
    onError?: (error: unknown) => unknown,
  ): AsyncOption<NonNullable<Awaited<T>>> {
    const recover = (error: unknown) => whenReady(onError?.(error), () => none());
    return new AsyncOption(attempt('AsyncOption.try', fn, Option.fromNullable, recover));
  }

  /**
   * As `Option.all`, for items that may be promised. All are awaited together, even after a None,
   * so that no rejection among them is lost.
   *
   * @example
   * ```ts
   * await AsyncOption.all({ id: some(1), name: Promise.resolve(some('Ada')) }); // => Some({ id: 1, name: 'Ada' })
   * ```
   * @category Creating
   */
  static all<
    C extends
      | []
      | Iterable<Any.Option | PromiseLike<Any.Option>>
      | Record<keyof C, Any.Option | PromiseLike<Any.Option>>,
  >(this: void, options: C): AsyncOption<AwaitedValuesOf<C>>;
  static all(this: void, options: unknown): AsyncOption<unknown> {
    return new AsyncOption(allOrNone(options, 'AsyncOption.all'));
  }

  /**
   * As `Option.gen`, for an `async function*`. In it, `yield*` takes the `bind()` of an Option or
   * of an AsyncOption. A None ends the block once its `finally` blocks have been awaited.
   *
   * @example
   * ```ts
   * await AsyncOption.gen(async function* () {
   *   const w = yield* AsyncOption.fromNullable(Promise.resolve(4)).bind();
   *   const h = yield* some(3).bind();
   *   return w * h;
   * }); // => Some(12)
   * ```
   * @category Creating
   */
  static gen<Args extends unknown[], R>(
    body: (...args: Args) => AsyncGenerator<Halt, R> | Generator<Halt, R>,
    ...args: Args
  ): AsyncOption<NonNullable<Awaited<R>>> {
    return AsyncOption.fromNullable(
      runAsyncBlock('AsyncOption.gen', OPTION_BLOCK_RULES, body as never, args) as R,
    );
  }

  // ---- Steps ------------------------------------------------------------------------------------

  /**
   * Transforms the value. An absent result gives None.
   *
   * @example
   * ```ts
   * await AsyncOption.from(some(2)).map(async (n) => n * 10); // => Some(20)
   * ```
   * @category Steps
   */
  map<U>(fn: (value: T) => U): AsyncOption<NonNullable<Awaited<U>>> {
    return this[STEP]((option) =>
      option.isNone() ? none() : whenReady(fn(option.value), Option.fromNullable),
    );
  }

  /**
   * Continues with a function that gives an Option, a promise of one, or an AsyncOption.
   *
   * @example
   * ```ts
   * await AsyncOption.from(some(2)).andThen(async (n) => (n > 5 ? some(n) : none())); // => None
   * ```
   * @category Steps
   */
  // For a declared result type, and for any thenable.
  andThen<U>(fn: (value: T) => Option<U> | PromiseLike<Option<U>>): AsyncOption<U>;
  // For a callback that gives a union, and the type argument `<R>`.
  andThen<R extends Any.Option | PromiseLike<Any.Option>>(
    fn: (value: T) => R,
  ): AsyncOption<ValueOf<Awaited<R>>>;
  // For a union of chains.
  andThen<S extends AnyChain, R extends Any.Option | PromiseLike<Any.Option>>(
    this: S,
    fn: (value: AwaitedValueOf<S>) => R,
  ): AsyncOption<AwaitedValueOf<R>>;
  // The plain signature.
  andThen<U>(fn: (value: T) => Option<U> | Promise<Option<U>>): AsyncOption<U>;
  andThen(fn: (value: T) => unknown): AsyncOption<unknown> {
    return this[STEP]((option) =>
      option.isNone()
        ? option
        : whenReady(fn(option.value), (next) =>
            requireOption(next, 'andThen', 'Use map for a plain value'),
          ),
    );
  }

  /**
   * Keeps the value only if it passes `test`. A type guard narrows it.
   *
   * @example
   * ```ts
   * await AsyncOption.from(some(2)).filter(async (n) => n > 5); // => None
   * ```
   * @category Steps
   */
  // For a type guard.
  filter<U extends T>(test: (value: T) => value is U): AsyncOption<U>;
  // For a plain test on a generic chain, whose payload the fourth would leave unresolved.
  filter(test: (value: T) => boolean | PromiseLike<boolean>): AsyncOption<T>;
  // For a union with a type guard.
  filter<S extends AnyChain, U extends AwaitedValueOf<S>>(
    this: S,
    test: (value: AwaitedValueOf<S>) => value is U,
  ): AsyncOption<U>;
  // For a union with a plain test.
  filter<S extends AnyChain>(
    this: S,
    test: (value: AwaitedValueOf<S>) => boolean | PromiseLike<boolean>,
  ): AsyncOption<AwaitedValueOf<S>>;
  // The plain signature.
  filter(test: (value: T) => boolean | Promise<boolean> | PromiseLike<boolean>): AsyncOption<T>;
  filter(test: (value: T) => boolean | PromiseLike<boolean>): AsyncOption<T> {
    return this[STEP]((option) =>
      whenReady(option.mapOr(false, test), (passed) => (passed ? option : none())),
    );
  }

  /**
   * Drops the value if it passes `test`. A type guard removes its type.
   *
   * @example
   * ```ts
   * await AsyncOption.from(some('')).reject(async (name) => name === ''); // => None
   * ```
   * @category Steps
   */
  // For a type guard, on a union too.
  reject<S extends AnyChain, U extends AwaitedValueOf<S>>(
    this: S,
    test: (value: AwaitedValueOf<S>) => value is U,
  ): AsyncOption<Exclude<AwaitedValueOf<S>, U>>;
  // For a plain test on a generic chain, whose payload the next would leave unresolved.
  reject(test: (value: T) => boolean | PromiseLike<boolean>): AsyncOption<T>;
  // For a union with a plain test.
  reject<S extends AnyChain>(
    this: S,
    test: (value: AwaitedValueOf<S>) => boolean | PromiseLike<boolean>,
  ): AsyncOption<AwaitedValueOf<S>>;
  // For a type guard, with the type argument `<U>`.
  reject<U extends T>(test: (value: T) => value is U): AsyncOption<Exclude<T, U>>;
  // The plain signature.
  reject(test: (value: T) => boolean | Promise<boolean>): AsyncOption<T>;
  reject(test: (value: T) => boolean | PromiseLike<boolean>): AsyncOption<T> {
    return this.filter((value) => whenReady(test(value), (passed) => !passed));
  }

  /**
   * Reads one property of the value, as `Option#prop` does, and waits for it if it is a promise.
   *
   * @example
   * ```ts
   * await AsyncOption.fromNullable(Promise.resolve({ login: 'ada' })).prop('login'); // => Some('ada')
   * ```
   * @category Steps
   */
  // For a union of chains.
  prop<S extends AnyChain, K extends keyof AwaitedValueOf<S>>(
    this: S,
    key: K,
  ): AsyncOption<NonNullable<Awaited<AwaitedValueOf<S>[K]>>>;
  // The plain signature.
  prop<K extends keyof T>(key: K): AsyncOption<NonNullable<Awaited<T[K]>>>;
  prop(key: keyof T): AsyncOption<unknown> {
    return this.map((value) => readKey(value, key));
  }

  /**
   * Removes one level of nesting.
   *
   * @example
   * ```ts
   * await AsyncOption.from(some(some(1))).flatten(); // => Some(1)
   * ```
   * @category Steps
   */
  // For a union, inside or outside.
  flatten<S extends PromiseLike<Option<Any.Option | PromiseLike<Any.Option>>>>(
    this: S,
  ): AsyncOption<AwaitedValueOf<AwaitedValueOf<S>>>;
  // The plain signature.
  flatten<U>(this: AsyncOption<Option<U> | PromiseLike<Option<U>>>): AsyncOption<U>;
  flatten(): AsyncOption<unknown> {
    return this[STEP]((option) =>
      whenReady(option.unwrapOr(option), (inner) =>
        requireOption(inner, 'flatten', 'This Option is flat already'),
      ),
    );
  }

  /**
   * Replaces None with what `fallback` gives: an Option, a promise of one, or an AsyncOption.
   *
   * @example
   * ```ts
   * await AsyncOption.from(none()).orElse(async () => some('disk')); // => Some('disk')
   * ```
   * @category Steps
   */
  // For a declared result type, and for any thenable.
  orElse<U>(fallback: () => Option<U> | PromiseLike<Option<U>>): AsyncOption<T | U>;
  // For a callback that gives a union, and the type argument `<R>`.
  orElse<R extends Any.Option | PromiseLike<Any.Option>>(
    fallback: () => R,
  ): AsyncOption<T | ValueOf<Awaited<R>>>;
  // For a union of chains.
  orElse<S extends AnyChain, R extends Any.Option | PromiseLike<Any.Option>>(
    this: S,
    fallback: () => R,
  ): AsyncOption<AwaitedValueOf<S | R>>;
  // The plain signature.
  orElse<U>(
    fallback: () => Option<U> | Promise<Option<U>> | PromiseLike<Option<U>>,
  ): AsyncOption<T | U>;
  orElse(fallback: () => unknown): AsyncOption<unknown> {
    return this[STEP]((option) =>
      option.isSome()
        ? option
        : whenReady(fallback(), (next) =>
            requireOption(next, 'orElse', 'Use unwrapOrElse for a plain value'),
          ),
    );
  }

  /**
   * Calls `fn` with the value, if there is one, waits for it, and passes the Option on.
   *
   * @example
   * ```ts
   * const seen: number[] = [];
   * await AsyncOption.from(some(1)).tap(async (n) => seen.push(n)); // => Some(1)
   * seen; // => [ 1 ]
   * ```
   * @category Steps
   */
  tap(fn: (value: T) => unknown): AsyncOption<T> {
    return this[STEP]((option) =>
      option.isSome() ? whenReady(fn(option.value), () => option) : option,
    );
  }

  /**
   * Calls `fn` for None, waits for it, and passes the Option on.
   *
   * @example
   * ```ts
   * let misses = 0;
   * await AsyncOption.from(none()).tapNone(() => misses++); // => None
   * misses; // => 1
   * ```
   * @category Steps
   */
  tapNone(fn: () => unknown): AsyncOption<T> {
    return this[STEP]((option) => (option.isNone() ? whenReady(fn(), () => option) : option));
  }

  /**
   * Gives a tuple of this value and the others, awaited together; None if any is missing.
   *
   * @example
   * ```ts
   * await AsyncOption.from(some(1)).zip(Promise.resolve(some('a'))); // => Some([ 1, 'a' ])
   * ```
   * @category Steps
   */
  // For a call with type arguments, in which the next would make the payload `any`.
  zip<Others extends (Any.Option | PromiseLike<Any.Option>)[]>(
    ...others: Others
  ): AsyncOption<[T, ...{ [K in keyof Others]: ValueOf<Awaited<Others[K]>> }]>;
  // For a union of chains.
  zip<
    Others extends (Any.Option | PromiseLike<Any.Option>)[],
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as `Uninferred` in option.ts
    S extends AnyChain = AsyncOption<any>,
  >(
    this: S,
    ...others: Others
  ): AsyncOption<[AwaitedValueOf<S>, ...{ [K in keyof Others]: AwaitedValueOf<Others[K]> }]>;
  // The plain signature.
  zip<Others extends (Option<unknown> | Promise<Option<unknown>>)[]>(
    ...others: Others
  ): AsyncOption<[T, ...{ [K in keyof Others]: AwaitedValueOf<Others[K]> }]>;
  zip(...others: unknown[]): AsyncOption<unknown> {
    return new AsyncOption(allOrNone([this, ...others], 'zip'));
  }

  /**
   * Inside {@link gen}, `yield* asyncOption.bind()` is the value, or ends the block with None.
   *
   * @example
   * ```ts
   * await AsyncOption.gen(async function* () {
   *   return 1 + (yield* AsyncOption.from(none<number>()).bind());
   * }); // => None
   * ```
   * @category Steps
   */
  bind(): AsyncGenerator<Halt, T, unknown> {
    return bindLater(this[PROMISE]);
  }

  // ---- Ends -------------------------------------------------------------------------------------

  /**
   * Calls the handler for the variant, and promises what it gives.
   *
   * @example
   * ```ts
   * await AsyncOption.from(none()).match({ some: () => 200, none: () => 404 }); // => 404
   * ```
   * @category Ends
   */
  match<A, B = A>(handlers: {
    some: (value: T) => A;
    none: () => B;
  }): Promise<UnlessEmpty<Awaited<A>, Awaited<B>> | UnlessEmpty<Awaited<B>, Awaited<A>>>;
  match(handlers: { some: (value: T) => unknown; none: () => unknown }): Promise<unknown> {
    return this.then((option) => option.match(handlers));
  }

  /**
   * Promises the value. For None it rejects with an `UnwrapError`.
   *
   * @example
   * ```ts
   * await AsyncOption.from(some(1)).unwrap(); // => 1
   * ```
   * @category Ends
   */
  unwrap(): Promise<T> {
    return this.then((option) => option.unwrap());
  }

  /**
   * Promises the value. For None it rejects with what `Option#expect` would throw.
   *
   * @example
   * ```ts
   * await AsyncOption.from(none()).expect('no user'); // throws UnwrapError: no user
   * ```
   * @category Ends
   */
  expect(reason: string | Error | (() => Error | PromiseLike<Error>)): Promise<T> {
    return this.unwrapOrElse(async () =>
      none().expect(typeof reason === 'function' ? await reason() : reason),
    );
  }

  /**
   * Promises the value, or `fallback` for None.
   *
   * @example
   * ```ts
   * await AsyncOption.from(none()).unwrapOr(80); // => 80
   * ```
   * @category Ends
   */
  // For a fallback that fits the payload, so that `[]` is not typed `never[]`.
  unwrapOr(fallback: T): Promise<T>;
  // For any other fallback on a generic chain, whose payload the fourth would leave unresolved.
  unwrapOr<U>(fallback: U): Promise<T | Awaited<U>>;
  // For a union, with a fallback that fits.
  unwrapOr<S extends AnyChain>(this: S, fallback: AwaitedValueOf<S>): Promise<AwaitedValueOf<S>>;
  // For a union, with any other fallback.
  unwrapOr<S extends AnyChain, U>(this: S, fallback: U): Promise<AwaitedValueOf<S> | Awaited<U>>;
  // The plain signature.
  unwrapOr<U>(fallback: U): Promise<T | Awaited<U>>;
  unwrapOr(fallback: unknown): Promise<unknown> {
    return this.then((option) => option.unwrapOr(fallback));
  }

  /**
   * Promises the value, or for None what `fallback` gives.
   *
   * @example
   * ```ts
   * await AsyncOption.from(none()).unwrapOrElse(async () => 80); // => 80
   * ```
   * @category Ends
   */
  unwrapOrElse<U>(fallback: () => U): Promise<T | UnlessEmpty<Awaited<U>, T>>;
  unwrapOrElse(fallback: () => unknown): Promise<unknown> {
    return this.then((option) => option.unwrapOrElse(fallback));
  }

  /**
   * Promises the value, or `null`.
   *
   * @example
   * ```ts
   * await AsyncOption.from(none()).toNullable(); // => null
   * ```
   * @category Ends
   */
  toNullable(): Promise<T | null> {
    return this.unwrapOr(null);
  }

  /**
   * Promises the value, or `undefined`.
   *
   * @example
   * ```ts
   * await AsyncOption.from(none()).toUndefined(); // => undefined
   * ```
   * @category Ends
   */
  toUndefined(): Promise<T | undefined> {
    return this.unwrapOr(undefined);
  }

  /**
   * Promises the value as Ok, or `error` as Err.
   *
   * @example
   * ```ts
   * await AsyncOption.from(none()).okOr('missing'); // => Err('missing')
   * ```
   * @category Ends
   */
  okOr<E>(error: E): Promise<Result<T, E>> {
    return this.then((option) => option.okOr(error));
  }

  /**
   * Promises the value as Ok, or what `makeError` gives as Err.
   *
   * @example
   * ```ts
   * await AsyncOption.from(none()).okOrElse(async () => 404); // => Err(404)
   * ```
   * @category Ends
   */
  okOrElse<E>(makeError: () => E): Promise<Result<T, Awaited<E>>> {
    return this.match({ some: ok, none: () => whenReady(makeError(), err) });
  }

  // ---- Insides ----------------------------------------------------------------------------------

  /** @hidden Keeps it from passing for a record of fields. */
  get [Symbol.toStringTag](): string {
    return 'AsyncOption';
  }

  /** @internal */
  private [STEP]<U>(
    next: (option: Option<T>) => Option<U> | PromiseLike<Option<U>>,
  ): AsyncOption<U> {
    return new PlainAsyncOption(this.then(next));
  }
}

const PlainAsyncOption = plainChain(AsyncOption);

// ---- Helper types -------------------------------------------------------------------------------

// These are not exported, so that the compiler spells them out in a user's declarations.

// `inference.ts` explains these.
type Declared<T> = Inference.Declared<AsyncOption<T>, T>;
type Hint<T> = Inference.Hint<Option<T> | PromiseLike<Option<T>>, Inference.Known<T>>;

/**
 * What else `from` takes in a call with type arguments. `from<Option<number>>(x)` takes a promise of
 * that Option too, and a second argument names a further promise. Nothing is inferred from it.
 */
type ForTypeArguments<O, P> = Inference.Hint<PromiseLike<Extract<O, Any.Option>> | P, O | P>;

// eslint-disable-next-line @typescript-eslint/no-namespace -- errors print the bare name `Option`
declare namespace Any {
  /** Any Option. As a bound, `Option<unknown>` would make the `none()` in `all([none()])` one of those. */
  type Option = { kind: 'some' | 'none'; isSome(): boolean };
}

/** What the `bind()` of None yields. The lint plugin knows this file by the quoted text. */
type Halt = 'use yield* option.bind()';

/** The payload of an Option, of a promise of one, or of a chain. */
type AwaitedValueOf<S> = ValueOf<Awaited<S>>;

type AnyChain = PromiseLike<Any.Option>;

/** The payloads of a collection, in the shape of that collection. */
type AwaitedValuesOf<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: ValueOf<Awaited<C[K]>> }
  : C extends Iterable<infer O>
    ? ValueOf<Awaited<O>>[]
    : { -readonly [K in keyof C]: ValueOf<Awaited<C[K]>> };
