import * as X from 'oxide.ts';
import type { Option, Result } from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import { typeOf } from '../exact.js';

declare const option: X.Option<number | null>;
declare const result: X.Result<number | null, Error>;

typeOf(optionFrom(option)).is<Option<number>>();
typeOf(optionFrom(X.None)).is<Option<never>>();
typeOf(resultFrom(result)).is<Result<number | null, Error>>();
typeOf(resultFrom(X.Err(new Error()))).is<Result<never, Error>>();
export const optionBack: X.Option<number | null> = optionFrom(X.Some(1)).match({
  some: X.Some,
  none: () => X.None,
});
export const resultBack: X.Result<number | null, Error> = resultFrom(result)
  .map(Number)
  .match({ ok: X.Ok, err: X.Err });
// @ts-expect-error a Result is no Option
optionFrom(result);
// @ts-expect-error an Option is no Result
resultFrom(option);
