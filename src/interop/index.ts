/**
 * Reads the values of other libraries, by their shapes. It depends on none of them.
 *
 * @module mayhap/interop
 */
export { optionFrom } from './option-from.js';
export { resultFromReply } from './reply.js';
export { resultFrom } from './result-from.js';
export { validate, validateAsync } from './validate.js';
