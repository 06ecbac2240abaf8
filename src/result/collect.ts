// The walks over many Results that an application with Option alone does not need.
import type { Result } from './public.js';
import { err, ok, requireResult } from './result.js';

export interface Parts {
  values: unknown[];
  errors: unknown[];
}

/** All the values of `results`, or the first Err. It reads no further than that. */
export function firstErrOrValues(
  results: Iterable<unknown>,
  method: string,
): Result<unknown[], unknown> {
  const values = [];
  for (const item of results) {
    const result = requireResult(item, method);
    if (result.isErr()) return result;
    values.push(result.value);
  }
  return ok(values);
}

/** The values and the errors of `results`, each in order. `check` refuses what is no Result. */
export function split(
  results: Iterable<unknown>,
  check: (item: unknown) => Result<unknown, unknown>,
): Parts {
  const parts: Parts = { values: [], errors: [] };
  for (const item of results) {
    const result = check(item);
    if (result.isOk()) parts.values.push(result.value);
    else parts.errors.push(result.error);
  }
  return parts;
}

/** The outcome of both `accumulate` functions. */
export function allErrorsOrValues(
  { values, errors }: Parts,
  rebuild: (values: unknown[]) => object,
): Result<unknown, unknown> {
  return errors.length > 0 ? err(errors) : ok(rebuild(values));
}
