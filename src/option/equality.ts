import { isOption } from './guard.js';

/** Compares as `Array#includes` does, and nested Options by what they hold. */
export function sameValue(a: unknown, b: unknown): boolean {
  while (isOption(a) && isOption(b)) [a, b] = [a.value, b.value];
  return [a].includes(b);
}
