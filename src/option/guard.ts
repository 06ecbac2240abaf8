import { misuse } from '../support/errors.js';
import { OPTION, type Fields } from '../support/protocols.js';
import type { Option } from './option.js';

// V8 loads an imported name on each use, but folds this alias into the hot code.
const BRAND = OPTION;

export function isOption(value: unknown): value is Option<unknown> {
  // Both absent values are spelt out: `== null` and `?.` are slower, for `document.all`'s sake.
  return value !== null && value !== undefined && (value as Fields)[BRAND] === true;
}

export function requireOption(
  value: unknown,
  method: string,
  mend = 'Wrap a plain value with Option.fromNullable, or await a promise',
): Option<unknown> {
  return isOption(value) ? value : misuse(method, 'an Option', value, mend);
}
