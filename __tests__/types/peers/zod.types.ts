import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { AsyncResult, Result } from 'mayhap';
import { validate, validateAsync } from 'mayhap/interop';
import { z } from 'zod';
import { typeOf } from '../exact.js';

const result = validate(z.object({ id: z.string().transform(Number) }), null);

typeOf(result.unwrap()).is<{ id: number }>();
typeOf(result.unwrapErr().map((issue) => issue.message)).is<string[]>();

// A table of schemas, and generic wrappers
const SCHEMAS = { count: z.number(), user: z.object({ name: z.string() }) };
declare const kind: keyof typeof SCHEMAS;
typeOf(validate(SCHEMAS[kind], null).unwrap()).is<number | { name: string }>();
typeOf(validateAsync(SCHEMAS[kind], null).unwrap()).is<Promise<number | { name: string }>>();

const parse = <S extends StandardSchemaV1>(schema: S, input: unknown) => validate(schema, input);
typeOf(parse(SCHEMAS.user, null).unwrap()).is<{ name: string }>();
export const byOutput = <T>(schema: StandardSchemaV1<unknown, T>): Result<T, unknown> =>
  validate(schema, null);
export const byZod = <T>(schema: z.ZodType<T>): AsyncResult<T, unknown> =>
  validateAsync(schema, null);
export const bySchema = <S extends StandardSchemaV1>(
  schema: S,
): Result<StandardSchemaV1.InferOutput<S>, unknown> => validate(schema, null);
export const byInfer = <S extends z.ZodType>(schema: S): Result<z.infer<S>, string> =>
  validate(schema, null).mapErr(String);
