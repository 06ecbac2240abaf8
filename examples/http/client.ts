import { AsyncResult, err, ok, Result } from 'mayhap';
import { validateAsync } from 'mayhap/interop';
import type { z } from 'zod';

export type NotFound = { type: 'not found'; what: string };
export type Invalid = { type: 'invalid'; why: string };
export type Outage = { type: 'outage'; cause: unknown };

export const notFound = (what: string): NotFound => ({ type: 'not found', what });
const invalid = (why: string): Invalid => ({ type: 'invalid', why });
const outage = (cause: unknown): Outage => ({ type: 'outage', cause });

const parse = (text: string) =>
  Result.try(
    (): unknown => JSON.parse(text),
    () => invalid('not JSON'),
  );

/** One flat chain. Each step adds its own way to fail, and the compiler adds them up. */
export const get = <T>(
  url: URL,
  schema: z.ZodType<T>,
): AsyncResult<T, NotFound | Invalid | Outage> =>
  AsyncResult.try(() => fetch(url), outage)
    .andThen((response) => {
      if (response.status === 404) return err(notFound(url.pathname));
      return response.ok ? ok(response) : err(outage(`HTTP ${String(response.status)}`));
    })
    .andThen((response) => AsyncResult.try(() => response.text(), outage))
    .andThen(parse)
    .andThen((body) =>
      validateAsync(schema, body).mapErr((issues) =>
        invalid(issues.map(({ message }) => message).join('; ')),
      ),
    );
