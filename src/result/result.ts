// The type that users write is `Result<T, E> = Ok<T, E> | Err<E, T>`. It is declared in `public.ts`,
// beside the value `Result`, because a type and a value of one name must come from one file.
import { BindIterator, ERR_KEY } from '../support/block.js';
import { plainConstructor } from '../support/construct.js';
import { fail, misuse, textUnlessNumber } from '../support/errors.js';
import { inspectPayload, show, type Inspection } from '../support/print.js';
import { DRAFTABLE, INSPECT, RESULT, type Probed } from '../support/protocols.js';
import type {
  AnyError,
  AnyResult,
  Awaitable,
  Declared,
  ErrOf,
  ErrSignal,
  Fallback,
  Hint,
  OkOf,
  UnlessEmpty,
} from '../types.js';
import type { Result } from './public.js';

/**
 * The class behind `Result`, a name that cannot be both a class and a union type in one declaration.
 * It is exported as a type alone, so that the compiler can name it in your declarations.
 *
 * @example
 * ```ts
 * import { ok, Result, type ResultBase } from 'mayhap';
 *
 * const family: typeof ResultBase = Result;
 * ok(1) instanceof family; // => true
 * ```
 */
export abstract class ResultBase<T, E> {
  // A signature here names `T` and `E` only in a default, and reads its types from `this: S`. That is
  // what lets an Err fit a Result of any value type. "Signatures" in `docs/design.md` has more.
  //
  // A body has a signature of its own, with `this: Result<T, E>`, so that it can narrow `this` to Ok
  // or Err. Users do not see that one. For speed, it reads `kind` and does not call `isOk()`.
  // `map`, `andThen` and `unwrapOr` ask `'error' in this`, which is faster still in a chain.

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

  // ---- Early return -----------------------------------------------------------------------------

  /**
   * Inside {@link Result.gen}, `yield* result.bind()` is the value, or ends the block with this Err.
   *
   * @example
   * ```ts
   * Result.gen(function* () {
   *   return ok(1 + (yield* ok(2).bind()));
   * }); // => Ok(3)
   * ```
   * @category Early return
   */
  bind<S extends AnyResult>(
    this: S,
  ): { [Symbol.iterator](): Iterator<ErrSignal<ErrOf<S>>, OkOf<S>, unknown> };
  bind(this: Result<T, E>): object {
    return this.kind === 'ok'
      ? new BindIterator(this.value, false)
      : new BindIterator({ [ERR_KEY]: this }, true);
  }

  // ---- Asking -----------------------------------------------------------------------------------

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
  isOk(): this is Ok<unknown> {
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
  isErr(): this is Err<unknown> {
    return this.kind === 'err';
  }

  /**
   * Tells whether this is Ok and its value passes `test`. It does not narrow the type, so use
   * `isOk()` if you go on to read `value`.
   *
   * @example
   * ```ts
   * ok(20).isOkAnd((age) => age >= 18); // => true
   * err<string, number>('late').isOkAnd((age) => age >= 18); // => false
   * ```
   * @category Asking
   */
  isOkAnd<S extends AnyResult>(this: S, test: (value: OkOf<S>) => boolean): boolean;
  isOkAnd(this: Result<T, E>, test: (value: T) => boolean): boolean {
    return this.kind === 'ok' && test(this.value);
  }

  /**
   * Tells whether this is Err and its error passes `test`. It does not narrow the type, so use
   * `isErr()` if you go on to read `error`.
   *
   * @example
   * ```ts
   * err(503).isErrAnd((status) => status >= 500); // => true
   * err(404).isErrAnd((status) => status >= 500); // => false
   * ```
   * @category Asking
   */
  isErrAnd<S extends AnyResult>(this: S, test: (error: ErrOf<S>) => boolean): boolean;
  isErrAnd(this: Result<T, E>, test: (error: E) => boolean): boolean {
    return this.kind === 'err' && test(this.error);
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
  map<U, S extends AnyResult = Result<T, E>>(
    this: S,
    fn: (value: OkOf<S>) => U,
  ): Result<U, ErrOf<S>>;
  map(this: Result<T, E>, fn: (value: T) => unknown): Result<unknown, unknown> {
    return 'error' in this ? this : new PlainOk(fn(this.value));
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
  mapErr<const F extends AnyError, S extends AnyResult = Result<T, E>>(
    this: S,
    fn: (error: ErrOf<S>) => F,
  ): Result<OkOf<S>, F>;
  mapErr(this: Result<T, E>, fn: (error: E) => unknown): Result<unknown, unknown> {
    return this.kind === 'err' ? new PlainErr(fn(this.error)) : this;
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
  andThen<
    U = never,
    F extends AnyError = never,
    R extends AnyResult = Hint<Result<U, F>, U | F>,
    S extends AnyResult = Result<T, E>,
  >(
    this: S,
    fn: (value: OkOf<S>) => R | Hint<Result<U, F>, U | F>,
  ): Result<Declared<OkOf<R>, U>, Declared<ErrOf<S> | ErrOf<R>, F>>;
  andThen(this: Result<T, E>, fn: (value: T) => unknown): Result<unknown, unknown> {
    return !('error' in this)
      ? requireResult(
          fn(this.value),
          'andThen',
          'Use map for a plain value, or andThenAsync for a promise',
        )
      : this;
  }

  /**
   * Keeps an Ok whose value passes `test`, and else gives the Err of `makeError(value)`. A type guard
   * narrows the value, and the error types add up.
   *
   * @example
   * ```ts
   * ok(20).filter((age) => age >= 18, () => 'too young'); // => Ok(20)
   * ok(12).filter((age) => age >= 18, (age) => ({ age })); // => Err({ age: 12 })
   * ```
   * @category Transforming
   */
  filter<S extends AnyResult, U extends OkOf<S>, const F extends AnyError>(
    this: S,
    test: (value: OkOf<S>) => value is U,
    makeError: (value: OkOf<S>) => F,
  ): Result<U, ErrOf<S> | F>;
  filter<S extends AnyResult, const F extends AnyError>(
    this: S,
    test: (value: OkOf<S>) => boolean,
    makeError: (value: OkOf<S>) => F,
  ): Result<OkOf<S>, ErrOf<S> | F>;
  filter(
    this: Result<T, E>,
    test: (value: T) => boolean,
    makeError: (value: T) => unknown,
  ): Result<unknown, unknown> {
    return this.kind === 'ok' && !test(this.value) ? err(makeError(this.value)) : this;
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
  flatten<S extends Result<AnyResult, unknown>>(
    this: S,
  ): Result<OkOf<OkOf<S>>, ErrOf<S> | ErrOf<OkOf<S>>>;
  flatten(this: Result<T, E>): Result<unknown, unknown> {
    return this.kind === 'ok'
      ? requireResult(this.value, 'flatten', 'Remove flatten, or await a promise')
      : this;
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
  orElse<
    U = never,
    F extends AnyError = never,
    R extends AnyResult = Hint<Result<U, F>, U | F>,
    S extends AnyResult = Result<T, E>,
  >(
    this: S,
    fn: (error: ErrOf<S>) => R | Hint<Result<U, F>, U | F>,
  ): Result<Declared<OkOf<S> | OkOf<R>, U>, Declared<ErrOf<R>, F>>;
  orElse(this: Result<T, E>, fn: (error: E) => unknown): Result<unknown, unknown> {
    return this.kind === 'ok'
      ? this
      : requireResult(
          fn(this.error),
          'orElse',
          'Use unwrapOrElse for a plain value, or orElseAsync for a promise',
        );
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
  tap<S extends AnyResult>(this: S, fn: (value: OkOf<S>) => void): S;
  tap(this: Result<T, E>, fn: (value: T) => void): Result<T, E> {
    if (this.kind === 'ok') fn(this.value);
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
  tapErr<S extends AnyResult>(this: S, fn: (error: ErrOf<S>) => void): S;
  tapErr(this: Result<T, E>, fn: (error: E) => void): Result<T, E> {
    if (this.kind === 'err') fn(this.error);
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
  match<A, B = A, S extends AnyResult = Result<T, E>>(
    this: S,
    handlers: { ok: (value: OkOf<S>) => A; err: (error: ErrOf<S>) => B },
  ): UnlessEmpty<A, B> | UnlessEmpty<B, A>;
  match(
    this: Result<T, E>,
    handlers: { ok: (value: T) => unknown; err: (error: E) => unknown },
  ): unknown {
    return this.kind === 'ok' ? handlers.ok(this.value) : handlers.err(this.error);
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
  unwrapOr<U = never, S extends AnyResult = Result<T, E>>(
    this: S,
    fallback: OkOf<S> | NoInfer<U>,
  ): OkOf<S> | U;
  unwrapOr<S extends AnyResult, U>(this: S, fallback: U): OkOf<S> | Fallback<U, OkOf<S>>;
  unwrapOr(this: Result<T, E>, fallback: unknown): unknown {
    return 'error' in this ? fallback : this.value;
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
  unwrapOrElse<U, S extends AnyResult = Result<T, E>>(
    this: S,
    fallback: (error: ErrOf<S>) => U,
  ): OkOf<S> | UnlessEmpty<U, OkOf<S>>;
  unwrapOrElse(this: Result<T, E>, fallback: (error: E) => unknown): unknown {
    return this.kind === 'ok' ? this.value : fallback(this.error);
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
  abstract unwrap(): unknown;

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
  expect<S extends AnyResult>(
    this: S,
    reason: string | Error | ((error: ErrOf<S>) => Error),
  ): OkOf<S>;
  expect(this: Result<T, E>, reason: string | Error | ((error: E) => Error)): unknown {
    return this.kind === 'ok' ? this.value : fail(reason, { cause: this.error });
  }

  /**
   * Returns the error.
   *
   * @throws {@link UnwrapError} for an Ok. It does not hold the value, which a logger would write.
   * @example
   * ```ts
   * err('late').unwrapErr(); // => 'late'
   * ```
   * @category Extracting
   */
  abstract unwrapErr(): unknown;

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
  mapAsync<U, S extends AnyResult = Result<T, E>>(
    this: S,
    fn: (value: OkOf<S>) => U,
  ): Promise<Result<Awaited<U>, ErrOf<S>>>;
  async mapAsync(this: Result<T, E>, fn: (value: T) => unknown): Promise<Result<unknown, unknown>> {
    return this.kind === 'ok' ? ok(await fn(this.value)) : this;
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
  andThenAsync<
    U = never,
    F extends AnyError = never,
    R extends Awaitable<AnyResult> = Hint<Awaitable<Result<U, F>>, U | F>,
    S extends AnyResult = Result<T, E>,
  >(
    this: S,
    fn: (value: OkOf<S>) => R | Hint<Awaitable<Result<U, F>>, U | F>,
  ): Promise<Result<Declared<OkOf<R>, U>, Declared<ErrOf<S> | ErrOf<R>, F>>>;
  async andThenAsync(
    this: Result<T, E>,
    fn: (value: T) => unknown,
  ): Promise<Result<unknown, unknown>> {
    return this.kind === 'ok'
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
  orElseAsync<
    U = never,
    F extends AnyError = never,
    R extends Awaitable<AnyResult> = Hint<Awaitable<Result<U, F>>, U | F>,
    S extends AnyResult = Result<T, E>,
  >(
    this: S,
    fn: (error: ErrOf<S>) => R | Hint<Awaitable<Result<U, F>>, U | F>,
  ): Promise<Result<Declared<OkOf<S> | OkOf<R>, U>, Declared<ErrOf<R>, F>>>;
  async orElseAsync(
    this: Result<T, E>,
    fn: (error: E) => unknown,
  ): Promise<Result<unknown, unknown>> {
    return this.kind === 'ok' ? this : requireResult(await fn(this.error), 'orElseAsync');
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
    return this.kind === 'ok' ? `Ok(${show(this.value)})` : `Err(${show(this.error)})`;
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string {
    return textUnlessNumber(this, hint);
  }

  /** @internal */
  [INSPECT](this: Result<T, E>, ...inspection: Inspection): string {
    return this.kind === 'ok'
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
export class Ok<out T, E = never> extends ResultBase<T, E> {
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

  // These two are plain methods of each variant. With `this: S`, any Result would fit the type
  // `{ unwrap(): number }`. They take their doc comments from the abstract class.

  unwrap(): T {
    return this.value;
  }

  unwrapErr(): never {
    return fail('unwrapErr() was called on an Ok. Check isErr() first.');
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
export class Err<out E, T = never> extends ResultBase<T, E> {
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

  unwrap(): never {
    return fail('unwrap() was called on an Err. Check isOk() first, or use unwrapOr.', {
      cause: this.error,
    });
  }

  unwrapErr(): E {
    return this.error;
  }
}

// ---- Making a Result ----------------------------------------------------------------------------

// These two constructors, and the local `BRAND`, are for speed: see "Speed tricks" in `docs/design.md`.
const PlainOk = plainConstructor(Ok, function Ok(value) {
  this.kind = 'ok';
  this.value = value;
});

const PlainErr = plainConstructor(Err, function Err(error) {
  this.kind = 'err';
  this.error = error;
});

const BRAND = RESULT;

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
): Result<T, E>;
export function ok(...args: unknown[]): unknown {
  return new PlainOk(args[0]);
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
export function err<const E extends AnyError, T = never>(error: E): Result<T, E> {
  return new PlainErr(error);
}

/** @internal */
export const isResult = (value: unknown): value is Result<unknown, unknown> =>
  (value as Probed)?.[BRAND] === true;

/** @internal */
export const requireResult = (
  value: unknown,
  method: string,
  mend?: string,
): Result<unknown, unknown> =>
  isResult(value)
    ? value
    : misuse(
        method,
        'a Result',
        value,
        mend ?? 'Wrap a plain value with ok or err, or await a promise',
      );
