import { none, Option } from '../option/option.js';
import { misuse } from '../support/errors.js';
import { hasMethods, shapeOf } from './shape.js';

/** The shapes of the Options and Maybes that can be read. */
type ForeignOption =
  | { _tag: 'Some'; value: unknown }
  | { _tag: 'None' }
  | { variant: 'Just' | 'Nothing' }
  | { isJust(): boolean }
  | { isSome(): boolean };

/** The type of the value in such an Option. */
// prettier-ignore
type Payload<O> =
  O extends { unwrap(): infer T } ? T
  : O extends { isJust(): boolean; toJSON(): infer T } ? T
  : O extends { value: infer T } ? T
  : never;

/**
 * Reads an Option or Maybe of fp-ts, Effect, true-myth, purify-ts, ts-results-es, oxide.ts, Boxed
 * or mayhap. Some of them let a Some hold `null` or `undefined`; here that is None. It
 * always gives an Option of this copy of mayhap.
 *
 * @throws TypeError for any other shape.
 * @example
 * ```ts
 * import * as O from 'fp-ts/lib/Option.js';
 *
 * optionFrom(O.some(1)); // => Some(1)
 * optionFrom(O.none); // => None
 * ```
 */
export function optionFrom<O extends ForeignOption>(option: O): Option<NonNullable<Payload<O>>>;
export function optionFrom(option: unknown): Option<unknown> {
  if (option instanceof Option) return option as Option<unknown>;
  const x = shapeOf(option);

  // fp-ts and Effect, then true-myth
  if (x._tag === 'None' || x.variant === 'Nothing') return none();
  if ((x._tag === 'Some' || x.variant === 'Just') && 'value' in x) {
    return Option.fromNullable(x.value);
  }
  // purify-ts
  if (hasMethods(x, 'isJust', 'extractNullable')) return Option.fromNullable(x.extractNullable());
  // ts-results-es, Boxed and another copy of mayhap, then oxide.ts
  if (hasMethods(x, 'isSome', 'isNone')) {
    if (x.isNone() === true) return none();
    if ('value' in x) return Option.fromNullable(x.value);
    if (hasMethods(x, 'unwrap')) return Option.fromNullable(x.unwrap());
  }
  return misuse(
    'optionFrom',
    'an Option or Maybe',
    option,
    'Use resultFrom for a Result, or Option.fromNullable for a plain value',
  );
}
