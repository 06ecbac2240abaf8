// A library that re-exports what it infers from ours. The matrix emits its declarations.
import * as mayhap from 'mayhap';
import { AsyncOption, AsyncResult, err, lazy, ok, Option, Result, some } from 'mayhap';
import * as interop from 'mayhap/interop';
import * as matchers from 'mayhap/matchers';
import * as nullable from 'mayhap/nullable';
import * as number from 'mayhap/number';
import * as union from 'mayhap/union';

/** Spells out the type of every member, but for the guards: TypeScript 5.4 cannot write those. */
declare function members<T>(value: T): {
  [K in keyof T as Exclude<K, `is${'Some' | 'None' | 'Ok' | 'Err'}`>]: T[K];
};

export const all = Option.all;
export const families = { Option, Result };
export const entries = { ...mayhap, ...interop, ...matchers, ...nullable, ...number, ...union };
export const statics = [
  members(Option),
  members(Result),
  members(AsyncOption),
  members(AsyncResult),
] as const;
export const methods = [
  members(some(1)),
  members(lazy(() => some(1))),
  members(ok(1)),
  members(err(1)),
  members(AsyncOption.from(some(1))),
  members(AsyncResult.from(ok(1))),
] as const;
export async function* block() {
  return ok((yield* ok(1).bind()) + (yield* AsyncResult.try(Date.now).bind()));
}
export const generic = <O extends Option<number>, R extends Result<number, string>>(o: O, r: R) =>
  [
    Option.all([o]),
    Result.all([r]),
    AsyncOption.all([o]),
    AsyncResult.from(r),
    r.unwrapOr(null),
    o.match({ some: () => r, none: () => [] }),
  ] as const;
