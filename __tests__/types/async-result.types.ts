import { AsyncOption, AsyncResult, err, none, ok, Option, Result, some } from 'mayhap';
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
declare const flag: boolean;
declare const o: Option<number>;
declare const r: Result<number, A>;
declare const q: Result<string, B>;
declare const a: AsyncResult<number, A>;
declare const b: AsyncResult<string, B>;
declare const thenable: PromiseLike<Result<boolean, C>>;
const check = (n: number) => (n < 0 ? err(new B()) : n > 9 ? err(new C()) : ok(n));

// Result's blocks and steps
typeOf(r.tap((n) => n).tapErr((e) => e.a)).is<Result<number, A>>();
typeOf(
  check(1)
    .tapErr((e) => typeOf(e).is<B | C>())
    .andThen(ok),
).is<Result<number, B | C>>();
typeOf(Result.partition([r, q])).is<{ values: (number | string)[]; errors: (A | B)[] }>();
typeOf(Result.partition(new Set([check(1)]))).is<{ values: number[]; errors: (B | C)[] }>();
typeOf(Result.partition([ok(1), err('a')])).is<{ values: number[]; errors: 'a'[] }>();
typeOf(
  Result.gen(function* (start) {
    const n = yield* r.bind();
    const text = yield* q.bind();
    if (n > start) return err(new C());
    return ok([n, text] as const);
  }, 1),
).is<Result<readonly [number, string], A | B | C>>();
typeOf(
  Result.gen(function* () {
    const n = yield* check(1).bind();
    typeOf(n).is<number>();
    if (n > 5) return ok('many');
    return ok(n + (yield* o.okOr(new A()).bind()));
  }),
).is<Result<number | string, A | B | C>>();
typeOf(
  // eslint-disable-next-line require-yield
  Result.gen(function* () {
    return ok();
  }),
).is<Result<undefined, never>>();
export const literal: Result<'on' | 'off', 'unset' | A> = Result.gen(function* () {
  const n = yield* r.bind();
  return n > 1 ? ok('on') : err('unset');
});
function* plain() {
  return yield* r.bind();
}
function* withOption() {
  return ok(yield* o.bind());
}
function* withResult() {
  return yield* r.bind();
}
// @ts-expect-error a block returns a Result
Result.gen(plain);
// @ts-expect-error nor does the async one return a plain value
AsyncResult.gen(plain);
// @ts-expect-error a bound Option has no error
Result.gen(withOption);
// @ts-expect-error nor in an async block
AsyncResult.gen(withOption);
// @ts-expect-error an Option block would drop the error
Option.gen(withResult);
// @ts-expect-error so would an async one
AsyncOption.gen(withResult);
// @ts-expect-error not Results
Result.partition([1]);

// Creating
typeOf(AsyncResult.from(r)).is<AsyncResult<number, A>>();
typeOf(AsyncResult.from(ok(1))).is<AsyncResult<number, never>>();
typeOf(AsyncResult.from(err(new A()))).is<AsyncResult<never, A>>();
typeOf(AsyncResult.from(Promise.resolve(check(1)))).is<AsyncResult<number, B | C>>();
typeOf(AsyncResult.from(flag ? a : thenable)).is<AsyncResult<number | boolean, A | C>>();
typeOf(AsyncResult.from(AsyncOption.from(o).okOr(new A()))).is<AsyncResult<number, A>>();
typeOf([r].map(AsyncResult.from)).is<AsyncResult<number, A>[]>();
typeOf(AsyncResult.try(async () => 1)).is<AsyncResult<number, unknown>>();
typeOf(AsyncResult.try(Date.now, async () => new A())).is<AsyncResult<number, A>>();
typeOf(AsyncResult.all([a, q, thenable])).is<AsyncResult<[number, string, boolean], A | B | C>>();
typeOf(AsyncResult.all({ a, q })).is<AsyncResult<{ a: number; q: string }, A | B>>();
typeOf(AsyncResult.all(new Set([a]))).is<AsyncResult<number[], A>>();
typeOf(AsyncResult.all([ok(1), err('a')])).is<AsyncResult<[number, never], 'a'>>();
typeOf(
  AsyncResult.gen(async function* (start: number) {
    const n = yield* a.bind();
    const text = yield* q.bind();
    if (n > start) return err(new C());
    return n ? b : ok(text);
  }, 1),
).is<AsyncResult<string, A | B | C>>();
export const promise: Promise<Result<number, A>> = a;
export const promisedOption: Promise<Option<number>> = AsyncOption.from(o);
export const wide: AsyncResult<unknown, A | B> = a;
// @ts-expect-error not the reverse
export const narrow: AsyncResult<unknown, A> = wide;
// @ts-expect-error not a Result
AsyncResult.from(Promise.resolve(1));
// @ts-expect-error nor is an Option
AsyncResult.all([o]);
// @ts-expect-error the constructor is private
new AsyncResult(Promise.resolve(r));

// Steps
typeOf(a.map(async () => null)).is<AsyncResult<null, A>>();
typeOf(a.mapErr(async (e) => [e])).is<AsyncResult<number, [A]>>();
typeOf(a.andThen(() => q)).is<AsyncResult<string, A | B>>();
typeOf(a.andThen(() => b)).is<AsyncResult<string, A | B>>();
typeOf(a.andThen(ok)).is<AsyncResult<number, A>>();
typeOf(a.andThen((n) => ok([n]))).is<AsyncResult<number[], A>>();
typeOf(a.andThen(async () => err(new B()))).is<AsyncResult<never, A | B>>();
typeOf(a.andThen(check)).is<AsyncResult<number, A | B | C>>();
typeOf(a.andThen(async (n) => check(n))).is<AsyncResult<number, A | B | C>>();
typeOf(a.andThen((n) => Option.fromNullable(n).okOr(new B()))).is<AsyncResult<number, A | B>>();
typeOf(
  a.andThen(async (n) => {
    if (n < 0) return err(new B());
    if (n > 9) return err(new C());
    return ok(String(n));
  }),
).is<AsyncResult<string, A | B | C>>();
typeOf(a.andThen((n) => (n > 1 ? q : n ? b : thenable))).is<
  AsyncResult<string | boolean, A | B | C>
>();
typeOf(a.andThen((n) => (n ? b : err(new C())))).is<AsyncResult<string, A | B | C>>();
typeOf(a.orElse((e) => ok(e))).is<AsyncResult<number | A, never>>();
typeOf(a.orElse((e) => (e.a ? b : thenable))).is<AsyncResult<number | string | boolean, B | C>>();
typeOf(
  a
    .tap(async () => 1)
    .tapErr(() => 1)
    .finally(async () => 1),
).is<AsyncResult<number, A>>();
export const expected: AsyncResult<'on' | 'off', A | 'unset'> = a.andThen((n) =>
  n > 1 ? ok('on') : n ? ok('off') : err('unset'),
);
// @ts-expect-error andThen needs a Result
a.andThen(async (n) => n);
// @ts-expect-error and not an Option
a.andThen(() => o);

// Ends
typeOf(await a).is<Result<number, A>>();
typeOf(a.match({ ok: async (n) => n, err: (e) => e })).is<Promise<number | A>>();
typeOf(a.unwrap()).is<Promise<number>>();
typeOf(a.expect(async (e) => new Error(String(e.a)))).is<Promise<number>>();
typeOf(a.unwrapErr()).is<Promise<A>>();
typeOf(a.unwrapOr(0)).is<Promise<number>>();
typeOf(a.unwrapOr(null)).is<Promise<number | null>>();
typeOf(a.unwrapOrElse(async (e) => e)).is<Promise<number | A>>();
typeOf(a.catch(() => null)).is<Promise<Result<number, A> | null>>();

// A union of chains, and a mapped one
const either = flag ? a : b;
declare const mapped: Readonly<typeof a>;
typeOf(
  await either
    .andThen((x) => ok([x]))
    .tap(String)
    .unwrap(),
).is<(number | string)[]>();
typeOf(AsyncResult.from(either.andThen((x) => ok([x])))).is<
  AsyncResult<(number | string)[], A | B>
>();
typeOf(AsyncResult.from(either.orElse((e) => err([e])))).is<
  AsyncResult<number | string, [A | B]>
>();
export const stepped: AsyncResult<(number | string)[], A | B> = either.map((x) => [x]).andThen(ok);
typeOf(either.expect((e) => (typeOf(e).is<A | B>(), new Error()))).is<Promise<number | string>>();
typeOf(either.unwrapOr(null)).is<Promise<number | string | null>>();
typeOf(mapped.andThen(() => q)).is<AsyncResult<string, A | B>>();
typeOf(AsyncResult.from(mapped)).is<AsyncResult<number, A>>();

// Generic code
export const lift = <T, E>(x: Result<T, E>): AsyncResult<T, E> => AsyncResult.from(x);
export const adopt = <T, E>(x: Promise<Result<T, E>>): AsyncResult<T, E> => AsyncResult.from(x);
export const attempt = <T>(fn: () => Promise<T>): AsyncResult<T, A> =>
  AsyncResult.try(fn, () => new A());
export const chain = <T, E, U, F>(
  x: AsyncResult<T, E>,
  fn: (value: T) => AsyncResult<U, F>,
): AsyncResult<U, E | F> => x.andThen(fn);
export const map = <T, E, U>(
  x: AsyncResult<T, E>,
  fn: (value: T) => Promise<U>,
): AsyncResult<U, E> => x.map(fn);
export const mapSync = <T, E, U>(x: AsyncResult<T, E>, fn: (value: T) => U): AsyncResult<U, E> =>
  x.map(fn);
export const retry = <T, E>(fn: () => AsyncResult<T, E>): AsyncResult<T, E> => fn().orElse(fn);
export const every = <T, E>(xs: AsyncResult<T, E>[]): AsyncResult<T[], E> => AsyncResult.all(xs);
export const split = <T, E>(xs: Result<T, E>[]): { values: T[]; errors: E[] } =>
  Result.partition(xs);
export const get = <T, E>(x: AsyncResult<T, E>, fallback: T): Promise<T> => x.unwrapOr(fallback);
export const pair = <T, U, E, F>(x: Result<T, E>, y: Result<U, F>): Result<[T, U], E | F> =>
  Result.gen(function* () {
    return ok<[T, U]>([yield* x.bind(), yield* y.bind()]);
  });
export const later = <T, E>(x: AsyncResult<T, E>): AsyncResult<T[], E> =>
  AsyncResult.gen(async function* () {
    return ok([yield* x.bind()]);
  });

// The steps that AsyncOption shares with Option
declare const user: AsyncOption<{ name: string | null; id: number | string }>;
typeOf(user.prop('name')).is<AsyncOption<string>>();
typeOf(user.prop('id').reject((id): id is string => id === '')).is<AsyncOption<number>>();
typeOf(user.prop('name').reject(async (name) => name === '')).is<AsyncOption<string>>();
typeOf(user.prop('name').reject((name) => name === '')).is<AsyncOption<string>>();
typeOf(AsyncOption.from(some(o)).flatten().finally(none)).is<AsyncOption<number>>();
export const field = <T, K extends keyof T>(x: AsyncOption<T>, key: K): AsyncOption<T[K]> =>
  x.prop(key);
export const drop = <T>(x: AsyncOption<T>, test: (value: T) => boolean): AsyncOption<T> =>
  x.reject(test);
export const flat = <T>(x: AsyncOption<Option<T>>): AsyncOption<T> => x.flatten();
// @ts-expect-error no such key
user.prop('age');
// @ts-expect-error not nested
user.flatten();
