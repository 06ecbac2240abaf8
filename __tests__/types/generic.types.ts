// Calls in generic code, whose types must come out plain and usable.
import {
  AsyncOption,
  AsyncResult,
  err,
  lazy,
  ok,
  Option,
  Result,
  type ErrOf,
  type OkOf,
  type Some,
} from 'mayhap';
import { toPlain, type Plain } from 'mayhap/interop';
import { typeOf } from './exact.js';

declare const flag: boolean;
declare const count: Option<number>;

export function options<T, U, N extends T, K extends keyof T>(
  option: Option<T>,
  other: Option<U>,
  value: T,
  key: K,
  test: (value: T) => boolean,
  guard: (value: T) => value is N,
) {
  typeOf(Option.fromNullable(value)).is<Option<NonNullable<T>>>();
  typeOf(Option.fromPredicate(value, test)).is<Option<NonNullable<T>>>();
  typeOf(Option.find([value], test)).is<Option<NonNullable<T>>>();
  typeOf(Option.findMap([value], () => other)).is<Option<U>>();
  typeOf(Option.traverse([value], () => other)).is<Option<U[]>>();
  typeOf(lazy(() => option).unwrap()).is<T>();
  typeOf(option.contains(value)).is<boolean>();
  typeOf(option.andThen(() => other)).is<Option<U>>();
  typeOf(option.filter(guard)).is<Option<N>>();
  typeOf(option.filter(test).reject(test)).is<Option<T>>();
  typeOf(option.prop(key)).is<Option<NonNullable<T[K]>>>();
  typeOf(option.and(other)).is<Option<U>>();
  typeOf(option.or(other)).is<Option<T | U>>();
  typeOf(option.zip(other).unzip()).is<[Option<NonNullable<T>>, Option<NonNullable<U>>]>();
  typeOf(option.unwrapOr(value)).is<T>();
  typeOf(option.unwrapOr(null)).is<T | null>();
  typeOf(option.map((each) => [each]).unwrapOr([])).is<T[]>();
  typeOf(option.map((each) => [each]).at(0)).is<Option<NonNullable<T>>>();
  typeOf(count.mapOr(value, () => value)).is<T>();
  typeOf(AsyncOption.from(Promise.resolve(option)).filter(guard)).is<AsyncOption<N>>();
  typeOf(toPlain([option])).is<(Plain<T> | null)[]>();
}

export function results<T, E, U, F>(
  result: Result<T, E>,
  other: Result<U, F>,
  chain: AsyncResult<U, F>,
) {
  typeOf(result.andThen(() => other)).is<Result<U, E | F>>();
  typeOf(result.orElse(() => other)).is<Result<T | U, F>>();
  typeOf(result.map(() => other).flatten()).is<Result<U, E | F>>();
  typeOf(result.mapErr((error) => error)).is<Result<T, E>>();
  typeOf(result.expect('no value')).is<T>();
  typeOf(result.map((each) => [each]).unwrapOr([])).is<T[]>();
  typeOf(result.andThenAsync(() => chain)).is<Promise<Result<U, E | F>>>();
  typeOf(result.orElseAsync(() => chain)).is<Promise<Result<T | U, F>>>();
  typeOf(count.map(() => result).transpose()).is<Result<Option<NonNullable<T>>, E>>();
  typeOf(chain.orElse(() => result)).is<AsyncResult<T | U, E>>();
  typeOf(chain.expect('no value')).is<Promise<U>>();
  typeOf(toPlain(result)).is<{ kind: 'ok'; value: Plain<T> } | { kind: 'err'; error: Plain<E> }>();
  typeOf(
    Result.gen(function* () {
      return ok(yield* result.bind());
    }),
  ).is<Result<T, E>>();
}

// A type parameter that stands for a whole Option or Result
export function bounded<O extends Option<number>, R extends Result<number, string>>(
  option: O,
  result: R,
) {
  typeOf(option.or(count)).is<Option<number>>();
  typeOf(option.zipWith(count, (a, b) => a + b)).is<Option<number>>();
  typeOf(result.expect('no value')).is<number>();
  typeOf(result.isErr() ? result.error : result.value).is<number | string>();
}
export function passedOn<R extends Result<unknown, unknown>>(result: Promise<R>) {
  typeOf(AsyncResult.from(result)).is<AsyncResult<OkOf<R>, ErrOf<R>>>();
  return AsyncResult.from(result.catch(() => err('thrown')));
}
typeOf(passedOn(Promise.resolve(flag ? ok(1) : err('late')))).is<
  AsyncResult<number, 'late' | 'thrown'>
>();
export const chained = <C extends AsyncOption<number>>(chain: C): AsyncOption<number> =>
  chain.filter((n) => n > 0);

// Declared types
export const read = <T>(found: Some<T>): T => found.value;
export const orValue = <T, U>(option: Option<T>, fallback: U): T | U => option.unwrapOr(fallback);
export const orCall = <T, U>(option: Option<T>, fallback: () => U): T | U =>
  option.unwrapOrElse(fallback);
export const orEmpty = <T>(option: Option<Partial<T>>): Partial<T> =>
  option.unwrapOrElse(() => ({}));
export const either = <A, B>(fallback: A, other: B): A | B => count.mapOr(fallback, () => other);
export const idOf = <A extends { id: number }>(fallback: A): number | undefined =>
  count.mapOr(fallback, () => null)?.id;
export const nameOf = <T extends { name: Option<string> }>(row: T): string | null =>
  toPlain(row).name;
