import { validate } from 'mayhap/interop';
import { z } from 'zod';
import { typeOf } from '../exact.js';

const result = validate(z.object({ id: z.string().transform(Number) }), null);

typeOf(result.unwrap()).is<{ id: number }>();
typeOf(result.unwrapErr().map((issue) => issue.message)).is<string[]>();
