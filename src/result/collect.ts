// The walks over many Results that an application with Option alone does not need.
import type { Result } from './public.js';
import { err, ok } from './result.js';

export interface Parts {
  values: unknown[];
  errors: unknown[];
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
