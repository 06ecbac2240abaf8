import { plainConstructor } from '../support/construct.js';
import { requireFunction } from '../support/errors.js';
import { isThenable } from '../support/protocols.js';
import { iterateLater } from './iterate.js';

// Symbols, and not `#private` members: on a chain that Vue has wrapped in a proxy, those would throw.
export const PROMISE = Symbol('promise');
export const STEP = Symbol('step');

/** What AsyncOption and AsyncResult share: the promise of their outcome, and its methods. */
export abstract class Chain<out Outcome> implements Promise<Outcome> {
  /** @internal */
  declare readonly [PROMISE]: Promise<Outcome>;

  abstract get [Symbol.toStringTag](): string;

  protected constructor(outcome: Promise<Outcome>) {
    this[PROMISE] = outcome;
  }

  /**
   * Lets `await` and other promises take the Option or Result. Returns a real promise.
   *
   * @example
   * ```ts
   * await AsyncOption.from(some(1)).then(String); // => 'Some(1)'
   * ```
   * @category Ends
   */
  then<A = Outcome, B = never>(
    onOutcome?: ((outcome: Outcome) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this[PROMISE].then(onOutcome, onError);
  }

  /**
   * Handles a rejection, as on a promise. A None or an Err is no rejection.
   *
   * @example
   * ```ts
   * await AsyncOption.fromNullable(Promise.reject('offline')).catch(String); // => 'offline'
   * ```
   * @category Ends
   */
  catch<B = never>(
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<Outcome | B> {
    return this[PROMISE].catch(onError);
  }

  /**
   * Calls `fn` whatever the outcome, waits for it, and continues the chain unchanged.
   *
   * @example
   * ```ts
   * let open = true;
   * await AsyncOption.from(some(1)).finally(() => (open = false)).unwrap(); // => 1
   * open; // => false
   * ```
   * @category Steps
   */
  finally(fn?: (() => unknown) | null): this {
    const Same = this.constructor as new (outcome: Promise<Outcome>) => this;
    return new Same(this[PROMISE].finally(fn));
  }

  /**
   * @internal Yields the outcome once. A `yield*` that lacks its `bind()` ends up here, and the
   * block then refuses that yield. A host that iterates before it tries `then`, as Solid 2 does,
   * gets the Option or Result.
   */
  [Symbol.asyncIterator](): AsyncIterator<unknown> {
    return iterateLater(this[PROMISE], (outcome) => [outcome]);
  }
}

/** The constructor with which the steps of one kind of chain make the next chain. */
export function plainChain(kind: object): new (outcome: Promise<unknown>) => never {
  return plainConstructor(kind as never, function (outcome) {
    this[PROMISE] = outcome;
  });
}

/** The `try` of both chains: a throw and a rejection of `fn` alike go to `recover`. */
export async function attempt<T, A, B>(
  method: string,
  fn: () => T,
  wrap: (value: Awaited<T>) => A,
  recover: (error: unknown) => B | PromiseLike<B>,
): Promise<A | B> {
  requireFunction(fn, method);
  try {
    return wrap(await fn());
  } catch (error) {
    return recover(error);
  }
}

/** Passes `value` to `next` once it is there: at once, unless it is a promise. */
export function whenReady<T, U>(value: T, next: (value: Awaited<T>) => U): U | Promise<Awaited<U>> {
  return isThenable(value)
    ? Promise.resolve(value).then(next as (value: Awaited<T>) => Awaited<U>)
    : next(value as Awaited<T>);
}
