import * as E from 'fp-ts/lib/Either.js';
import * as O from 'fp-ts/lib/Option.js';
import type { Option, Result } from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import { typeOf } from '../exact.js';

declare const option: O.Option<number | null>;
declare const result: E.Either<Error, number | null>;

typeOf(optionFrom(option)).is<Option<number>>();
typeOf(optionFrom(O.none)).is<Option<never>>();
typeOf(resultFrom(result)).is<Result<number | null, Error>>();
typeOf(resultFrom(E.left(new Error()))).is<Result<never, Error>>();
export const optionBack: O.Option<number | null> = optionFrom(O.some(1)).match({
  some: O.some,
  none: () => O.none,
});
export const resultBack: E.Either<Error, number | null> = resultFrom(result)
  .map(Number)
  .match({ ok: E.right, err: E.left });
// @ts-expect-error a Result is no Option
optionFrom(result);
// @ts-expect-error an Option is no Result
resultFrom(option);
