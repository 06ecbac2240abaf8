import { validate } from 'mayhap/interop';
import * as v from 'valibot';
import { typeOf } from '../exact.js';

const result = validate(v.object({ id: v.pipe(v.string(), v.transform(Number)) }), null);

typeOf(result.unwrap()).is<{ id: number }>();
typeOf(result.unwrapErr().map((issue) => issue.message)).is<string[]>();
