import { validate } from 'mayhap/interop';
import { type } from 'arktype';
import { typeOf } from '../exact.js';

const result = validate(type({ id: 'string.numeric.parse' }), null);

typeOf(result.unwrap()).is<{ id: number }>();
typeOf(result.unwrapErr().map((issue) => issue.message)).is<string[]>();
