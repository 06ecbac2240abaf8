/**
 * Helpers for bare values that may be absent, without a wrapper.
 *
 * @module mayhap/nullable
 */
export { coalesce, firstValue } from './coalesce.js';
export {
  hasPresentKey,
  hasValueAtKey,
  isAbsent,
  isDefined,
  isFilled,
  isPresent,
} from './guards.js';
export { hasNoValue, hasValue, valuesEqual, valuesOf } from './has-value.js';
export { nullable, type Absent, type Nullable } from './nullable.js';
export { all, apply, map, match, withDefault, withDefaultLazy } from './pipeable.js';
