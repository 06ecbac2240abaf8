/**
 * Reads a number out of text, as people and spreadsheets write it.
 *
 * @module mayhap/number
 */
export { findFloat, findInteger } from './find.js';
