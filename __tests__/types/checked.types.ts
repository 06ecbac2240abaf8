// A Result that has been checked is returned as it is.
import { AsyncResult, err, ok, Option, Result } from 'mayhap';
import { typeOf } from './exact.js';

type User = { name: string };
declare const flag: boolean;
declare const user: Result<User, 'missing'>;

export const declared = (): Result<string, 'missing'> =>
  user.isErr() ? user : ok(user.value.name);
export const recovered = (): Result<User, 404> => (user.isOk() ? user : err(404));
export const byKind = (): Result<string, 'missing'> => (user.kind === 'err' ? user : ok('Ada'));
export const later = async (): Promise<Result<string, 'missing'>> =>
  user.isErr() ? user : ok('Ada');
export const generic = <T, E>(result: Result<T, E>): Result<string, E> =>
  result.isErr() ? result : ok('Ada');
// @ts-expect-error the error must still fit
export const wrongError = (): Result<string, 404> => (user.isErr() ? user : ok('Ada'));
// @ts-expect-error and so must the value
export const wrongValue = (): Result<string, 'missing'> => (user.isOk() ? user : ok('Ada'));
// @ts-expect-error an unchecked Result does not fit
export const unchecked: Result<string, 'missing'> = user;
// @ts-expect-error nor does it pass for anything that unwraps to another type
export const unwrapped: { unwrap(): number } = user;

// With no return type, the old value type does not leak.
function name() {
  if (user.isErr()) return user;
  return flag ? ok(user.value.name) : err('banned');
}
type Why = 'missing' | 'banned';
typeOf(name().map((text) => text.trim())).is<Result<string, Why>>();
typeOf(name().unwrapOr(null)).is<string | null>();
typeOf(name().unwrap()).is<string>();
typeOf(name().match({ ok: (text) => text, err: () => 0 })).is<string | number>();
typeOf(ok(1).andThen(name)).is<Result<string, Why>>();
typeOf(Result.all([name()])).is<Result<[string], Why>>();
typeOf(Result.traverse([1], name)).is<Result<string[], Why>>();
typeOf(Option.fromResult(name())).is<Option<string>>();
typeOf(AsyncResult.from(name())).is<AsyncResult<string, Why>>();
typeOf(AsyncResult.ok(1).andThen(async () => name())).is<AsyncResult<string, Why>>();
typeOf(
  Result.gen(function* () {
    return ok(yield* name().bind());
  }),
).is<Result<string, Why>>();

// After a check, a callback for the other variant gets `never`.
if (user.isErr()) user.map((value) => typeOf([value]).is<never[]>());

// A Result of another copy is read by its shape.
declare const foreign:
  { kind: 'ok'; value: string; isOk(): boolean } | { kind: 'err'; error: 'gone'; isOk(): boolean };
typeOf(ok(1).andThen(() => foreign)).is<Result<string, 'gone'>>();
// @ts-expect-error it can fail
export const sure: Result<string, never> = ok(1).andThen(() => foreign);

// Under `noImplicitAny: false` too, which the matrix tries, the parameter has a type.
// @ts-expect-error a string has no such method
(flag ? ok('a') : err(1)).map((text) => text.nope());
