/**
 * Option, and Result beside it.
 *
 * @module mayhap
 */
export { None, none, Option, Some, some, type ValueOf } from './option/option.js';
export { Err, err, Ok, ok, Result } from './result/result.js';
export { UnwrapError } from './support/errors.js';
