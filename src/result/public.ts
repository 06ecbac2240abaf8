// The public `Result`, as a type and as a value.
//
// A bundler cannot drop a static, and every Option brings Result's class along. So the statics join
// the class only here, in a module that is bundled where an application imports `Result`.
import { requireErrSignal, runBlock, type Body } from '../support/block.js';
import { requireList, takeApart } from '../support/collection.js';
import { requireFunction, requireSync } from '../support/errors.js';
import type {
  AnyError,
  AnyResult,
  BoundErrors,
  CollectionOf,
  Declared,
  ErrOf,
  Hint,
  ItemOf,
  ListOf,
  NeverPromise,
  OkOf,
  OksOf,
} from '../types.js';
import { allErrorsOrValues, firstErrOrValues, split, type Parts } from './collect.js';
import { err, isResult, ok, requireResult, ResultBase, type Err, type Ok } from './result.js';

/**
 * The outcome of something that can fail: an {@link Ok} with a value, or an {@link Err} with the
 * reason. Either may hold anything, `undefined` included. As a type it is the union of the two, so
 * that a test narrows both branches.
 *
 * @example
 * ```ts
 * const half = (n: number): Result<number, string> => (n % 2 ? err('odd') : ok(n / 2));
 * half(8).andThen(half); // => Ok(2)
 * half(6).andThen(half); // => Err('odd')
 * ```
 * @category Result
 */
export type Result<T, E> = Ok<T, E> | Err<E, T>;

/** As a value, it is their abstract class, with the functions that make and combine Results. */
export const Result = Object.assign(ResultBase, {
  try: attempt,
  all,
  accumulate,
  traverse,
  partition,
  gen,
  isResult,
}) as unknown as ResultConstructor;

/**
 * The type of the value `Result`.
 *
 * @category Helper types
 */
export interface ResultConstructor extends ResultClass {
  /** @hidden What `instanceof Result` narrows to. */
  readonly prototype: Result<unknown, unknown>;

  /**
   * Calls `fn`, and gives its result as Ok or what it throws as Err, through `mapError` if given.
   *
   * @throws TypeError if `fn` gives a promise. Use `AsyncResult.try` for that.
   * @example
   * ```ts
   * Result.try(() => BigInt('12')); // => Ok(12n)
   * Result.try(() => BigInt('1.5'), () => 'not whole'); // => Err('not whole')
   * ```
   * @category Creating
   */
  try<T>(this: void, fn: () => NeverPromise<T, 'use AsyncResult.try'>): Result<T, unknown>;
  try<T, const E extends AnyError>(
    this: void,
    fn: () => NeverPromise<T, 'use AsyncResult.try'>,
    mapError: (error: unknown) => E,
  ): Result<T, E>;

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
  all<C extends CollectionOf<AnyResult, C>>(
    this: void,
    results: C,
  ): Result<OksOf<C>, ErrOf<ItemOf<C>>>;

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
  accumulate<C extends CollectionOf<AnyResult, C>>(
    this: void,
    results: C,
  ): Result<OksOf<C>, [ErrOf<ItemOf<C>>, ...ErrOf<ItemOf<C>>[]]>;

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
  traverse<
    Item,
    T = never,
    E extends AnyError = never,
    R extends AnyResult = Hint<Result<T, E>, T | E>,
  >(
    this: void,
    items: ListOf<Item>,
    fn: (item: Item, index: number) => R | Hint<Result<T, E>, T | E>,
  ): Result<Declared<OkOf<R>, T>[], Declared<ErrOf<R>, E>>;

  /**
   * Splits Results into their values and their errors, each in order.
   *
   * @example
   * ```ts
   * Result.partition([ok(1), err('late'), ok(3)]); // => { values: [ 1, 3 ], errors: [ 'late' ] }
   * ```
   * @category Combining
   */
  partition<C extends AnyResult[] | Iterable<AnyResult>>(
    this: void,
    results: C,
  ): { values: OkOf<ItemOf<C>>[]; errors: ErrOf<ItemOf<C>>[] };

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
  gen<
    Args extends unknown[],
    T = never,
    E extends AnyError = never,
    R extends AnyResult = Hint<Result<T, E>, T | E>,
    Y extends Record<'use yield* result.bind()', unknown> = never,
  >(
    this: void,
    body: (...args: Args) => Generator<Y, R | Hint<Result<T, E>, T | E>>,
    ...args: Args
  ): Result<Declared<OkOf<R>, T>, Declared<BoundErrors<Y> | ErrOf<R>, E>>;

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
  isResult(this: void, value: unknown): value is Result<unknown, unknown>;
}

type ResultClass = typeof ResultBase;

function attempt(
  fn: () => unknown,
  mapError?: (error: unknown) => unknown,
): Result<unknown, unknown> {
  requireFunction(fn, 'Result.try');
  let value;
  try {
    value = fn();
  } catch (error) {
    return err(mapError ? mapError(error) : error);
  }
  return ok(requireSync(value, 'Result.try'));
}

function all(results: unknown): Result<unknown, unknown> {
  const [items, rebuild] = takeApart(results, 'Result.all');
  return firstErrOrValues(items, 'Result.all').map(rebuild);
}

function accumulate(results: unknown): Result<unknown, unknown> {
  const method = 'Result.accumulate';
  const [items, rebuild] = takeApart(results, method);
  return allErrorsOrValues(
    split(items, (item) => requireResult(item, method)),
    rebuild,
  );
}

function traverse<T>(
  items: Iterable<T>,
  fn: (item: T, index: number) => unknown,
): Result<unknown, unknown> {
  function* results() {
    let index = 0;
    for (const item of items) yield fn(item, index++);
  }
  return firstErrOrValues(results(), 'Result.traverse');
}

function partition(results: unknown): Parts {
  const method = 'Result.partition';
  return split(requireList(results, method), (item) => requireResult(item, method));
}

function gen(body: Body, ...args: never[]): Result<unknown, unknown> {
  requireFunction(body, 'Result.gen');
  return requireResult(runBlock('Result.gen', requireErrSignal, body(...args)), 'Result.gen');
}
