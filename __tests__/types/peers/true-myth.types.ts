import * as M from 'true-myth/maybe';
import * as R from 'true-myth/result';
import type { Option, Result } from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import { typeOf } from '../exact.js';

declare const option: M.Maybe<number>;
declare const result: R.Result<number | null, Error>;

typeOf(optionFrom(option)).is<Option<number>>();
typeOf(optionFrom(M.nothing<never>())).is<Option<never>>();
typeOf(resultFrom(result)).is<Result<number | null, Error>>();
typeOf(resultFrom(R.err<never, Error>(new Error()))).is<Result<never, Error>>();
export const optionBack: M.Maybe<number> = optionFrom(M.just<number>(1)).match({
  some: (n) => M.just(n),
  none: () => M.nothing<number>(),
});
export const resultBack: R.Result<number | null, Error> = resultFrom(result)
  .map(Number)
  .match({ ok: (n) => R.ok<number | null, Error>(n), err: (e) => R.err<number | null, Error>(e) });
// @ts-expect-error a Result is no Option
optionFrom(result);
// @ts-expect-error an Option is no Result
resultFrom(option);
