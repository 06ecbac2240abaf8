import type { Result } from '../result/public.js';
import { err, ok, ResultBase } from '../result/result.js';
import { misuse } from '../support/errors.js';
import { hasMethods, shapeOf } from './shape.js';

/** The shapes of the Results and Eithers that can be read. */
type ForeignResult =
  | { _tag: 'Right'; right: unknown }
  | { _tag: 'Left'; left: unknown }
  | { _tag: 'Success'; success: unknown }
  | { _tag: 'Failure'; failure: unknown }
  | { variant: 'Ok' | 'Err' }
  | { status: 'fulfilled' | 'rejected' }
  | { kind: 'ok' | 'err' }
  | { isRight(): boolean }
  | { isOk(): boolean };

/** The type of the value in such a Result. */
// prettier-ignore
type ForeignValue<R> =
  R extends { value: infer T } | { right: infer T } | { success: infer T } ? T
  : R extends { error: unknown } ? never
  : R extends { unwrap(): infer T } | { unsafeCoerce(): infer T } ? T
  : R extends { kind: 'ok' } ? Optional<R, 'value'>
  : never;

/** The type of the error in such a Result. */
// prettier-ignore
type ForeignError<R> =
  R extends { error: infer E } | { left: infer E } | { failure: infer E } ? E
  : R extends { value: unknown } ? never
  : R extends { unwrapErr(): infer E } | { leftOrDefault(fallback: never): infer E } ? E
  : R extends { kind: 'err' } ? Optional<R, 'error'>
  : R extends { status: 'rejected' } ? unknown
  : never;

type Optional<R, Key> = Key extends keyof R ? R[Key] : undefined;

/**
 * The shapes that are plain data: the tag's field and value, where the payload is, and the kind of
 * Result. If this table held `ok` and `err` themselves, Vite would bundle them with `toPlain`.
 */
const TAGGED: [string, string, string, 'ok' | 'err'][] = [
  ['_tag', 'Right', 'right', 'ok'], // fp-ts and Effect 3
  ['_tag', 'Left', 'left', 'err'],
  ['_tag', 'Success', 'success', 'ok'], // Effect 4
  ['_tag', 'Failure', 'failure', 'err'],
  ['variant', 'Ok', 'value', 'ok'], // true-myth
  ['variant', 'Err', 'error', 'err'],
  ['status', 'fulfilled', 'value', 'ok'], // Promise.allSettled
  ['status', 'rejected', 'reason', 'err'],
  ['kind', 'ok', 'value', 'ok'], // our JSON, and another copy of mayhap
  ['kind', 'err', 'error', 'err'],
];

/**
 * Reads a Result or Either of neverthrow, fp-ts, Effect, true-myth, purify-ts, ts-results-es,
 * oxide.ts, Boxed or mayhap, an entry of `Promise.allSettled`, or the JSON of our own Result. It
 * always gives a Result of this copy of mayhap.
 *
 * @throws TypeError for any other shape.
 * @example
 * ```ts
 * const settled = await Promise.allSettled([1, Promise.reject('late')]);
 * settled.map(resultFrom); // => [ Ok(1), Err('late') ]
 * resultFrom(JSON.parse('{"kind":"ok","value":1}')); // => Ok(1)
 * ```
 */
export function resultFrom<R>(
  result: unknown extends R ? R : R & ForeignResult,
): unknown extends R ? Result<unknown, unknown> : Result<ForeignValue<R>, ForeignError<R>>;
export function resultFrom(result: unknown): Result<unknown, unknown> {
  if (result instanceof ResultBase) return result as Result<unknown, unknown>;
  const x = shapeOf(result);

  for (const [field, tag, payload, kind] of TAGGED) {
    if (x[field] !== tag) continue;
    // Our JSON and true-myth's drop an undefined payload, and leave the tag alone.
    if (payload in x || ['kind', 'variant'].includes(Object.keys(x).join())) {
      return kind === 'ok' ? ok(x[payload]) : err(x[payload]);
    }
  }
  // purify-ts
  if (hasMethods(x, 'isRight', 'extract')) return x.isRight() ? ok(x.extract()) : err(x.extract());
  // oxide.ts, then neverthrow, ts-results-es and Boxed
  if (hasMethods(x, 'isOk')) {
    if (hasMethods(x, 'unwrapUnchecked'))
      return x.isOk() ? ok(x.unwrapUnchecked()) : err(x.unwrapUnchecked());
    if (x.isOk() === true && 'value' in x) return ok(x.value);
    if (x.isOk() === false && 'error' in x) return err(x.error);
  }
  return misuse(
    'resultFrom',
    'a Result or Either',
    result,
    'Use optionFrom for an Option, or resultFromReply for { data, error }',
  );
}
