/**
 * Matchers for Jest and Vitest.
 *
 * @module mayhap/matchers
 */
export { matchers } from './matchers.js';
export type {} from './runners.js';
