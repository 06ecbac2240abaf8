// Receivers and arguments whose type is an inferred union of Options, Results or chains.
import {
  AsyncOption,
  AsyncResult,
  err,
  lazy,
  None,
  none,
  ok,
  Option,
  Result,
  Some,
  some,
  type ValueOf,
} from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import { typeOf } from './exact.js';

declare const flag: boolean;
declare const o: Option<boolean>;
declare const isString: (value: unknown) => value is string;
type Both = number | string;
class A {
  readonly a = 1;
}
class B {
  readonly b = 1;
}

/** Some steps give a union again, which holds the same payloads as this one Option. */
declare function joined<O extends Option<unknown>>(option: O): Option<ValueOf<O>>;

// An Option as the receiver
const u = flag ? some(1) : some('a');
typeOf(u.isSomeAnd((x) => (typeOf(x).is<Both>(), true))).is<boolean>();
typeOf(u.isNoneOr((x) => (typeOf(x).is<Both>(), true))).is<boolean>();
typeOf(u.contains('a')).is<boolean>();
typeOf(u.equals(o, (a, b) => (typeOf([a, b] as const).is<readonly [Both, boolean]>(), true)));
typeOf(u.map((x) => [x])).is<Option<Both[]>>();
typeOf(u.andThen((x) => some([x]))).is<Option<Both[]>>();
typeOf(u.filter((x) => x !== 1)).is<Option<Both>>();
typeOf(u.filter(Boolean)).is<Option<Both>>();
typeOf(u.reject(Boolean)).is<Option<Both>>();
typeOf(u.filter(isString)).is<Option<string>>();
typeOf(u.filter((x): x is number => x === 1)).is<Option<number>>();
typeOf(u.reject((x) => x !== 1)).is<Option<Both>>();
typeOf(u.reject(isString)).is<Option<number>>();
typeOf((flag ? some({ k: 1 }) : some({ k: 'a' })).prop('k')).is<Option<Both>>();
typeOf((flag ? some([1]) : some(['a'])).at(0)).is<Option<Both>>();
typeOf((flag ? some(some(1)) : some(some('a'))).flatten()).is<Option<Both>>();
typeOf(some(u).flatten()).is<Option<Both>>();
typeOf((flag ? some({ k: 1 }) : some({ k: 'a' })).assign('j', ({ k }) => some(k))).is<
  Option<{ k: number; j: Both } | { k: string; j: Both }>
>();
typeOf(u.pipe((option) => option.unwrap())).is<Both>();
typeOf(u.tap((x) => typeOf(x).is<Both>()).unwrap()).is<Both>();
typeOf(u.and(o)).is<Option<boolean>>();
typeOf(joined(u.or(o))).is<Option<Both | boolean>>();
typeOf(joined(u.or(none()))).is<Option<Both>>();
typeOf(joined(u.xor(o))).is<Option<Both | boolean>>();
typeOf(joined(u.orElse(() => o))).is<Option<Both | boolean>>();
typeOf(u.zip(o)).is<Option<[Both, boolean]>>();
typeOf(u.zipWith(o, (a, b) => ({ a, b }))).is<Option<{ a: Both; b: boolean }>>();
typeOf((flag ? some(1).zip(o) : some('a').zip(o)).unzip()).is<[Option<Both>, Option<boolean>]>();
typeOf(u.match({ some: (x) => [x], none: () => null })).is<Both[] | null>();
typeOf(u.unwrapOr(null)).is<Both | null>();
typeOf(u.unwrapOrElse(() => null)).is<Both | null>();
typeOf(u.mapOr(null, (x) => [x])).is<Both[] | null>();
typeOf(u.mapOrElse(Date.now, (x) => [x])).is<Both[] | number>();
typeOf(u.toNullable()).is<Both | null>();
typeOf(u.expect('why')).is<Both>();
typeOf([...u, ...u.toArray()]).is<Both[]>();
typeOf(u.okOr(new A()).andThen(ok)).is<Result<Both, A>>();
typeOf(u.okOrElse(() => new A()).andThen(ok)).is<Result<Both, A>>();
typeOf((flag ? some(ok(1)) : some(ok('a'))).transpose()).is<Result<Option<Both>, never>>();
typeOf(u.mapAsync(async (x) => [x])).is<Promise<Option<Both[]>>>();
typeOf(u.andThenAsync(async (x) => some([x]))).is<Promise<Option<Both[]>>>();
typeOf(joined(await u.orElseAsync(async () => o))).is<Option<Both | boolean>>();
typeOf(
  Option.gen(function* () {
    return yield* u.bind();
  }),
).is<Option<Both>>();
// @ts-expect-error never holds a boolean
u.contains(true);
// @ts-expect-error no such key
u.prop('length');

// An Option as the argument
typeOf(o.equals(u, (a, b) => (typeOf([a, b] as const).is<readonly [boolean, Both]>(), true)));
typeOf(u.equals(u)).is<boolean>();
typeOf(o.and(u)).is<Option<Both>>();
typeOf(o.or(u)).is<Option<Both | boolean>>();
typeOf(u.or(u)).is<Option<Both>>();
typeOf(o.xor(u)).is<Option<Both | boolean>>();
typeOf(o.zip(u)).is<Option<[boolean, Both]>>();
typeOf(o.zipWith(u, (a, b) => ({ a, b }))).is<Option<{ a: boolean; b: Both }>>();
typeOf(some({}).assign('u', u)).is<Option<{ u: Both }>>();
typeOf(o.andThenAsync(() => (flag ? Promise.resolve(o) : Promise.resolve(u)))).is<
  Promise<Option<Both | boolean>>
>();
typeOf(o.orElseAsync(() => (flag ? Promise.resolve(o) : Promise.resolve(u)))).is<
  Promise<Option<Both | boolean>>
>();
typeOf(Option.ensure(u)).is<Option<Both>>();
typeOf(Option.all([u])).is<Option<[Both]>>();
typeOf(Option.any([u])).is<Option<Both>>();
typeOf(Option.values([u])).is<Both[]>();
typeOf(Option.traverse([1], () => u)).is<Option<Both[]>>();
typeOf(lazy(() => u).unwrap()).is<Both>();
typeOf(optionFrom(u)).is<Option<Both>>();

// Explicit type arguments and expected types work as on one Option
const built = flag ? new Some(1) : new None();
typeOf(o.or<string>(none())).is<Option<boolean | string>>();
typeOf(built.or<Both>(some('a'))).is<Option<Both>>();
typeOf(AsyncOption.from<Both>(Promise.resolve(some(1)))).is<AsyncOption<Both>>();
export const bounded = <O extends Option<number>>(x: O): Option<number> => x.filter((n) => n > 0);
export const literal: Option<number | 'a'> = built.or(some('a'));

// Results
const check = (n: number) => (n < 0 ? err(new A()) : n > 9 ? err(new B()) : ok(n));
const r = flag ? ok(1) : ok('a');
typeOf(check(1).andThen((n) => ok([n]))).is<Result<number[], A | B>>();
typeOf(check(1).andThen(check)).is<Result<number, A | B>>();
typeOf(check(1).orElse((e) => err([e]))).is<Result<number, [A | B]>>();
typeOf(check(1).expect((e) => (typeOf(e).is<A | B>(), new Error()))).is<number>();
typeOf(check(1).expect('why')).is<number>();
typeOf(check(1).map(String).andThen(ok)).is<Result<string, A | B>>();
typeOf(
  check(1)
    .mapErr((e) => [e])
    .andThen(ok),
).is<Result<number, [A | B]>>();
typeOf(check(1).match({ ok: (n) => n, err: (e) => e })).is<number | A | B>();
typeOf(check(1).unwrapOr(null)).is<number | null>();
typeOf(check(1).unwrapOrElse((e) => e)).is<number | A | B>();
typeOf(check(1).unwrapErr()).is<A | B>();
typeOf(r.andThen((x) => ok([x]))).is<Result<Both[], never>>();
typeOf(Result.all([check(1), r])).is<Result<[number, Both], A | B>>();
typeOf(Option.fromResult(r)).is<Option<Both>>();
typeOf(Option.fromResult(check(1))).is<Option<number>>();
typeOf([ok(1)].map(Option.fromResult)).is<Option<number>[]>();
typeOf(some(check(1)).transpose()).is<Result<Option<number>, A | B>>();
typeOf(resultFrom(check(1))).is<Result<number, A | B>>();
export const generic = <T, E>(result: Result<T, E>): Option<T> => Option.fromResult(result);

// `ok` as a callback
typeOf([1].map(ok)).is<Result<number, never>[]>();
typeOf(Promise.resolve(1).then(ok)).is<Promise<Result<number, never>>>();
typeOf(ok(1).andThen(ok)).is<Result<number, never>>();
typeOf(ok(1).andThen(() => ok())).is<Result<undefined, never>>();
export const nothing: () => Result<undefined, never> = ok;
export const wrapped = <T>(value: T): Result<T, never> => ok(value);

// Async chains
const a = flag ? AsyncOption.from(some(1)) : AsyncOption.from(some('a'));
typeOf(AsyncOption.from(u)).is<AsyncOption<Both>>();
typeOf(AsyncOption.from(a)).is<AsyncOption<Both>>();
typeOf(AsyncOption.from(flag ? a : o)).is<AsyncOption<Both | boolean>>();
typeOf([o].map(AsyncOption.from)).is<AsyncOption<boolean>[]>();
typeOf(AsyncOption.all([a, u])).is<AsyncOption<[Both, Both]>>();
typeOf(a.map((x) => [x])).is<AsyncOption<Both[]>>();
typeOf(a.andThen((x) => some([x]))).is<AsyncOption<Both[]>>();
typeOf(a.andThen(() => a)).is<AsyncOption<Both>>();
typeOf(a.filter((x) => x !== 1)).is<AsyncOption<Both>>();
typeOf(a.filter(isString)).is<AsyncOption<string>>();
typeOf(AsyncOption.from(a.orElse(() => o))).is<AsyncOption<Both | boolean>>();
typeOf(a.tap((x) => typeOf(x).is<Both>()).unwrapOr(null)).is<Promise<Both | null>>();
typeOf(a.zip(a)).is<AsyncOption<[Both, Both]>>();
typeOf(a.match({ some: (x) => [x], none: () => null })).is<Promise<Both[] | null>>();
typeOf(a.unwrapOr(0)).is<Promise<Both>>();
typeOf(await a.unwrapOrElse(() => null)).is<Both | null>();
typeOf(await a.then((option) => option.unwrap())).is<Both>();
typeOf(
  AsyncOption.gen(async function* () {
    return yield* a.bind();
  }),
).is<AsyncOption<Both>>();

// A callback that mixes several Results with a promise, a chain or a lazy Option
declare const pending: AsyncResult<number, 'late'>;
typeOf(pending.andThen((n) => (n < 0 ? err(new A()) : n > 9 ? err(new B()) : pending))).is<
  AsyncResult<number, A | B | 'late'>
>();
typeOf(pending.andThen((n) => (n ? ok(n) : Promise.reject(new Error())))).is<
  AsyncResult<number, 'late'>
>();
typeOf(o.andThen((on) => (on ? some(1) : flag ? some('a') : lazy(() => o)))).is<
  Option<Both | boolean>
>();
typeOf(o.orElse(() => Option.findMap(['a'], (key) => (key ? some(true) : none())))).is<
  Option<boolean>
>();
