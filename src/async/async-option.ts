import { requireOption } from '../option/guard.js';
import { none, Option } from '../option/option.js';
import type { Result } from '../result/public.js';
import { err, ok } from '../result/result.js';
import { requireNoneSignal } from '../support/block.js';
import { readKey } from '../support/read-key.js';
import type {
  AnyError,
  AnyOption,
  Awaitable,
  CollectionOf,
  Declared,
  Fallback,
  Hint,
  NeverOption,
  NoneSignal,
  UnlessEmpty,
  ValueOf,
  ValuesOf,
} from '../types.js';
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
  static from<T = never, O extends Awaitable<AnyOption> = Hint<Awaitable<Option<T>>, T>>(
    this: void,
    option: O | Hint<Awaitable<Option<T>>, T>,
  ): AsyncOption<Declared<ValueOf<O>, T>>;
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
  static all<C extends CollectionOf<Awaitable<AnyOption>, C>>(
    this: void,
    options: C,
  ): AsyncOption<ValuesOf<C>>;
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
    body: (
      ...args: Args
    ) =>
      | AsyncGenerator<NoneSignal, NeverOption<R, 'write return yield* option.bind()', Awaited<R>>>
      | Generator<NoneSignal, NeverOption<R, 'write return yield* option.bind()', Awaited<R>>>,
    ...args: Args
  ): AsyncOption<NonNullable<Awaited<R>>> {
    return AsyncOption.fromNullable(
      runAsyncBlock('AsyncOption.gen', requireNoneSignal, body as never, args) as R,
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
  andThen<U = never, O extends Awaitable<AnyOption> = Hint<Awaitable<Option<U>>, U>>(
    fn: (value: T) => O | Hint<Awaitable<Option<U>>, U>,
  ): AsyncOption<Declared<ValueOf<O>, U>>;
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
  filter<S extends PromiseLike<AnyOption>, U extends ValueOf<S>>(
    this: S,
    test: (value: ValueOf<S>) => value is U,
  ): AsyncOption<U>;
  filter<S extends PromiseLike<AnyOption>>(
    this: S,
    test: (value: ValueOf<S>) => Awaitable<boolean>,
  ): AsyncOption<ValueOf<S>>;
  filter(test: (value: T) => Awaitable<boolean>): AsyncOption<T> {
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
  reject<S extends PromiseLike<AnyOption>, U extends ValueOf<S>>(
    this: S,
    test: (value: ValueOf<S>) => value is U,
  ): AsyncOption<Exclude<ValueOf<S>, U>>;
  reject<S extends PromiseLike<AnyOption>>(
    this: S,
    test: (value: ValueOf<S>) => Awaitable<boolean>,
  ): AsyncOption<ValueOf<S>>;
  reject(test: (value: T) => Awaitable<boolean>): AsyncOption<T> {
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
  prop<S extends PromiseLike<AnyOption>, K extends keyof ValueOf<S>>(
    this: S,
    key: K,
  ): AsyncOption<NonNullable<Awaited<ValueOf<S>[K]>>>;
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
  flatten<S extends AsyncOption<Awaitable<AnyOption>>>(this: S): AsyncOption<ValueOf<ValueOf<S>>>;
  flatten(): AsyncOption<unknown> {
    return this[STEP]((option) =>
      whenReady(option.unwrapOr(option), (inner) =>
        requireOption(inner, 'flatten', 'Remove flatten'),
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
  orElse<U = never, O extends Awaitable<AnyOption> = Hint<Awaitable<Option<U>>, U>>(
    fallback: () => O | Hint<Awaitable<Option<U>>, U>,
  ): AsyncOption<Declared<T | ValueOf<O>, U>>;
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
  zip<Others extends Awaitable<AnyOption>[], S extends PromiseLike<AnyOption>>(
    this: S,
    ...others: Others
  ): AsyncOption<[ValueOf<S>, ...{ [K in keyof Others]: ValueOf<Others[K]> }]>;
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
  bind(): AsyncGenerator<NoneSignal, T, unknown> {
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
  expect(reason: string | Error | (() => Awaitable<Error>)): Promise<T> {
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
  unwrapOr<U = never>(fallback: T | NoInfer<U>): Promise<T | Awaited<U>>;
  unwrapOr<S extends PromiseLike<AnyOption>, U>(
    this: S,
    fallback: U,
  ): Promise<ValueOf<S> | Fallback<Awaited<U>, ValueOf<S>>>;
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
  okOr<const E extends AnyError>(error: E): Promise<Result<T, E>> {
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
  okOrElse<const E extends AnyError>(makeError: () => E): Promise<Result<T, Awaited<E>>> {
    return this.match({ some: ok, none: () => whenReady(makeError(), err) });
  }

  // ---- Insides ----------------------------------------------------------------------------------

  /** @hidden Keeps it from passing for a record of fields. */
  get [Symbol.toStringTag](): string {
    return 'AsyncOption';
  }

  /** @internal */
  private [STEP]<U>(next: (option: Option<T>) => Awaitable<Option<U>>): AsyncOption<U> {
    return new PlainAsyncOption(this.then(next));
  }
}

const PlainAsyncOption = plainChain(AsyncOption);
