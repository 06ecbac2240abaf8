/**
 * Tagged unions of your own, checked by the compiler and at run time.
 *
 * @module mayhap/union
 */
export { Any } from './slot.js';
export { taggedUnion, type UnionOf } from './tagged-union.js';
