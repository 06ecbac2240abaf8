// An error keeps its literals, with no `as const`.
import { AsyncOption, AsyncResult, err, ok, Option, Result } from 'mayhap';
import { typeOf } from './exact.js';

declare const flag: boolean, id: number, anything: unknown;
declare const found: Result<number, 'missing'>, pending: AsyncResult<number, 'missing'>;
declare const count: Option<number>, later: AsyncOption<number>;
type Blocked = { readonly type: 'blocked'; readonly id: number };

typeOf(err(404)).is<Result<never, 404>>();
typeOf(err({ type: 'blocked', id })).is<Result<never, Blocked>>();
typeOf(count.okOr({ type: 'blocked', id })).is<Result<number, Blocked>>();
typeOf(count.okOrElse(() => 'none')).is<Result<number, 'none'>>();
typeOf(found.mapErr(() => ({ type: 'blocked', id }))).is<Result<number, Blocked>>();
typeOf(Result.try(Date.now, () => ({ type: 'blocked', id }))).is<Result<number, Blocked>>();
typeOf(later.okOr('none')).is<Promise<Result<number, 'none'>>>();
typeOf(later.okOrElse(() => 404)).is<Promise<Result<number, 404>>>();
typeOf(pending.mapErr(async () => ({ type: 'blocked', id }))).is<AsyncResult<number, Blocked>>();
typeOf(AsyncResult.err({ type: 'blocked', id })).is<AsyncResult<never, Blocked>>();
typeOf(AsyncResult.try(Date.now, () => (flag ? 'down' : 503))).is<
  AsyncResult<number, 'down' | 503>
>();

// Inside callbacks and blocks
typeOf(found.andThen((n) => (n ? ok(n) : err('banned')))).is<
  Result<number, 'missing' | 'banned'>
>();
typeOf(found.orElse(() => err({ type: 'blocked', id }))).is<Result<number, Blocked>>();
typeOf(pending.andThen(async () => count.okOr('none'))).is<
  AsyncResult<number, 'missing' | 'none'>
>();
typeOf(
  Result.gen(function* () {
    return (yield* count.okOr('none').bind()) ? ok(id) : err({ type: 'blocked', id });
  }),
).is<Result<number, 'none' | Blocked>>();
typeOf(
  AsyncResult.gen(async function* () {
    return (yield* pending.mapErr(() => 404).bind()) ? ok(id) : err('banned');
  }),
).is<AsyncResult<number, 404 | 'banned'>>();

// An array in an error fits a mutable array type, also where no declared type reaches it.
const inferred = {
  bare: err(['a']),
  mapped: found.mapErr((why) => [why]),
  inCallback: found.orElse(() => err({ fields: ['name'] })),
  inChain: pending.orElse(async () => err({ fields: ['name'] })),
};
export const mutable: {
  bare: Result<number, string[]>;
  mapped: Result<number, string[]>;
  inCallback: Result<number, { fields: string[] }>;
  inChain: AsyncResult<number, { fields: string[] }>;
} = inferred;

// Any value can be an error, and a value keeps no literal.
typeOf(err(anything)).is<Result<never, unknown>>();
typeOf(err(new RangeError())).is<Result<never, RangeError>>();
typeOf(found.mapErr(() => {})).is<Result<number, void>>();
typeOf(ok('a')).is<Result<string, never>>();

export let first = err('a');
// @ts-expect-error a variable needs a type to take another error
first = err('b');
export let typed: Result<never, string> = err('a');
typed = err('b');
