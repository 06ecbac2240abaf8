import { AsyncResult } from '../async/async-result.js';
import type { Result } from '../result/public.js';
import { err, ok } from '../result/result.js';
import { misuse } from '../support/errors.js';
import { isThenable, type Probed } from '../support/protocols.js';
import { hasMethods, shapeOf } from './shape.js';

/** As much of the Standard Schema interface, version 1, as is needed here. */
type StandardSchema<Output = unknown> = {
  readonly '~standard': {
    readonly validate: (input: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
};

/** An issue as a schema gives it. Its other fields may hold the whole input. */
type SchemaIssue = { message: string; path?: Iterable<unknown> | undefined };

/** The output of a schema. It is spelled as Standard Schema's `InferOutput`, so that the two match in generic code. */
type OutputOf<Schema extends StandardSchema> = NonNullable<Schema['~standard']['types']>['output'];

/**
 * A schema of `Output`, from which the compiler infers `Schema` too. With an intersection in its place,
 * the compiler gives up on the schemas of ArkType.
 */
type SchemaOf<Output, Schema> = [Output] extends [unknown] ? StandardSchema<Output> : Schema;

/** @inline */
type Issue = { message: string; path: PropertyKey[] };

/**
 * Checks `input` with any Standard Schema, such as those of Zod, Valibot and ArkType, and gives its
 * output or its issues. An issue has a `message` and the `path` of keys to the wrong value, and
 * nothing else of the input. The schema writes the message, and Valibot's quotes the wrong value.
 *
 * @throws TypeError if the schema is async. Zod turns async where a refinement throws.
 * @example
 * ```ts
 * import { z } from 'zod';
 *
 * const Port = z.coerce.number().int('not whole');
 * validate(Port, '80'); // => Ok(80)
 * validate(Port, '0.5'); // => Err([ { message: 'not whole', path: [] } ])
 * ```
 */
// `Output` lets generic code call the value by the schema library's own name, such as `z.infer<S>`.
export function validate<Schema extends StandardSchema, Output>(
  schema: SchemaOf<Output, Schema>,
  input: unknown,
): Result<OutputOf<Schema> & Output, Issue[]>;
// For a union of schemas.
export function validate<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
): Result<OutputOf<Schema>, Issue[]>;
export function validate(schema: unknown, input: unknown): Result<unknown, unknown> {
  const outcome = runSchema(schema, input, 'validate');
  if (isThenable(outcome)) {
    // The TypeError reports this call. A late rejection must not also end the process.
    outcome.then(undefined, () => undefined);
    const mend = 'The schema is async, or a refinement threw. Use validateAsync';
    misuse('validate', 'a sync schema', outcome, mend);
  }
  return readOutcome(outcome, 'validate');
}

/**
 * As {@link validate}, for sync and async schemas alike. What a schema throws is a rejection.
 *
 * @example
 * ```ts
 * import { z } from 'zod';
 *
 * const Login = z.string().refine(async (login) => login !== 'root', 'taken');
 * await validateAsync(Login, 'ada'); // => Ok('ada')
 * await validateAsync(Login, 'root').mapErr((issues) => issues[0]?.message); // => Err('taken')
 * ```
 */
export function validateAsync<Schema extends StandardSchema, Output>(
  schema: SchemaOf<Output, Schema>,
  input: unknown,
): AsyncResult<OutputOf<Schema> & Output, Issue[]>;
// For a union of schemas.
export function validateAsync<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
): AsyncResult<OutputOf<Schema>, Issue[]>;
export function validateAsync(schema: unknown, input: unknown): AsyncResult<unknown, unknown> {
  const run = async () => readOutcome(await runSchemaAsync(schema, input), 'validateAsync');
  return AsyncResult.from(run());
}

/** Gives what the schema says of `input`, which may be a promise. */
function runSchema(schema: unknown, input: unknown, method: string): unknown {
  const standard = shapeOf((schema as Probed)?.['~standard']);
  if (!hasMethods(standard, 'validate')) {
    misuse(method, 'a Standard Schema', schema, 'Pass the schema first, then the input');
  }
  return standard.validate(input);
}

/**
 * Zod's `validate` starts a sync run, and starts again once it meets a promise. An async refinement
 * then runs twice, and nothing handles a rejection of its first run. So Zod is asked directly.
 */
async function runSchemaAsync(schema: unknown, input: unknown): Promise<unknown> {
  const x = shapeOf(schema);
  if (shapeOf(x['~standard']).vendor !== 'zod' || !hasMethods(x, 'safeParseAsync')) {
    return runSchema(schema, input, 'validateAsync');
  }
  const { success, data, error } = shapeOf(await x.safeParseAsync(input));
  return success ? { value: data } : { issues: shapeOf(error).issues };
}

function readOutcome(outcome: unknown, method: string): Result<unknown, unknown> {
  const x = shapeOf(outcome);
  if (x.issues) return err(Array.from(x.issues as Iterable<SchemaIssue>, readIssue));
  if ('value' in x) return ok(x.value);
  const mend = 'Its validate must return one of those';
  return misuse(method, '{ value } or { issues } from the schema', outcome, mend);
}

function readIssue({ message, path = [] }: SchemaIssue): Issue {
  const keys: PropertyKey[] = [];
  for (const step of path) {
    const key = typeof step === 'object' ? shapeOf(step).key : step;
    // An item of a Set has no key, and that of a Map may be an object. The path then ends at the Set or Map.
    if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') break;
    keys.push(key);
  }
  return { message, path: keys };
}
