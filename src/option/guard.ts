import { misuse } from '../support/errors.js';
import { OPTION, type Fields } from '../support/protocols.js';
import type { Option } from './option.js';

// This alias, and the tests in the place of `?.`, are for speed: see "Speed tricks" in
// `docs/design.md`.
const BRAND = OPTION;

export function isOption(value: unknown): value is Option<unknown> {
  return value !== null && value !== undefined && (value as Fields)[BRAND] === true;
}

export function requireOption(
  value: unknown,
  method: string,
  mend = 'Wrap a plain value with Option.fromNullable, or await a promise',
): Option<unknown> {
  return isOption(value) ? value : misuse(method, 'an Option', value, mend);
}
