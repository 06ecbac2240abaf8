import * as O from 'effect/Option';
import * as R from 'effect/Result';
import type { Option, Result } from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import { typeOf } from '../exact.js';

declare const option: O.Option<number | null>;
declare const result: R.Result<number | null, Error>;

typeOf(optionFrom(option)).is<Option<number>>();
typeOf(optionFrom(O.none())).is<Option<never>>();
typeOf(resultFrom(result)).is<Result<number | null, Error>>();
typeOf(resultFrom(R.fail(new Error()))).is<Result<never, Error>>();
export const optionBack: O.Option<number | null> = optionFrom(O.some(1)).match({
  some: O.some,
  none: O.none<number>,
});
export const resultBack: R.Result<number | null, Error> = resultFrom(result)
  .map(Number)
  .match({ ok: R.succeed, err: R.fail });
// @ts-expect-error a Result is no Option
optionFrom(result);
// @ts-expect-error an Option is no Result
resultFrom(option);
