// A forgotten `await`, and a block that returns an Option, do not compile.
import { AsyncOption, AsyncResult, none, ok, Option, Result, some } from 'mayhap';
import { typeOf } from './exact.js';

type User = { name: string };
declare const flag: boolean, anything: unknown, untyped: ReturnType<typeof JSON.parse>;
declare const findUser: () => Promise<User | null>, isUser: (value: unknown) => value is User;
declare const count: Option<number>, later: AsyncOption<number>;
declare const cache: Map<number, Promise<User>>;

// @ts-expect-error not awaited
Option.fromNullable(findUser());
// @ts-expect-error not awaited
Option.fromNullable(later);
// @ts-expect-error not awaited
[findUser()].map(Option.fromNullable);
// @ts-expect-error not awaited
Option.fromPredicate(findUser(), Boolean);
// @ts-expect-error not awaited, with a guard
Option.fromPredicate(findUser(), isUser);
// @ts-expect-error not awaited
Option.ensure(findUser());
// @ts-expect-error not awaited
Option.lift(findUser);
// @ts-expect-error not awaited
AsyncResult.ok(findUser());
// @ts-expect-error it cannot wait
Option.try(findUser);
// @ts-expect-error it cannot wait
Result.try(async () => 1);
// @ts-expect-error it cannot wait, with a second callback
Result.try(findUser, String);
// @ts-expect-error nor for a promise that may be absent
Option.try(() => cache.get(1));
// @ts-expect-error nor for one of several types
Result.try(() => (flag ? findUser() : 1));
// @ts-expect-error nor for a promise of `any`
Result.try(async () => untyped);

// A promise that may be absent, or that is held on purpose
typeOf(Option.fromNullable(cache.get(1))).is<Option<Promise<User>>>();
typeOf(Option.lift((id: number) => cache.get(id))(1)).is<Option<Promise<User>>>();
typeOf(some(findUser())).is<Option<Promise<User | null>>>();
typeOf(ok(1).map(findUser)).is<Result<Promise<User | null>, never>>();

// The check changes nothing else: a literal still widens, and a type argument is still checked.
typeOf(Option.fromNullable('a')).is<Option<string>>();
Option.fromPredicate('a', (text) => text !== '');
// @ts-expect-error not a string
Option.fromNullable<string>(1);

// Types that do not tell
typeOf(Option.fromNullable(untyped)).is<Option<typeof untyped>>();
typeOf(Result.try(() => untyped)).is<Result<typeof untyped, unknown>>();
typeOf(Result.try(() => anything)).is<Result<unknown, unknown>>();
typeOf(AsyncResult.ok(anything)).is<AsyncResult<unknown, never>>();
typeOf(
  Option.try((): never => {
    throw new Error();
  }),
).is<Option<never>>();
export function generic<T>(fn: () => T) {
  typeOf(Result.try(fn)).is<Result<T, unknown>>();
  typeOf(Option.try(fn)).is<Option<NonNullable<T>>>();
  typeOf(Option.lift(fn)()).is<Option<NonNullable<T>>>();
  typeOf(AsyncResult.ok(fn())).is<AsyncResult<T, never>>();
  typeOf(Option.gen(() => returning(fn()))).is<Option<NonNullable<T>>>();
}

// Blocks
declare function returning<T>(value: T): Generator<never, T>;
declare function promising<T>(value: T): AsyncGenerator<never, T>;
// @ts-expect-error not bound
Option.gen(() => returning(none()));
// @ts-expect-error not bound, nor waited for
Option.gen(() => returning(later));
// @ts-expect-error not bound in one branch
Option.gen(() => returning(flag ? count : 1));
// @ts-expect-error not bound
AsyncOption.gen(() => promising(count));
// @ts-expect-error not bound
AsyncOption.gen(() => returning(later));
typeOf(Option.gen(() => returning(untyped))).is<Option<typeof untyped>>();
typeOf(AsyncOption.gen(() => returning(Promise.resolve(untyped)))).is<
  AsyncOption<typeof untyped>
>();
typeOf(Option.gen(() => returning({ count }))).is<Option<{ count: Option<number> }>>();
