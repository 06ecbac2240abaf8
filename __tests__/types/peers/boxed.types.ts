import * as B from '@bloodyowl/boxed';
import type { Option, Result } from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import { typeOf } from '../exact.js';

declare const option: B.Option<number | null>;
declare const result: B.Result<number | null, Error>;

typeOf(optionFrom(option)).is<Option<number>>();
typeOf(optionFrom(B.Option.None())).is<Option<never>>();
typeOf(resultFrom(result)).is<Result<number | null, Error>>();
typeOf(resultFrom(B.Result.Error(new Error()))).is<Result<never, Error>>();
export const optionBack: B.Option<number | null> = optionFrom(B.Option.Some(1)).match({
  some: B.Option.Some,
  none: B.Option.None<number>,
});
export const resultBack: B.Result<number | null, Error> = resultFrom(result)
  .map(Number)
  .match({ ok: B.Result.Ok, err: B.Result.Error });
// @ts-expect-error a Result is no Option
optionFrom(result);
// @ts-expect-error an Option is no Result
resultFrom(option);
