// The type that users write is `Result<T, E> = Ok<T, E> | Err<E, T>`. It is declared in `public.ts`,
// beside the value `Result`, because a type and a value of one name must come from one file.
import { BindIterator, ERR_KEY } from '../support/block.js';
import { takeApart } from '../support/collection.js';
import { fail, misuse, requireFunction } from '../support/errors.js';
import type * as Inference from '../support/inference.js';
import type { UnlessEmpty } from '../support/inference.js';
import { excerpt, inspectPayload, show, type Inspection } from '../support/print.js';
import { DRAFTABLE, INSPECT, isThenable, RESULT, type Probed } from '../support/protocols.js';
import type { Result } from './public.js';

/**
 * The class behind `Result`, a name that cannot be both a class and a union type in one declaration.
 * It is exported as a type alone, so that the compiler can name it in your declarations.
 *
 * @example
 * ```ts
 * import { Result, type ResultBase } from 'mayhap';
 *
 * const family: typeof ResultBase = Result;
 * family.isResult(1); // => false
 * ```
 */
export abstract class ResultBase<out T, out E> {
  // Where a method needs to narrow `this` to Ok or Err, its body has a signature of its own that says
  // `this: Result<T, E>`. Users see only the signatures above that one.
  //
  // Where a member has overloads, read the plain signature first. Each of the others says whom it
  // serves. "A union" is one of different Results. `docs/contributing.md` has the scheme.

  // ---- Fields and brands ------------------------------------------------------------------------

  /**
   * Tells the variants apart, for `switch` and in JSON.
   *
   * @example
   * ```ts
   * ok(1).kind; // => 'ok'
   * JSON.stringify(err('late')); // => '{"kind":"err","error":"late"}'
   * ```
   * @category Asking
   */
  abstract readonly kind: 'ok' | 'err';

  /** @internal In JavaScript, `new Result(1)` would otherwise pass for an Err. */
  constructor() {
    if (new.target === ResultBase) throw new TypeError('Result is abstract. Use ok or err.');
  }

  /** @internal */
  get [RESULT](): boolean {
    return true;
  }

  /** @internal */
  get [DRAFTABLE](): boolean {
    return true;
  }

  // ---- Creating ---------------------------------------------------------------------------------

  /**
   * Calls `fn`, and gives its result as Ok or what it throws as Err, through `mapError` if given.
   * It does not wait for a promise: that is for `AsyncResult.try`.
   *
   * @example
   * ```ts
   * Result.try(() => BigInt('12')); // => Ok(12n)
   * Result.try(() => BigInt('1.5'), () => 'not whole'); // => Err('not whole')
   * ```
   * @category Creating
   */
  // Without `mapError`, the error is `unknown`.
  static try<T>(fn: () => T): Result<T, unknown>;
  // With it, the error is what it gives.
  static try<T, E>(fn: () => T, mapError: (error: unknown) => E): Result<T, E>;
  static try(fn: () => unknown, mapError?: (error: unknown) => unknown): Result<unknown, unknown> {
    requireFunction(fn, 'Result.try');
    try {
      return ok(fn());
    } catch (error) {
      return err(mapError ? mapError(error) : error);
    }
  }

  // ---- Combining many ---------------------------------------------------------------------------

  /**
   * Gives all the values, or the first Err. A tuple gives a tuple, a record a record, and any
   * other iterable an array.
   *
   * @example
   * ```ts
   * Result.all([ok(1), ok('a')]); // => Ok([ 1, 'a' ])
   * Result.all({ id: ok(1), name: err('blank') }); // => Err('blank')
   * ```
   * @category Combining
   */
  static all<C extends [] | Iterable<Any.Result> | Record<keyof C, Any.Result>>(
    this: void,
    results: C,
  ): Result<OksOf<C>, ErrOf<ItemOf<C>>>;
  static all(this: void, results: unknown): Result<unknown, unknown> {
    const [items, rebuild] = takeApart(results, 'Result.all');
    const values = [];
    for (const item of items) {
      const result = requireResult(item, 'Result.all');
      if (result.isErr()) return result;
      values.push(result.value);
    }
    return ok(rebuild(values));
  }

  // The code of the next four is in `public.ts`.

  /**
   * As {@link all}, but reads on after an Err, and gives all the errors in order.
   *
   * @example
   * ```ts
   * Result.accumulate({ id: ok(1), name: ok('Ada') }); // => Ok({ id: 1, name: 'Ada' })
   * Result.accumulate({ id: err('no id'), name: err('blank') }); // => Err([ 'no id', 'blank' ])
   * ```
   * @category Combining
   */
  declare static accumulate: <C extends [] | Iterable<Any.Result> | Record<keyof C, Any.Result>>(
    results: C,
  ) => Result<OksOf<C>, [ErrOf<ItemOf<C>>, ...ErrOf<ItemOf<C>>[]]>;

  /**
   * Turns each item into a Result and gives all the values. Stops at the first Err.
   *
   * @example
   * ```ts
   * const half = (n: number) => (n % 2 ? err(`${n} is odd`) : ok(n / 2));
   * Result.traverse([2, 4], half); // => Ok([ 1, 2 ])
   * Result.traverse([2, 3, 5], half); // => Err('3 is odd')
   * ```
   * @category Combining
   */
  declare static traverse: <Item, R extends Any.Result, T = never, E = never>(
    items: Iterable<Item>,
    fn: (item: Given<Item>, index: number) => R | Hint<T, E>,
  ) => Result<OkOf<R>[], ErrOf<R>> & Declared<T[], E>;

  /**
   * Splits Results into their values and their errors, each in order.
   *
   * @example
   * ```ts
   * Result.partition([ok(1), err('late'), ok(3)]); // => { values: [ 1, 3 ], errors: [ 'late' ] }
   * ```
   * @category Combining
   */
  declare static partition: <C extends Any.Result[] | Iterable<Any.Result>>(
    results: C,
  ) => { values: OkOf<ItemOf<C>>[]; errors: ErrOf<ItemOf<C>>[] };

  // ---- Early return -----------------------------------------------------------------------------

  /**
   * Runs a block with early return. In it, `yield* result.bind()` is the value, or ends the block
   * with that Err after running its `finally` blocks. The block returns a Result, and the error
   * types add up. `args` are passed to it, so that hot code can define the block once.
   *
   * @example
   * ```ts
   * function* area(w: Result<number, string>, h: Option<number>) {
   *   return ok((yield* w.bind()) * (yield* h.okOr('no height').bind()));
   * }
   * Result.gen(area, ok(4), some(3)); // => Ok(12)
   * Result.gen(area, ok(4), none()); // => Err('no height')
   * ```
   * @category Early return
   */
  declare static gen: <
    Args extends unknown[],
    R extends Any.Result,
    Y extends { readonly 'use yield* result.bind()': Err<unknown> } = never,
    T = never,
    E = never,
  >(
    body: (...args: Args) => Generator<Y, R | Hint<T, E>>,
    ...args: Args
  ) => Result<OkOf<R>, HaltedBy<Y> | ErrOf<R>> & Declared<T, E>;

  /**
   * Inside {@link gen}, `yield* result.bind()` is the value, or ends the block with this Err.
   *
   * @example
   * ```ts
   * Result.gen(function* () {
   *   return ok(1 + (yield* ok(2).bind()));
   * }); // => Ok(3)
   * ```
   * @category Early return
   */
  bind(): { [Symbol.iterator](): Iterator<Halt<E>, T, unknown> } {
    const value = this.isOk() ? this.value : { [ERR_KEY]: this };
    return new BindIterator(value, this.isErr()) as never;
  }

  // ---- Asking -----------------------------------------------------------------------------------

  /**
   * Tells whether `value` is a Result, from this or any other loaded copy of mayhap.
   *
   * @example
   * ```ts
   * Result.isResult(err('late')); // => true
   * Result.isResult({ kind: 'ok', value: 1 }); // => false
   * ```
   * @category Asking
   */
  static isResult(this: void, value: unknown): value is Result<unknown, unknown> {
    return (value as Probed)?.[RESULT] === true;
  }

  /**
   * Tells whether this is Ok, and narrows both branches.
   *
   * @example
   * ```ts
   * const result = ok(1);
   * result.isOk() && result.value; // => 1
   * ```
   * @category Asking
   */
  isOk(): this is Ok<T, E> {
    return this.kind === 'ok';
  }

  /**
   * Tells whether this is Err, and narrows both branches.
   *
   * @example
   * ```ts
   * const result = err('late');
   * result.isErr() && result.error; // => 'late'
   * ```
   * @category Asking
   */
  isErr(): this is Err<E, T> {
    return this.kind === 'err';
  }

  // ---- Transforming -----------------------------------------------------------------------------

  /**
   * Transforms the value of an Ok. Whatever `fn` returns is kept, `null` included.
   *
   * @example
   * ```ts
   * ok(2).map((n) => n * 10); // => Ok(20)
   * ```
   * @category Transforming
   */
  map<U>(fn: (value: T) => U): Result<U, E>;
  map(this: Result<T, E>, fn: (value: T) => unknown): Result<unknown, unknown> {
    return this.isOk() ? ok(fn(this.value)) : this;
  }

  /**
   * Transforms the error of an Err.
   *
   * @example
   * ```ts
   * err(404).mapErr((status) => `HTTP ${status}`); // => Err('HTTP 404')
   * ```
   * @category Transforming
   */
  mapErr<F>(fn: (error: E) => F): Result<T, F>;
  mapErr(this: Result<T, E>, fn: (error: E) => unknown): Result<unknown, unknown> {
    return this.isErr() ? err(fn(this.error)) : this;
  }

  /**
   * Continues an Ok with a step that can itself fail. The error types add up.
   *
   * @example
   * ```ts
   * ok(4).andThen((n) => (n > 0 ? ok(Math.sqrt(n)) : err('negative'))); // => Ok(2)
   * ```
   * @see {@link andThenAsync} for a function that returns a promise.
   * @category Transforming
   */
  // For a declared result type, and the type arguments `<V, X, U, F>`.
  andThen<V, X, U, F>(this: Result<V, X>, fn: (value: V) => Result<U, F>): Result<U, X | F>;
  // For a callback that gives a union, and the type arguments `<V, X, R>`.
  andThen<V, X, R extends Result<unknown, unknown>>(
    this: Result<V, X>,
    fn: (value: V) => R,
  ): Result<OkOf<R>, X | ErrOf<R>>;
  // For a union of Results.
  andThen<S extends Any.Result, R extends Any.Result>(
    this: S,
    fn: (value: OkOf<S>) => R,
  ): Result<OkOf<R>, ErrOf<S | R>>;
  // The plain signature.
  andThen<U, F = E>(fn: (value: T) => Result<U, F>): Result<U, E | F>;
  andThen(this: Result<T, E>, fn: (value: T) => unknown): Result<unknown, unknown> {
    return this.isOk()
      ? requireResult(fn(this.value), 'andThen', 'Use map for a plain value', 'Use andThenAsync')
      : this;
  }

  /**
   * Removes one level of nesting. The error types add up.
   *
   * @example
   * ```ts
   * ok(ok(1)).flatten(); // => Ok(1)
   * ok(err('late')).flatten(); // => Err('late')
   * ```
   * @category Transforming
   */
  flatten<S extends Result<Any.Result, unknown>>(
    this: S,
  ): Result<OkOf<OkOf<S>>, ErrOf<S> | ErrOf<OkOf<S>>>;
  flatten(this: Result<T, E>): Result<unknown, unknown> {
    return this.isOk() ? requireResult(this.value, 'flatten', 'This Result is flat already') : this;
  }

  // ---- Recovering -------------------------------------------------------------------------------

  /**
   * Recovers from an Err with a step that can itself fail.
   *
   * @example
   * ```ts
   * err(404).orElse((status) => (status === 404 ? ok([]) : err(status))); // => Ok([])
   * ```
   * @see {@link orElseAsync} for a function that returns a promise.
   * @category Combining
   */
  // For a declared result type, and the type arguments `<V, X, U, F>`.
  orElse<V, X, U, F>(this: Result<V, X>, fn: (error: X) => Result<U, F>): Result<V | U, F>;
  // For a callback that gives a union, and the type arguments `<V, X, R>`.
  orElse<V, X, R extends Result<unknown, unknown>>(
    this: Result<V, X>,
    fn: (error: X) => R,
  ): Result<V | OkOf<R>, ErrOf<R>>;
  // For a union of Results.
  orElse<S extends Any.Result, R extends Any.Result>(
    this: S,
    fn: (error: ErrOf<S>) => R,
  ): Result<OkOf<S | R>, ErrOf<R>>;
  // The plain signature.
  orElse<U, F = E>(fn: (error: E) => Result<U, F>): Result<T | U, F>;
  orElse(this: Result<T, E>, fn: (error: E) => unknown): Result<unknown, unknown> {
    return this.isOk()
      ? this
      : requireResult(fn(this.error), 'orElse', undefined, 'Use orElseAsync');
  }

  // ---- Observing --------------------------------------------------------------------------------

  /**
   * Calls `fn` with the value of an Ok, and returns this same Result.
   *
   * @example
   * ```ts
   * const seen: number[] = [];
   * ok(1).tap((n) => seen.push(n)); // => Ok(1)
   * seen; // => [ 1 ]
   * ```
   * @category Observing
   */
  tap(fn: (value: T) => void): this {
    if (this.isOk()) fn(this.value);
    return this;
  }

  /**
   * Calls `fn` with the error of an Err, and returns this same Result.
   *
   * @example
   * ```ts
   * const seen: string[] = [];
   * err('late').tapErr((why) => seen.push(why)); // => Err('late')
   * seen; // => [ 'late' ]
   * ```
   * @category Observing
   */
  tapErr(fn: (error: E) => void): this {
    if (this.isErr()) fn(this.error);
    return this;
  }

  // ---- Extracting -------------------------------------------------------------------------------

  /**
   * Calls the handler for this variant, and returns what it returns.
   *
   * @example
   * ```ts
   * err('late').match({ ok: () => 200, err: (why) => `failed: ${why}` }); // => 'failed: late'
   * ```
   * @category Extracting
   */
  match<A, B = A>(handlers: {
    ok: (value: T) => A;
    err: (error: E) => B;
  }): UnlessEmpty<A, B> | UnlessEmpty<B, A>;
  match(
    this: Result<T, E>,
    handlers: { ok: (value: T) => unknown; err: (error: E) => unknown },
  ): unknown {
    return this.isOk() ? handlers.ok(this.value) : handlers.err(this.error);
  }

  /**
   * Returns the value, or `fallback` for an Err.
   *
   * @example
   * ```ts
   * err('late').unwrapOr(0); // => 0
   * ```
   * @category Extracting
   */
  // For a fallback that fits the value, so that `[]` is not typed `never[]`.
  unwrapOr<R extends Result<unknown, unknown>>(this: R, fallback: OkOf<R>): OkOf<R>;
  // For a union, with any other fallback.
  unwrapOr<R extends Result<unknown, unknown>, U>(this: R, fallback: U): OkOf<R> | U;
  // The plain signature.
  unwrapOr<U>(fallback: U): T | U;
  unwrapOr(fallback: unknown): unknown {
    return this.isOk() ? this.value : fallback;
  }

  /**
   * Returns the value, or what `fallback` makes of the error.
   *
   * @example
   * ```ts
   * err('late').unwrapOrElse((why) => why.length); // => 4
   * ```
   * @category Extracting
   */
  unwrapOrElse<U>(fallback: (error: E) => U): T | UnlessEmpty<U, T>;
  unwrapOrElse(this: Result<T, E>, fallback: (error: E) => unknown): unknown {
    return this.isOk() ? this.value : fallback(this.error);
  }

  /**
   * Returns the value.
   *
   * @throws {@link UnwrapError} for an Err, with the error as its `cause`.
   * @example
   * ```ts
   * ok(1).unwrap(); // => 1
   * err('late').unwrap(); // throws UnwrapError
   * ```
   * @category Extracting
   */
  unwrap(): T {
    return this.isOk()
      ? this.value
      : this.expect(
          `unwrap() was called on ${excerpt(this)}. Check isOk() first, or use unwrapOr.`,
        );
  }

  /**
   * Returns the value, or throws: a message as an {@link UnwrapError} whose `cause` is the error,
   * an Error as it is, and for a function the Error that it makes of the error.
   *
   * @example
   * ```ts
   * err('late').expect('no reply'); // throws UnwrapError: no reply
   * err('late').expect((why) => new RangeError(why)); // throws RangeError: late
   * ```
   * @category Extracting
   */
  // For an Err alone, to which the next would give the type `never`.
  expect(reason: string | Error | ((error: E) => Error)): T;
  // For a union of Results.
  expect<S extends Any.Result>(
    this: S,
    reason: string | Error | ((error: ErrOf<S>) => Error),
  ): OkOf<S>;
  // The plain signature.
  expect(reason: string | Error | ((error: E) => Error)): T;
  expect(reason: string | Error | ((error: E) => Error)): T {
    return this.unwrapOrElse((cause) => fail(reason, { cause }));
  }

  /**
   * Returns the error.
   *
   * @throws {@link UnwrapError} for an Ok, with the value as its `cause`.
   * @example
   * ```ts
   * err('late').unwrapErr(); // => 'late'
   * ```
   * @category Extracting
   */
  unwrapErr(): E;
  unwrapErr(this: Result<T, E>): E {
    return this.isOk()
      ? fail(`unwrapErr() was called on ${excerpt(this)}. Check isErr() first.`, {
          cause: this.value,
        })
      : this.error;
  }

  // ---- One async step ---------------------------------------------------------------------------

  /**
   * Like {@link map}, and waits for the result of `fn`.
   *
   * @example
   * ```ts
   * await ok(2).mapAsync(async (n) => n * 10); // => Ok(20)
   * ```
   * @category One async step
   */
  mapAsync<U>(fn: (value: T) => U): Promise<Result<Awaited<U>, E>>;
  async mapAsync(this: Result<T, E>, fn: (value: T) => unknown): Promise<Result<unknown, unknown>> {
    return this.isOk() ? ok(await fn(this.value)) : this;
  }

  /**
   * Like {@link andThen}, and waits for the Result that `fn` promises. `fn` may give an AsyncResult.
   *
   * @example
   * ```ts
   * await ok(2).andThenAsync(async (n) => (n > 5 ? ok(n) : err('small'))); // => Err('small')
   * ```
   * @category One async step
   */
  // For a declared result type, and for any thenable.
  andThenAsync<U = never, F = never>(
    fn: (value: T) => Result<U, F> | PromiseLike<Result<U, F>>,
  ): Promise<Result<U, E | F>>;
  // For a union, on either side.
  andThenAsync<S extends Any.Result, R extends Any.Result | PromiseLike<Any.Result>>(
    this: S,
    fn: (value: OkOf<S>) => R,
  ): Promise<Result<OkOf<R>, ErrOf<S> | ErrOf<R>>>;
  // The plain signature.
  andThenAsync<U, F>(
    fn: (value: T) => Result<U, F> | Promise<Result<U, F>>,
  ): Promise<Result<U, E | F>>;
  async andThenAsync(
    this: Result<T, E>,
    fn: (value: T) => unknown,
  ): Promise<Result<unknown, unknown>> {
    return this.isOk()
      ? requireResult(
          await fn(this.value),
          'andThenAsync',
          'Use mapAsync for a plain value, or okOr for an Option',
        )
      : this;
  }

  /**
   * Like {@link orElse}, and waits for the Result that `fn` promises. `fn` may give an AsyncResult.
   *
   * @example
   * ```ts
   * await err(404).orElseAsync(async () => ok([])); // => Ok([])
   * ```
   * @category One async step
   */
  // For a declared result type, and for any thenable.
  orElseAsync<U = never, F = never>(
    fn: (error: E) => Result<U, F> | PromiseLike<Result<U, F>>,
  ): Promise<Result<T | U, F>>;
  // For a union, on either side.
  orElseAsync<S extends Any.Result, R extends Any.Result | PromiseLike<Any.Result>>(
    this: S,
    fn: (error: ErrOf<S>) => R,
  ): Promise<Result<OkOf<S> | OkOf<R>, ErrOf<R>>>;
  // The plain signature.
  orElseAsync<U, F>(
    fn: (error: E) => Result<U, F> | Promise<Result<U, F>>,
  ): Promise<Result<T | U, F>>;
  async orElseAsync(
    this: Result<T, E>,
    fn: (error: E) => unknown,
  ): Promise<Result<unknown, unknown>> {
    return this.isOk() ? this : requireResult(await fn(this.error), 'orElseAsync');
  }

  // ---- Protocols --------------------------------------------------------------------------------

  /**
   * Gives `Ok(…)` or `Err(…)` as text. Never throws.
   *
   * @example
   * ```ts
   * String(err('late')); // => 'Err("late")'
   * ```
   * @category Protocols
   */
  toString(): string;
  toString(this: Result<T, E>): string {
    return this.isOk() ? `Ok(${show(this.value)})` : `Err(${show(this.error)})`;
  }

  /** @internal */
  [INSPECT](this: Result<T, E>, ...inspection: Inspection): string {
    return this.isOk()
      ? `Ok(${inspectPayload(this.value, inspection)})`
      : `Err(${inspectPayload(this.error, inspection)})`;
  }
}

// ---- The two variants ---------------------------------------------------------------------------

// `kind` is an own field of a Result. It makes the JSON, and without it deep equality would take
// `ok(undefined)` for `err(undefined)`.

/**
 * The {@link Result} of a success.
 *
 * @example
 * ```ts
 * new Ok(1) instanceof Result; // => true
 * ```
 * @category Result
 */
export class Ok<out T, out E = never> extends ResultBase<T, E> {
  /**
   * Tells the variants apart: `'ok'` on an Ok, and `'err'` on an Err.
   *
   * @example
   * ```ts
   * new Ok(1).kind; // => 'ok'
   * ```
   */
  declare readonly kind: 'ok';

  /**
   * What the success produced.
   *
   * @example
   * ```ts
   * new Ok(1).value; // => 1
   * ```
   */
  declare readonly value: T;

  /**
   * Like {@link ok}, but typed as this variant alone.
   *
   * @example
   * ```ts
   * new Ok(1); // => Ok(1)
   * ```
   */
  constructor(value: T) {
    super();
    this.kind = 'ok';
    this.value = value;
  }
}

/**
 * The {@link Result} of a failure.
 *
 * @example
 * ```ts
 * new Err('late') instanceof Result; // => true
 * ```
 * @category Result
 */
export class Err<out E, out T = never> extends ResultBase<T, E> {
  /**
   * Tells the variants apart: `'ok'` on an Ok, and `'err'` on an Err.
   *
   * @example
   * ```ts
   * new Err('late').kind; // => 'err'
   * ```
   */
  declare readonly kind: 'err';

  /**
   * The reason for the failure.
   *
   * @example
   * ```ts
   * new Err('late').error; // => 'late'
   * ```
   */
  declare readonly error: E;

  /**
   * Like {@link err}, but typed as this variant alone.
   *
   * @example
   * ```ts
   * new Err('late'); // => Err('late')
   * ```
   */
  constructor(error: E) {
    super();
    this.kind = 'err';
    this.error = error;
  }
}

// ---- Making a Result ----------------------------------------------------------------------------

/**
 * Makes an Ok. With no argument, it holds `undefined`.
 *
 * @example
 * ```ts
 * ok(1); // => Ok(1)
 * ok(); // => Ok(undefined)
 * ```
 * @category Result
 */
export function ok<T = undefined, E = never>(
  // A value, or nothing where `undefined` will do. With two overloads for that, `[1].map(ok)` would
  // lose the type of its items.
  ...args: [value: T, ...ignored: unknown[]] | (undefined extends T ? [] : never)
): Result<T, E> {
  return new Ok(args[0] as T);
}

/**
 * Makes an Err.
 *
 * @example
 * ```ts
 * err('late'); // => Err('late')
 * ```
 * @category Result
 */
export function err<E, T = never>(error: E): Result<T, E> {
  return new Err(error);
}

/** @internal */
export function requireResult(
  value: unknown,
  method: string,
  mend = 'Wrap a plain value with ok or err',
  mendForPromise = 'Use AsyncResult',
): Result<unknown, unknown> {
  return ResultBase.isResult(value)
    ? value
    : misuse(method, 'a Result', value, isThenable(value) ? mendForPromise : mend);
}

// ---- Helper types -------------------------------------------------------------------------------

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
  R extends Ok<infer T, unknown> ? T
  : R extends PromiseLike<infer Settled> ? OkOf<Settled>
  : never;

/**
 * The error type of a Result, of a promise of one, or of an AsyncResult.
 *
 * @example
 * ```ts
 * const load = () => AsyncResult.try(Date.now, () => 'outage' as const);
 * const explain = (why: ErrOf<ReturnType<typeof load>>) => `failed: ${why}`;
 * explain('outage'); // => 'failed: outage'
 * ```
 * @category Result
 */
// prettier-ignore
export type ErrOf<R> =
  R extends Err<infer E, unknown> ? E
  : R extends PromiseLike<infer Settled> ? ErrOf<Settled>
  : never;

// The others are not exported, so that the compiler spells them out in a user's declarations.

// `inference.ts` explains these.
type Given<T> = Inference.Given<T>;
type Declared<T, E> = Inference.Declared<Result<T, E>, T | E>;
type Hint<T, E> = Inference.Hint<Result<Known<T>, Known<E>>, Known<T> | Known<E>>;
type Known<T> = Inference.Known<T>;

// `async-result.ts` repeats the next five, because it could import them only if they were exported.

// eslint-disable-next-line @typescript-eslint/no-namespace -- errors print the bare name `Result`
declare namespace Any {
  /** Any Result. As a bound, `Result<unknown, unknown>` would give `unknown` errors to `all([ok(1)])`. */
  type Result = { kind: 'ok' | 'err'; isOk(): boolean };
}

/** What the `bind()` of an Err yields. The lint plugin knows this file by the quoted text. */
type Halt<E> = { readonly 'use yield* result.bind()': Err<E> };

/** The error types that a block can stop with, given all that it yields. */
type HaltedBy<Y> = Y extends Halt<infer E> ? E : never;

/** The union of the items of an iterable or a record. */
type ItemOf<C> = C extends Iterable<infer R> ? R : C[keyof C];

/** The values of a collection of Results, in the shape of that collection. */
type OksOf<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: OkOf<C[K]> }
  : C extends Iterable<infer R>
    ? OkOf<R>[]
    : { -readonly [K in keyof C]: OkOf<C[K]> };
