import { Just, Left, Nothing, Right, type Either, type Maybe } from 'purify-ts';
import type { Option, Result } from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import { typeOf } from '../exact.js';

declare const option: Maybe<number | null>;
declare const result: Either<Error, number | null>;

typeOf(optionFrom(option)).is<Option<number>>();
typeOf(optionFrom(Nothing)).is<Option<never>>();
typeOf(resultFrom(result)).is<Result<number | null, Error>>();
typeOf(resultFrom(Left(new Error()))).is<Result<never, Error>>();
export const optionBack: Maybe<number | null> = optionFrom(Just(1)).match({
  some: Just,
  none: () => Nothing,
});
export const resultBack: Either<Error, number | null> = resultFrom(result)
  .map(Number)
  .match({ ok: Right, err: Left });
// @ts-expect-error a Result is no Option
optionFrom(result);
// @ts-expect-error an Option is no Result
resultFrom(option);
