/**
 * Matchers, equality testers and a snapshot serializer for Jest and Vitest.
 *
 * @module mayhap/matchers
 */
export { matchers } from './matchers.js';
export { serializer } from './serializer.js';
export { testers } from './testers.js';
export type {} from './runners.js';
