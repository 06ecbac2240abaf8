import * as T from 'ts-results-es';
import type { Option, Result } from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import { typeOf } from '../exact.js';

declare const option: T.Option<number | null>;
declare const result: T.Result<number | null, Error>;

typeOf(optionFrom(option)).is<Option<number>>();
typeOf(optionFrom(T.None)).is<Option<never>>();
typeOf(resultFrom(result)).is<Result<number | null, Error>>();
typeOf(resultFrom(T.Err(new Error()))).is<Result<never, Error>>();
export const optionBack: T.Option<number | null> = optionFrom(T.Some(1)).match({
  some: (n) => T.Some(n),
  none: () => T.None,
});
export const resultBack: T.Result<number | null, Error> = resultFrom(result)
  .map(Number)
  .match({ ok: (n) => T.Ok(n), err: (e) => T.Err(e) });
// @ts-expect-error a Result is no Option
optionFrom(result);
// @ts-expect-error an Option is no Result
resultFrom(option);
