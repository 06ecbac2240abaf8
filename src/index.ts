/**
 * Option, with Result and AsyncOption beside it.
 *
 * @module mayhap
 */
export { AsyncOption } from './async/async-option.js';
export { lazy } from './option/lazy.js';
export { None, none, Option, Some, some, type OptionBase, type ValueOf } from './option/option.js';
export { Err, err, Ok, ok, Result, type ResultBase } from './result/result.js';
export { UnwrapError } from './support/errors.js';
