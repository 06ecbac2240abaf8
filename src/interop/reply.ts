import type { Result } from '../result/public.js';
import { err, ok } from '../result/result.js';
import { misuse } from '../support/errors.js';
import type { Fields } from '../support/protocols.js';
import { shapeOf } from './shape.js';

/**
 * The second member is for a reply with `errors` alone, which the first has no field in common with.
 *
 * @inline
 */
type Reply =
  | { data?: unknown; error?: unknown }
  | { data?: unknown; error?: unknown; errors: readonly unknown[] };

/** openapi-fetch's type for a failure. Its `error` is `undefined` or `unknown` for some bodies. */
type FailedResponse = { data?: undefined; error: unknown; response: unknown };

/** The `data` of the members of `R` that can be a success. `All` is the whole union. */
// prettier-ignore
type DataOf<R extends Reply, All = R> =
  R extends { error: {} } ? never
  : R extends FailedResponse ? ([All] extends [FailedResponse] ? R['data'] : never)
  : 'errors' extends keyof R ? ([keyof R & ('data' | 'error')] extends [never] ? never : R['data'])
  : R['data'];

/** The list of `errors` that a GraphQL reply has. */
// prettier-ignore
type ListOf<R> =
  R extends unknown ? ('errors' extends keyof R ? Extract<R['errors'], readonly unknown[]> : never) : never;

/** The `error` of a reply. Where none is declared it can be anything, unless the reply has a list. */
// prettier-ignore
type SingleOf<R extends Reply, All> =
  'error' extends keyof R ? NonNullable<R['error']>
  : [ListOf<All>] extends [never] ? NonNullable<R['error']>
  : never;

/** The list of one that is made of an `errors` that is no list. An `error` of unknown type covers it already. */
// prettier-ignore
type WrappedOf<R extends Reply> =
  'errors' extends keyof R
    ? {
        yes: unknown extends R['error'] ? never : [Exclude<R['errors'], Unwrapped>];
        no: never;
      }[IsWrapped<R['errors'], R['data']>]
    : never;

type Unwrapped = readonly unknown[] | number | bigint | boolean | null | undefined;

/**
 * It gives a key for the table above. A conditional type that gave the list itself would also claim
 * one for a generic `errors` that can only be a list.
 */
// prettier-ignore
type IsWrapped<Errors, Data> =
  Errors extends Unwrapped ? 'no'
  : unknown extends Errors ? 'yes'
  : 'message' extends keyof Errors ? 'yes'
  : Data extends {} ? 'no'
  : 'yes';

/** What an Err can hold. A failed `response` may have no body, and then no `error`. */
type ErrorOf<R extends Reply, All = R> = R extends unknown
  ? SingleOf<R, All> | ListOf<R> | WrappedOf<R> | ('response' extends keyof R ? undefined : never)
  : never;

/**
 * Reads a `{ data, error }` reply, as Supabase and openapi-fetch give: Err if `error` is present,
 * else Ok with `data`. A failed `response` with an empty body is `Err(undefined)`.
 * A reply with items in its `errors`, as GraphQL sends, is an Err of that list, even if it has `data`.
 *
 * Some clients put one error into `errors`. That gives an Err of a list of one. An object with a
 * `message` always counts as such an error. Any other object or string counts if it is not empty and
 * `data` is absent.
 *
 * @throws TypeError for a value that has no `data`, no `error` and no such `errors`.
 * @example
 * ```ts
 * resultFromReply({ data: [1], error: null }); // => Ok([ 1 ])
 * resultFromReply({ data: null, error: { code: '42501' } }); // => Err({ code: '42501' })
 * resultFromReply({ data: null, errors: [{ message: 'down' }] }); // => Err([ { message: 'down' } ])
 * ```
 */
export function resultFromReply<R extends Reply>(reply: R): Result<DataOf<R>, ErrorOf<R>>;
export function resultFromReply(reply: unknown): Result<unknown, unknown> {
  const x = shapeOf(reply);
  const hasFailed = shapeOf(x.response).ok === false;
  // openapi-fetch gives `''` for an empty body whose length the server has not sent.
  if (x.error != null && !(hasFailed && x.error === '')) return err(x.error);
  const errors = errorsOf(x);
  if (errors.length > 0) return err(errors);
  if (!('data' in x || 'error' in x)) {
    misuse('resultFromReply', '{ data, error }', reply, 'Pass the whole reply, awaited');
  }
  return hasFailed ? err(undefined) : ok(x.data);
}

/** A single error is put into a list, because Apollo Client 3 sends one where it declares a list. */
function errorsOf(reply: Fields): unknown[] {
  const { errors } = reply;
  if (Array.isArray(errors)) return errors;

  const fields = shapeOf(errors);
  const isFilled = typeof errors === 'string' ? errors !== '' : Object.keys(fields).length > 0;
  return fields.message != null || (isFilled && reply.data == null) ? [errors] : [];
}
