// The members that let a chain run on: `flatten`, the async steps of a Result, `AsyncResult.ok` and
// `AsyncResult.err`, and `Option.findMap`.
import { AsyncResult, Err, err, lazy, none, Ok, ok, Option, Result, some } from 'mayhap';
import { typeOf } from './exact.js';

class A {
  readonly a = 1;
}
class B {
  readonly b = 1;
}
class C {
  readonly c = 1;
}
type Both = number | string;
declare const flag: boolean;
declare const o: Option<number>;
declare const r: Result<number, A>;
declare const q: Result<string, B>;
declare const a: AsyncResult<number, A>;
declare const b: AsyncResult<string, B>;
declare const thenable: PromiseLike<Result<boolean, C>>;
declare const mapped: Readonly<Result<number, A>>;
const either = flag ? r : q;
const check = (n: number) => (n < 0 ? err(new B()) : n > 9 ? err(new C()) : ok(n));

// Result#flatten
declare const nested: Result<Result<string, B>, A>;
typeOf(nested.flatten()).is<Result<string, A | B>>();
typeOf(ok(ok(1)).flatten()).is<Result<number, never>>();
typeOf(ok(err(new A())).flatten()).is<Result<never, A>>();
typeOf(err(new A()).flatten()).is<Result<never, A>>();
typeOf(new Ok(new Err(new A())).flatten()).is<Result<never, A>>();
typeOf(ok(nested).flatten()).is<Result<Result<string, B>, A>>();
typeOf(r.map(check).flatten()).is<Result<number, A | B | C>>();
typeOf((flag ? nested : ok(check(1))).flatten()).is<Result<Both, A | B | C>>();
typeOf(
  Result.try(
    () => q,
    () => new A(),
  ).flatten(),
).is<Result<string, A | B>>();
typeOf((nested as Readonly<typeof nested>).flatten()).is<Result<string, A | B>>();
export const flat = <T, E, F>(x: Result<Result<T, E>, F>): Result<T, E | F> => x.flatten();
export const flatOn = <T, E>(x: Result<Result<T[], E>, E>): Result<number, E> =>
  x.flatten().map((list) => list.length);
// @ts-expect-error not nested
r.flatten();
// @ts-expect-error not nested for every value
ok(flag ? q : 1).flatten();
// @ts-expect-error an Option is no Result
ok(o).flatten();
// @ts-expect-error it cannot wait
ok(b).flatten();

// AsyncResult#flatten
typeOf(AsyncResult.from(nested).flatten()).is<AsyncResult<string, A | B>>();
typeOf(AsyncResult.from(r.map(() => b)).flatten()).is<AsyncResult<string, A | B>>();
typeOf(AsyncResult.from(ok(Promise.resolve(q))).flatten()).is<AsyncResult<string, B>>();
typeOf(AsyncResult.ok(flag ? q : thenable).flatten()).is<AsyncResult<string | boolean, B | C>>();
typeOf(AsyncResult.err(new A()).flatten()).is<AsyncResult<never, A>>();
typeOf(AsyncResult.ok(nested).flatten()).is<AsyncResult<Result<string, B>, A>>();
typeOf(a.map(check).flatten()).is<AsyncResult<number, A | B | C>>();
typeOf((flag ? a.map(() => q) : b.map(() => check(1))).flatten()).is<
  AsyncResult<Both, A | B | C>
>();
declare const mappedChain: Readonly<AsyncResult<Result<string, B>, A>>;
typeOf(mappedChain.flatten()).is<AsyncResult<string, A | B>>();
export const flatLater = <T, E, F>(x: AsyncResult<Result<T, E>, F>): AsyncResult<T, E | F> =>
  x.flatten();
export const flatChain = <T, E, F>(x: AsyncResult<AsyncResult<T, E>, F>): AsyncResult<T, E | F> =>
  x.flatten();
export const guarded = <T, E>(fn: () => Promise<Result<T, E>>): AsyncResult<T, E | A> =>
  AsyncResult.try(fn, () => new A()).flatten();
// @ts-expect-error not nested
a.flatten();
// @ts-expect-error an Option is no Result
AsyncResult.ok(o).flatten();
// @ts-expect-error nor is a promise of a plain value
AsyncResult.from(ok(Promise.resolve(1))).flatten();

// mapAsync
typeOf(r.mapAsync(async (n) => [n])).is<Promise<Result<number[], A>>>();
typeOf(r.mapAsync(() => null)).is<Promise<Result<null, A>>>();
typeOf(r.mapAsync(() => b)).is<Promise<Result<Result<string, B>, A>>>();
typeOf(mapped.mapAsync(async (n) => [n])).is<Promise<Result<number[], A>>>();
typeOf(AsyncResult.from(either.mapAsync(async (x) => [x]))).is<AsyncResult<Both[], A | B>>();
typeOf((await check(1).mapAsync(async (n) => [n])).andThen(ok)).is<Result<number[], B | C>>();
export const mappedLiteral: Promise<Result<'on', A>> = r.mapAsync(async () => 'on' as const);
export const map = <T, E, U>(
  x: Result<T, E>,
  fn: (value: T) => Promise<U>,
): Promise<Result<U, E>> => x.mapAsync(fn);
// @ts-expect-error the value is a number
r.mapAsync(async (text: string) => text);

// andThenAsync
typeOf(r.andThenAsync(() => q)).is<Promise<Result<string, A | B>>>();
typeOf(r.andThenAsync(async () => q)).is<Promise<Result<string, A | B>>>();
typeOf(r.andThenAsync(() => b)).is<Promise<Result<string, A | B>>>();
typeOf(r.andThenAsync(() => thenable)).is<Promise<Result<boolean, A | C>>>();
typeOf(r.andThenAsync(ok)).is<Promise<Result<number, A>>>();
typeOf(r.andThenAsync(AsyncResult.ok)).is<Promise<Result<number, A>>>();
typeOf(r.andThenAsync(async (n) => ok([n]))).is<Promise<Result<number[], A>>>();
typeOf(r.andThenAsync(async () => err(new B()))).is<Promise<Result<never, A | B>>>();
typeOf(r.andThenAsync(async (n) => check(n))).is<Promise<Result<number, A | B | C>>>();
typeOf(r.andThenAsync((n) => (n > 1 ? q : n ? b : thenable))).is<
  Promise<Result<string | boolean, A | B | C>>
>();
typeOf(either.andThenAsync(async (x) => ok([x]))).is<Promise<Result<Both[], A | B>>>();
typeOf(check(1).andThenAsync(() => a)).is<Promise<Result<number, A | B | C>>>();
typeOf(mapped.andThenAsync(() => b)).is<Promise<Result<string, A | B>>>();
export const stepped: Promise<Result<'on' | 'off', A | 'late'>> = r.andThenAsync(async (n) =>
  n > 1 ? ok('on') : n ? ok('off') : err('late'),
);
export async function returned(): Promise<Result<number, A | 'late'>> {
  return r.andThenAsync(async (n) => (n ? ok(n) : err('late')));
}
export async function awaited(): Promise<Result<number, A | 'late'>> {
  return await r.andThenAsync((n) => (n ? AsyncResult.ok(n) : AsyncResult.err('late')));
}
export const chain = <T, E, U, F>(
  x: Result<T, E>,
  fn: (value: T) => Promise<Result<U, F>>,
): Promise<Result<U, E | F>> => x.andThenAsync(fn);
export const chainOn = <T, E, U, F>(
  x: Result<T, E>,
  fn: (value: T) => AsyncResult<U, F>,
): Promise<Result<U, E | F>> => x.andThenAsync(fn);
// @ts-expect-error andThenAsync needs a Result
r.andThenAsync(async (n) => n);
// @ts-expect-error and not an Option
r.andThenAsync(async () => o);

// orElseAsync
typeOf(r.orElseAsync(async (e) => ok(e))).is<Promise<Result<number | A, never>>>();
typeOf(r.orElseAsync(() => b)).is<Promise<Result<Both, B>>>();
typeOf(r.orElseAsync(async () => err(new B()))).is<Promise<Result<number, B>>>();
typeOf(r.orElseAsync((e) => (e.a ? b : thenable))).is<Promise<Result<Both | boolean, B | C>>>();
typeOf(either.orElseAsync(async (e) => err([e]))).is<Promise<Result<Both, [A | B]>>>();
typeOf(mapped.orElseAsync(() => b)).is<Promise<Result<Both, B>>>();
export const recovered: Promise<Result<number | 'off', 'late'>> = r.orElseAsync(async () =>
  flag ? ok('off') : err('late'),
);
export const retry = <T, E>(x: Result<T, E>, fn: () => AsyncResult<T, E>): Promise<Result<T, E>> =>
  x.orElseAsync(fn);
// @ts-expect-error orElseAsync needs a Result
r.orElseAsync(async () => 0);

// AsyncResult.ok and AsyncResult.err
typeOf(AsyncResult.ok(1)).is<AsyncResult<number, never>>();
typeOf(AsyncResult.ok()).is<AsyncResult<undefined, never>>();
typeOf(AsyncResult.ok(null)).is<AsyncResult<null, never>>();
typeOf(AsyncResult.ok<number, A>(1)).is<AsyncResult<number, A>>();
typeOf(AsyncResult.err('a')).is<AsyncResult<never, 'a'>>();
typeOf(AsyncResult.err(Promise.resolve(1))).is<AsyncResult<never, Promise<number>>>();
typeOf(AsyncResult.err<A, number>(new A())).is<AsyncResult<number, A>>();
typeOf([1].map(AsyncResult.ok)).is<AsyncResult<number, never>[]>();
typeOf(['a'].map(AsyncResult.err)).is<AsyncResult<never, string>[]>();
typeOf(a.andThen((n) => (n ? AsyncResult.ok([n]) : AsyncResult.err(new B())))).is<
  AsyncResult<number[], A | B>
>();
typeOf(await (flag ? AsyncResult.ok(1) : AsyncResult.err(new A())).andThen(check).unwrapErr()).is<
  A | B | C
>();
export const done: AsyncResult<void, string> = AsyncResult.ok();
export const started = (): AsyncResult<'on', 'late'> =>
  flag ? AsyncResult.ok('on') : AsyncResult.err('late');
export const promised = async (): Promise<Result<'on', 'late'>> =>
  flag ? AsyncResult.ok('on') : AsyncResult.err('late');
export const succeed = <T>(value: T): AsyncResult<T, never> => AsyncResult.ok(value);
export const fail = <E>(error: E): AsyncResult<never, E> => AsyncResult.err(error);
// @ts-expect-error it holds no number
export const empty: AsyncResult<number, string> = AsyncResult.ok();
// @ts-expect-error an Err needs its error
AsyncResult.err();

// Option.findMap
typeOf(Option.findMap(['a'], (text, index) => some([text, index] as const))).is<
  Option<readonly [string, number]>
>();
typeOf(Option.findMap(new Set([1]), (n) => (n ? some(n) : none()))).is<Option<number>>();
typeOf(Option.findMap([1], (n) => (n ? some(n) : some('a')))).is<Option<Both>>();
typeOf(Option.findMap([1], () => none())).is<Option<never>>();
typeOf(Option.findMap([1], () => some(o))).is<Option<Option<number>>>();
typeOf(Option.findMap([1], () => lazy(() => o))).is<Option<number>>();
typeOf(Option.findMap([1, null], Option.fromNullable)).is<Option<number>>();
typeOf(Option.findMap([r], Option.fromResult)).is<Option<number>>();
typeOf(Option.findMap([1], some)).is<Option<number>>();
typeOf(Option.findMap(new Map([['a', o]]), ([, value]) => value)).is<Option<number>>();
export const level: Option<'low' | 'high'> = Option.findMap([1], (n) =>
  n > 5 ? some('high') : n ? some('low') : none(),
);
export const first = <T, U>(items: T[], fn: (item: T) => Option<U>): Option<U> =>
  Option.findMap(items, fn);
export const firstIn = <T, U>(items: Iterable<T>, fn: (item: T) => Option<U[]>): Option<number> =>
  Option.findMap(items, (item) => fn(item)).map((list) => list.length);
// @ts-expect-error the declared type is not what the callback gives
export const mistaken: Option<string> = Option.findMap([1], (n) => some(n));
// @ts-expect-error findMap needs an Option
Option.findMap([1], (n) => n);
// @ts-expect-error and cannot wait for one
Option.findMap([1], async (n) => some(n));
// @ts-expect-error the items are numbers
Option.findMap([1], (text: string) => some(text));

// filter, isOkAnd and isErrAnd
declare const isText: (value: unknown) => value is string;
typeOf(
  r.filter(
    (n) => n > 0,
    () => 'low',
  ),
).is<Result<number, A | 'low'>>();
typeOf(r.filter(Boolean, (n) => ({ type: 'low', n }))).is<
  Result<number, A | { readonly type: 'low'; readonly n: number }>
>();
typeOf(either.filter(isText, () => 404)).is<Result<string, A | B | 404>>();
typeOf(
  mapped.filter(
    (n) => n > 0,
    () => new B(),
  ),
).is<Result<number, A | B>>();
typeOf(
  a.filter(
    async (n) => n > 0,
    async () => new B(),
  ),
).is<AsyncResult<number, A | B>>();
typeOf((flag ? a : b).filter(isText, () => 'low')).is<AsyncResult<string, A | B | 'low'>>();
typeOf(either.isOkAnd((x) => (typeOf(x).is<Both>(), true))).is<boolean>();
typeOf(either.isErrAnd((e) => (typeOf(e).is<A | B>(), true))).is<boolean>();
export const kept = <T, E>(x: Result<T, E>, test: (value: T) => boolean, error: E): Result<T, E> =>
  x.filter(test, () => error);
// @ts-expect-error a promise is no answer
r.filter(async (n) => n > 0, String);
// @ts-expect-error it needs the error
r.filter((n) => n > 0);
// @ts-expect-error nor is it here
r.isOkAnd(async (n) => n > 0);
