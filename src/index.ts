/**
 * Option, with Result and their async chains beside it.
 *
 * @module mayhap
 */
export { AsyncOption } from './async/async-option.js';
export { AsyncResult } from './async/async-result.js';
export { lazy } from './option/lazy.js';
export { None, none, Option, Some, some, type OptionBase } from './option/option.js';
export { Result, type ResultConstructor } from './result/public.js';
export { Err, err, Ok, ok, type ResultBase } from './result/result.js';
export { UnwrapError } from './support/errors.js';
export type * from './types.js';
