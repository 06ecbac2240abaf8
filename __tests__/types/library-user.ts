// Compiled against the declarations that were emitted for `library.ts`.
import { ok, some, type Option, type Result } from 'mayhap';
import { typeOf } from './exact.js';
import { all, families } from './library.js';

typeOf(all([some(1), some('a')])).is<Option<[number, string]>>();
typeOf(families.Option.fromNullable([1].at(0))).is<Option<number>>();
typeOf(families.Result.all({ id: ok(1) })).is<Result<{ id: number }, never>>();
