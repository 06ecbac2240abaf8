import type { Result } from 'mayhap';
import { resultFrom } from 'mayhap/interop';
import * as T from 'neverthrow';
import { typeOf } from '../exact.js';

declare const result: T.Result<number | null, Error>;

typeOf(resultFrom(result)).is<Result<number | null, Error>>();
export const back: typeof result = resultFrom(result).match({
  ok: (n) => T.ok(n),
  err: (e) => T.err(e),
});
// @ts-expect-error it must be awaited first
resultFrom(T.okAsync(1));
