import type { Result } from '../result/public.js';
import { err, ok } from '../result/result.js';
import { misuse } from '../support/errors.js';
import { shapeOf } from './shape.js';

/** @inline */
type Reply = { data?: unknown; error?: unknown };

/** openapi-fetch's type for a failure. Its `error` is `undefined` or `unknown` for some bodies. */
type FailedResponse = { data?: undefined; error: unknown; response: unknown };

/** The `data` of the members of `R` that can be a success. `All` is the whole union. */
// prettier-ignore
type DataOf<R extends Reply, All = R> =
  R extends { error: {} } ? never
  : R extends FailedResponse ? ([All] extends [FailedResponse] ? R['data'] : never)
  : R['data'];

/** The `error` of a reply. A failed `response` may have no body, and then no `error`. */
type ErrorOf<R extends Reply> = R extends unknown
  ? NonNullable<R['error']> | ('response' extends keyof R ? undefined : never)
  : never;

/**
 * Reads a `{ data, error }` reply, as Supabase and openapi-fetch give: Err if `error` is present,
 * else Ok with `data`. A failed `response` without a body has no `error`, and is `Err(undefined)`.
 *
 * @throws TypeError for a value that has neither field.
 * @example
 * ```ts
 * resultFromReply({ data: [1], error: null }); // => Ok([ 1 ])
 * resultFromReply({ data: null, error: { code: '42501' } }); // => Err({ code: '42501' })
 * ```
 */
export function resultFromReply<R extends Reply>(reply: R): Result<DataOf<R>, ErrorOf<R>>;
export function resultFromReply(reply: unknown): Result<unknown, unknown> {
  const x = shapeOf(reply);
  if (!('data' in x || 'error' in x)) {
    misuse('resultFromReply', '{ data, error }', reply, 'Pass the whole reply, awaited');
  }
  return x.error != null || shapeOf(x.response).ok === false ? err(x.error) : ok(x.data);
}
