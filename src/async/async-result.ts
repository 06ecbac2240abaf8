import type { Result } from '../result/public.js';
import { err, ok, requireResult } from '../result/result.js';
import { requireErrSignal } from '../support/block.js';
import type {
  AnyError,
  AnyResult,
  Awaitable,
  BoundErrors,
  CollectionOf,
  Declared,
  ErrOf,
  ErrSignal,
  Fallback,
  Hint,
  ItemOf,
  ListOf,
  NotPromise,
  OkOf,
  OksOf,
  UnlessEmpty,
} from '../types.js';
import { runAsyncBlock } from './block.js';
import { whenReady, attempt, Chain, plainChain, PROMISE, STEP } from './chain.js';
import { allOrEveryErr, allOrFirstErr, eachUntilErr, type ItemCallback } from './collect.js';
import { bindLater } from './iterate.js';

/**
 * A chain over a promised Result; `await` gives the Result. Every callback may be sync or async.
 * Each step runs once, however often it is awaited. A throw or a rejection stays a rejection,
 * except in {@link AsyncResult.try}.
 *
 * @example
 * ```ts
 * const findUser = async (id: number) => (id === 1 ? { name: 'Ada' } : null);
 * await AsyncResult.try(() => findUser(2), () => 'outage')
 *   .andThen((row) => Option.fromNullable(row).okOr('not found'))
 *   .map((user) => user.name); // => Err('not found')
 * ```
 * @category Async
 */
export class AsyncResult<out T, out E> extends Chain<Result<T, E>> {
  // `chain.ts` has `then`, `catch` and `finally`.

  private constructor(result: Promise<Result<T, E>>) {
    super(result);
  }

  // ---- Creating ---------------------------------------------------------------------------------

  /**
   * Starts a chain from a Result, a promise of one, or another chain.
   *
   * @example
   * ```ts
   * await AsyncResult.from(AsyncOption.from(none()).okOr('missing')); // => Err('missing')
   * ```
   * @category Creating
   */
  static from<
    T = never,
    E extends AnyError = never,
    R extends Awaitable<AnyResult> = Hint<Awaitable<Result<T, E>>, T | E>,
  >(
    this: void,
    result: R | Hint<Awaitable<Result<T, E>>, T | E>,
  ): AsyncResult<Declared<OkOf<R>, T>, Declared<ErrOf<R>, E>>;
  static from(this: void, result: unknown): AsyncResult<unknown, unknown> {
    const mend = 'Use AsyncResult.try for a promise of a plain value, or okOr for an Option';
    return new AsyncResult(
      Promise.resolve(result).then((settled) => requireResult(settled, 'AsyncResult.from', mend)),
    );
  }

  /**
   * Starts a chain from an Ok. With no argument, it holds `undefined`. For a promise, use
   * {@link AsyncResult.try}.
   *
   * @example
   * ```ts
   * await AsyncResult.ok(1); // => Ok(1)
   * await AsyncResult.ok(); // => Ok(undefined)
   * ```
   * @category Creating
   */
  static ok<T = undefined, E = never>(
    this: void,
    // The function `ok` explains this list.
    ...args:
      | [value: NotPromise<T, 'await it, or use AsyncResult.try'>, ...ignored: unknown[]]
      | (undefined extends T ? [] : never)
  ): AsyncResult<T, E> {
    return AsyncResult.from(ok<T, E>(args[0] as T));
  }

  /**
   * Starts a chain from an Err. It does not wait for a promise.
   *
   * @example
   * ```ts
   * await AsyncResult.err('late'); // => Err('late')
   * ```
   * @category Creating
   */
  static err<const E extends AnyError, T = never>(this: void, error: E): AsyncResult<T, E> {
    return AsyncResult.from(err<E, T>(error));
  }

  /**
   * Calls `fn`, and gives its result as Ok. A throw and a rejection alike become an Err, through
   * `mapError` if given.
   *
   * @example
   * ```ts
   * await AsyncResult.try(async () => 1); // => Ok(1)
   * await AsyncResult.try(() => Promise.reject(503), (status) => `HTTP ${status}`); // => Err('HTTP 503')
   * ```
   * @category Creating
   */
  static try<T>(this: void, fn: () => T): AsyncResult<Awaited<T>, unknown>;
  static try<T, const E extends AnyError>(
    this: void,
    fn: () => T,
    mapError: (error: unknown) => E,
  ): AsyncResult<Awaited<T>, Awaited<E>>;
  static try(
    this: void,
    fn: () => unknown,
    mapError?: (error: unknown) => unknown,
  ): AsyncResult<unknown, unknown> {
    const recover = (error: unknown) => (mapError ? whenReady(mapError(error), err) : err(error));
    return new AsyncResult(attempt('AsyncResult.try', fn, ok, recover));
  }

  /**
   * As `Result.all`, for items that may be promised. It waits for every item, and gives the first
   * Err by position.
   *
   * @example
   * ```ts
   * await AsyncResult.all({ id: ok(1), name: Promise.resolve(ok('Ada')) }); // => Ok({ id: 1, name: 'Ada' })
   * ```
   * @category Creating
   */
  static all<C extends CollectionOf<Awaitable<AnyResult>, C>>(
    this: void,
    results: C,
  ): AsyncResult<OksOf<C>, ErrOf<ItemOf<C>>>;
  static all(this: void, results: unknown): AsyncResult<unknown, unknown> {
    return new AsyncResult(allOrFirstErr(results));
  }

  /**
   * As `Result.accumulate`, for items that may be promised: it waits for all of them, and gives all
   * the errors in order.
   *
   * @example
   * ```ts
   * await AsyncResult.accumulate([Promise.resolve(err('taken')), ok(1), err('blank')]); // => Err([ 'taken', 'blank' ])
   * ```
   * @category Creating
   */
  static accumulate<C extends CollectionOf<Awaitable<AnyResult>, C>>(
    this: void,
    results: C,
  ): AsyncResult<OksOf<C>, [ErrOf<ItemOf<C>>, ...ErrOf<ItemOf<C>>[]]>;
  static accumulate(this: void, results: unknown): AsyncResult<unknown, unknown> {
    return new AsyncResult(allOrEveryErr(results));
  }

  /**
   * Calls `fn` for each item, for at most `concurrency` of them at a time, and by default for one.
   * Gives the values in order, or the first Err by position. After an Err or a rejection it starts
   * no more, and waits for those that run. A rejection outranks an Err.
   *
   * @example
   * ```ts
   * const half = async (n: number) => (n % 2 ? err(`${n} is odd`) : ok(n / 2));
   * await AsyncResult.traverse([2, 4, 6], half, { concurrency: 2 }); // => Ok([ 1, 2, 3 ])
   * await AsyncResult.traverse([2, 3, 5], half); // => Err('3 is odd')
   * ```
   * @category Creating
   */
  static traverse<
    Item,
    T = never,
    E extends AnyError = never,
    R extends Awaitable<AnyResult> = Hint<Awaitable<Result<T, E>>, T | E>,
  >(
    this: void,
    items: ListOf<Item>,
    fn: (item: Item, index: number) => R | Hint<Awaitable<Result<T, E>>, T | E>,
    options?: { concurrency?: number | undefined },
  ): AsyncResult<Declared<OkOf<R>, T>[], Declared<ErrOf<R>, E>>;
  static traverse(
    this: void,
    items: unknown,
    fn: (item: never, index: number) => unknown,
    options?: unknown,
  ): AsyncResult<unknown, unknown> {
    return new AsyncResult(eachUntilErr(items, fn as ItemCallback, options));
  }

  /**
   * As `Result.gen`, for an `async function*`. In it, `yield*` takes the `bind()` of a Result or of
   * an AsyncResult. An Err ends the block once its `finally` blocks have been awaited.
   *
   * @example
   * ```ts
   * await AsyncResult.gen(async function* () {
   *   const w = yield* AsyncResult.try(async () => 4).bind();
   *   const h = yield* some(3).okOr('no height').bind();
   *   return ok(w * h);
   * }); // => Ok(12)
   * ```
   * @category Creating
   */
  static gen<
    Args extends unknown[],
    T = never,
    E extends AnyError = never,
    R extends Awaitable<AnyResult> = Hint<Awaitable<Result<T, E>>, T | E>,
    Y extends Record<'use yield* result.bind()', unknown> = never,
  >(
    this: void,
    body: (
      ...args: Args
    ) =>
      | AsyncGenerator<Y, R | Hint<Result<T, E>, T | E>>
      | Generator<Y, R | Hint<Result<T, E>, T | E>>,
    ...args: Args
  ): AsyncResult<Declared<OkOf<R>, T>, Declared<BoundErrors<Y> | ErrOf<R>, E>>;
  static gen(this: void, body: () => unknown, ...args: unknown[]): AsyncResult<unknown, unknown> {
    return new AsyncResult(
      runAsyncBlock('AsyncResult.gen', requireErrSignal, body, args).then((result) =>
        requireResult(result, 'AsyncResult.gen'),
      ),
    );
  }

  // ---- Steps ------------------------------------------------------------------------------------

  /**
   * Transforms the value of an Ok. Whatever `fn` gives is kept, `null` included.
   *
   * @example
   * ```ts
   * await AsyncResult.ok(2).map(async (n) => n * 10); // => Ok(20)
   * ```
   * @category Steps
   */
  map<U>(fn: (value: T) => U): AsyncResult<Awaited<U>, E> {
    return this[STEP]((result) => (result.isOk() ? whenReady(fn(result.value), ok) : result));
  }

  /**
   * Transforms the error of an Err.
   *
   * @example
   * ```ts
   * await AsyncResult.err(404).mapErr((status) => `HTTP ${status}`); // => Err('HTTP 404')
   * ```
   * @category Steps
   */
  mapErr<const F extends AnyError>(fn: (error: E) => F): AsyncResult<T, Awaited<F>> {
    return this[STEP]((result) => (result.isErr() ? whenReady(fn(result.error), err) : result));
  }

  /**
   * Continues an Ok with a function that gives a Result, a promise of one, or an AsyncResult. The
   * error types add up.
   *
   * @example
   * ```ts
   * await AsyncResult.ok(2).andThen(async (n) => (n > 5 ? ok(n) : err('small'))); // => Err('small')
   * ```
   * @category Steps
   */
  andThen<
    U = never,
    F extends AnyError = never,
    R extends Awaitable<AnyResult> = Hint<Awaitable<Result<U, F>>, U | F>,
  >(
    fn: (value: T) => R | Hint<Awaitable<Result<U, F>>, U | F>,
  ): AsyncResult<Declared<OkOf<R>, U>, Declared<E | ErrOf<R>, F>>;
  andThen(fn: (value: T) => unknown): AsyncResult<unknown, unknown> {
    return this[STEP]((result) =>
      result.isOk()
        ? whenReady(fn(result.value), (next) =>
            requireResult(next, 'andThen', 'Use map for a plain value, or okOr for an Option'),
          )
        : result,
    );
  }

  /**
   * Keeps an Ok whose value passes `test`, and else gives the Err of `makeError(value)`. It waits for
   * both callbacks. A type guard narrows the value, and the error types add up.
   *
   * @example
   * ```ts
   * const isFree = async (login: string) => login !== 'root';
   * await AsyncResult.ok('ada').filter(isFree, () => 'taken'); // => Ok('ada')
   * await AsyncResult.ok('root').filter(isFree, () => 'taken'); // => Err('taken')
   * ```
   * @category Steps
   */
  filter<S extends PromiseLike<AnyResult>, U extends OkOf<S>, const F extends AnyError>(
    this: S,
    test: (value: OkOf<S>) => value is U,
    makeError: (value: OkOf<S>) => F,
  ): AsyncResult<U, ErrOf<S> | Awaited<F>>;
  filter<S extends PromiseLike<AnyResult>, const F extends AnyError>(
    this: S,
    test: (value: OkOf<S>) => Awaitable<boolean>,
    makeError: (value: OkOf<S>) => F,
  ): AsyncResult<OkOf<S>, ErrOf<S> | Awaited<F>>;
  filter(
    test: (value: T) => Awaitable<boolean>,
    makeError: (value: T) => unknown,
  ): AsyncResult<unknown, unknown> {
    return this[STEP]((result) =>
      result.isOk()
        ? whenReady(test(result.value), (passed) =>
            passed ? result : whenReady(makeError(result.value), err),
          )
        : result,
    );
  }

  /**
   * Removes one level of nesting. The inner value may be a Result, a promise of one, or an
   * AsyncResult. The error types add up.
   *
   * @example
   * ```ts
   * await AsyncResult.try(async () => err('taken')).flatten(); // => Err('taken')
   * ```
   * @category Steps
   */
  flatten<S extends AsyncResult<Awaitable<AnyResult>, unknown>>(
    this: S,
  ): AsyncResult<OkOf<OkOf<S>>, ErrOf<S> | ErrOf<OkOf<S>>>;
  flatten(): AsyncResult<unknown, unknown> {
    return this[STEP]((result) =>
      whenReady(result.unwrapOr(result), (inner) =>
        requireResult(inner, 'flatten', 'Remove flatten'),
      ),
    );
  }

  /**
   * Recovers from an Err with a function that gives a Result, a promise of one, or an AsyncResult.
   *
   * @example
   * ```ts
   * await AsyncResult.err(404).orElse(async () => ok([])); // => Ok([])
   * ```
   * @category Steps
   */
  orElse<
    U = never,
    F extends AnyError = never,
    R extends Awaitable<AnyResult> = Hint<Awaitable<Result<U, F>>, U | F>,
  >(
    fn: (error: E) => R | Hint<Awaitable<Result<U, F>>, U | F>,
  ): AsyncResult<Declared<T | OkOf<R>, U>, Declared<ErrOf<R>, F>>;
  orElse(fn: (error: E) => unknown): AsyncResult<unknown, unknown> {
    return this[STEP]((result) =>
      result.isErr()
        ? whenReady(fn(result.error), (next) => requireResult(next, 'orElse'))
        : result,
    );
  }

  /**
   * Calls `fn` with the value of an Ok, waits for it, and passes the Result on.
   *
   * @example
   * ```ts
   * const seen: number[] = [];
   * await AsyncResult.ok(1).tap(async (n) => seen.push(n)); // => Ok(1)
   * seen; // => [ 1 ]
   * ```
   * @category Steps
   */
  tap(fn: (value: T) => unknown): AsyncResult<T, E> {
    return this[STEP]((result) =>
      result.isOk() ? whenReady(fn(result.value), () => result) : result,
    );
  }

  /**
   * Calls `fn` with the error of an Err, waits for it, and passes the Result on.
   *
   * @example
   * ```ts
   * const seen: string[] = [];
   * await AsyncResult.err('late').tapErr(async (why) => seen.push(why)); // => Err('late')
   * seen; // => [ 'late' ]
   * ```
   * @category Steps
   */
  tapErr(fn: (error: E) => unknown): AsyncResult<T, E> {
    return this[STEP]((result) =>
      result.isErr() ? whenReady(fn(result.error), () => result) : result,
    );
  }

  /**
   * Inside {@link gen}, `yield* asyncResult.bind()` is the value, or ends the block with the Err.
   *
   * @example
   * ```ts
   * await AsyncResult.gen(async function* () {
   *   return ok(yield* AsyncResult.err('late').bind());
   * }); // => Err('late')
   * ```
   * @category Steps
   */
  bind(): AsyncGenerator<ErrSignal<E>, T, unknown> {
    return bindLater(this[PROMISE]) as AsyncGenerator<ErrSignal<E>, T, unknown>;
  }

  // ---- Ends -------------------------------------------------------------------------------------

  /**
   * Calls the handler for the variant, and promises what it gives.
   *
   * @example
   * ```ts
   * await AsyncResult.err(404).match({ ok: () => 200, err: (status) => status }); // => 404
   * ```
   * @category Ends
   */
  match<A, B = A>(handlers: {
    ok: (value: T) => A;
    err: (error: E) => B;
  }): Promise<UnlessEmpty<Awaited<A>, Awaited<B>> | UnlessEmpty<Awaited<B>, Awaited<A>>>;
  match(handlers: { ok: (value: T) => unknown; err: (error: E) => unknown }): Promise<unknown> {
    return this.then((result) => result.match(handlers));
  }

  /**
   * Promises the value. For an Err it rejects with an `UnwrapError`, whose `cause` is the error.
   *
   * @example
   * ```ts
   * await AsyncResult.ok(1).unwrap(); // => 1
   * ```
   * @category Ends
   */
  unwrap(): Promise<T> {
    return this.then((result) => result.unwrap());
  }

  /**
   * Promises the value. For an Err it rejects with what `Result#expect` would throw.
   *
   * @example
   * ```ts
   * await AsyncResult.err('late').expect((why) => new RangeError(why)); // throws RangeError: late
   * ```
   * @category Ends
   */
  expect<S extends PromiseLike<AnyResult>>(
    this: S,
    reason: string | Error | ((error: ErrOf<S>) => Awaitable<Error>),
  ): Promise<OkOf<S>>;
  expect(reason: string | Error | ((error: E) => Awaitable<Error>)): Promise<T> {
    return this.unwrapOrElse(async (error) =>
      err(error).expect(typeof reason === 'function' ? await reason(error) : reason),
    );
  }

  /**
   * Promises the error. For an Ok it rejects with an `UnwrapError`.
   *
   * @example
   * ```ts
   * await AsyncResult.err('late').unwrapErr(); // => 'late'
   * ```
   * @category Ends
   */
  unwrapErr(): Promise<E> {
    return this.then((result) => result.unwrapErr());
  }

  /**
   * Promises the value, or `fallback` for an Err.
   *
   * @example
   * ```ts
   * await AsyncResult.err('late').unwrapOr(0); // => 0
   * ```
   * @category Ends
   */
  unwrapOr<U = never>(fallback: T | NoInfer<U>): Promise<T | Awaited<U>>;
  unwrapOr<S extends PromiseLike<AnyResult>, U>(
    this: S,
    fallback: U,
  ): Promise<OkOf<S> | Fallback<Awaited<U>, OkOf<S>>>;
  unwrapOr(fallback: unknown): Promise<unknown> {
    return this.then((result) => result.unwrapOr(fallback));
  }

  /**
   * Promises the value, or what `fallback` makes of the error.
   *
   * @example
   * ```ts
   * await AsyncResult.err('late').unwrapOrElse(async (why) => why.length); // => 4
   * ```
   * @category Ends
   */
  unwrapOrElse<U>(fallback: (error: E) => U): Promise<T | UnlessEmpty<Awaited<U>, T>>;
  unwrapOrElse(fallback: (error: E) => unknown): Promise<unknown> {
    return this.then((result) => result.unwrapOrElse(fallback));
  }

  // ---- Insides ----------------------------------------------------------------------------------

  /** @hidden Keeps it from passing for a record of fields. */
  get [Symbol.toStringTag](): string {
    return 'AsyncResult';
  }

  /** @internal The signature of each step says what its Result holds. */
  private [STEP]<U, F>(next: (result: Result<T, E>) => Awaitable<AnyResult>): AsyncResult<U, F> {
    return new PlainAsyncResult(this.then(next));
  }
}

const PlainAsyncResult = plainChain(AsyncResult);
