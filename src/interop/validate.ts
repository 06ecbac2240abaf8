import { err, ok, type Result } from '../result/result.js';
import { misuse } from '../support/errors.js';
import { isThenable, type Probed } from '../support/protocols.js';
import { hasMethods, shapeOf } from './shape.js';

/** As much of the Standard Schema interface, version 1, as is needed here. */
type StandardSchema<Output> = {
  readonly '~standard': {
    readonly validate: (input: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
};

/** @inline */
type Issue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

/**
 * Checks `input` with any Standard Schema, such as those of Zod, Valibot and ArkType, and gives its
 * output or its issues.
 *
 * @throws TypeError if the schema is async. Zod turns async where a refinement throws.
 * @example
 * ```ts
 * import { z } from 'zod';
 *
 * const Port = z.coerce.number().int('not whole');
 * validate(Port, '80'); // => Ok(80)
 * validate(Port, '0.5').mapErr((issues) => issues.map((issue) => issue.message)); // => Err([ 'not whole' ])
 * ```
 */
export function validate<Output>(
  schema: StandardSchema<Output>,
  input: unknown,
): Result<Output, readonly Issue[]>;
export function validate(schema: unknown, input: unknown): Result<unknown, unknown> {
  const standard = shapeOf((schema as Probed)?.['~standard']);
  if (!hasMethods(standard, 'validate')) {
    misuse('validate', 'a Standard Schema', schema, 'Pass the schema first, then the input');
  }
  const outcome = standard.validate(input);
  if (isThenable(outcome)) {
    // The TypeError reports this call. A late rejection must not also end the process.
    outcome.then(undefined, () => undefined);
    const mend = 'The schema is async, or a refinement threw. Await its own async parse';
    misuse('validate', 'a sync schema', outcome, mend);
  }
  const x = shapeOf(outcome);
  if (x.issues) return err(x.issues);
  return 'value' in x
    ? ok(x.value)
    : misuse('validate', '{ value } or { issues } from the schema', outcome, 'Mend its validate');
}
