/**
 * Reads the values of other libraries by their shapes, and unwraps ours for them. It depends on none.
 *
 * @module mayhap/interop
 */
export { optionFrom } from './option-from.js';
export type { Plain, PlainFields } from './to-plain/plain.js';
export { resultFromReply } from './reply.js';
export { resultFrom } from './result-from.js';
export { toPlain } from './to-plain/index.js';
export { validate, validateAsync } from './validate.js';
