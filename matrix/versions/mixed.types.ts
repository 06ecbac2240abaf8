// What the compiler makes of two versions, as "Versions mix" in `docs/support.md` tells it.
import { AsyncOption, AsyncResult, err, none, ok, Result, some, type Option } from 'mayhap';
import type * as Older from './declared/index.js';
import { typeOf } from './exact.js';

declare const option: Option<number>, result: Result<number, 'late'>;
declare const later: AsyncOption<number>, chain: AsyncResult<number, 'late'>;
declare const olderOption: Older.Option<string>, olderResult: Older.Result<string, 'gone'>;
declare const olderLater: Older.AsyncOption<string>, olderChain: Older.AsyncResult<string, 'gone'>;

// The older version takes today's values.
export const accepted: [
  Older.Option<number>,
  Older.Result<number, 'late'>,
  Older.AsyncOption<number>,
  Older.AsyncResult<number, 'late'>,
] = [option, result, later, chain];
typeOf(olderResult.andThen(() => result)).is<Older.Result<number, 'late' | 'gone'>>();

// The reverse is refused.
// @ts-expect-error it lacks the new methods
export const refusedResult: Result<string, 'gone'> = olderResult;
// @ts-expect-error it lacks `flatten`
export const refusedChain: AsyncResult<string, 'gone'> = olderChain;
// @ts-expect-error its `okOr` gives an older Result
export const refusedOption: Option<string> = olderOption;
// @ts-expect-error and so does this one's
export const refusedLater: AsyncOption<string> = olderLater;

// A member that takes any Result does not refuse an older one, but cannot read its types.
typeOf(result.andThen(() => olderResult)).is<Result<never, 'late'>>();
typeOf(Result.all([olderResult])).is<Result<[never], never>>();
typeOf(AsyncResult.from(olderChain)).is<AsyncResult<never, never>>();

// The way out.
export const newOption: Option<string> = olderOption.match({ some, none });
export const newResult: Result<string, 'gone'> = olderResult.match({ ok, err });
export const newLater: AsyncOption<string> = AsyncOption.fromNullable(olderLater.toNullable());
export const newChain: AsyncResult<string, 'gone'> = AsyncResult.from(
  olderChain.match({ ok, err }),
);
typeOf(result.andThen(() => olderResult.match({ ok, err }))).is<Result<string, 'late' | 'gone'>>();
