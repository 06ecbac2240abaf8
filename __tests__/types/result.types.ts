import { Err, err, Ok, ok, Result } from 'mayhap';
import { typeOf } from './exact.js';

declare const r: Result<number, 'late'>;
declare const q: Result<string, Error>;
declare const b: boolean;
declare const anything: unknown;

typeOf(ok(1)).is<Result<number, never>>();
typeOf(ok()).is<Result<undefined, never>>();
typeOf(err('a')).is<Result<never, 'a'>>();
typeOf(new Ok(null)).is<Ok<null>>();
typeOf(new Err(1)).is<Err<number>>();
typeOf(Result.try(() => 1)).is<Result<number, unknown>>();
typeOf(Result.try(() => 1, String)).is<Result<number, string>>();
typeOf(Result.all([r, q])).is<Result<[number, string], 'late' | Error>>();
typeOf(Result.all([ok(1), err('a')])).is<Result<[number, never], 'a'>>();
typeOf(Result.all({ r, q })).is<Result<{ r: number; q: string }, 'late' | Error>>();
typeOf(Result.all(new Set([r]))).is<Result<number[], 'late'>>();
if (Result.isResult(anything)) typeOf(anything).is<Result<unknown, unknown>>();
if (anything instanceof Result) typeOf(anything.unwrapOr(0)).is<unknown>();
export const done: Result<void, string> = ok();
export const wide: Result<unknown, unknown> = r;
export const every = <T, E>(all: Result<T, E>[]): Result<T[], E> => Result.all(all);
// @ts-expect-error ok() holds no number
export const empty: Result<number, string> = ok();
// @ts-expect-error not Results
Result.all([1]);

export function narrows(result: Result<number, string>) {
  if (result.isErr()) return typeOf(result.error).is<string>();
  typeOf(result.value).is<number>();
}
export function narrowsOk(result: Result<number, string>) {
  if (result.isOk()) return typeOf(result.value).is<number>();
  typeOf(result.error).is<string>();
}
export function switches(result: Result<number, string>): string {
  switch (result.kind) {
    case 'ok':
      return result.value.toFixed();
    case 'err':
      return result.error;
  }
}
// @ts-expect-error not before narrowing
typeOf(r.value);

typeOf(r.map(() => null)).is<Result<null, 'late'>>();
typeOf(r.mapErr((why) => why.length)).is<Result<number, number>>();
typeOf(r.andThen(() => q)).is<Result<string, 'late' | Error>>();
typeOf(r.andThen((n) => (n ? ok(b) : err(n)))).is<Result<boolean, 'late' | number>>();
typeOf(r.andThen((n) => (n ? q : r))).is<Result<string | number, 'late' | Error>>();
typeOf((b ? new Ok(1) : new Err('a')).andThen((n) => ok([n]))).is<Result<number[], string>>();
typeOf((b ? ok(1) : err('a')).map((n) => [n]).unwrapOr(null)).is<number[] | null>();
typeOf(r.orElse(() => q)).is<Result<number | string, Error>>();
typeOf(r.orElse(() => (b ? q : r))).is<Result<number | string, Error | 'late'>>();
typeOf(r.match({ ok: (n) => n, err: (why) => [why] })).is<number | 'late'[]>();
typeOf(r.unwrapOr(null)).is<number | null>();
typeOf(q.unwrapOrElse((error) => error)).is<string | Error>();
typeOf(r.unwrap()).is<number>();
typeOf(r.expect((why) => new Error(why))).is<number>();
typeOf(r.unwrapErr()).is<'late'>();
// @ts-expect-error andThen needs a Result
r.andThen((n) => n);
// @ts-expect-error a missing handler
r.match({ ok: () => 1 });

typeOf(ok(1).toString()).is<string>();
