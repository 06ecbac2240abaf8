import { isThenable, OPTION, RESULT, type Fields } from './protocols.js';

const VARIANTS: Fields = { some: 'a Some', none: 'None', ok: 'an Ok', err: 'an Err' };

/** The kind of a value, for an error message. It never tells what the value holds, which may be a secret. */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isThenable(value)) return 'a promise';
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return 'an array';
  if (OPTION in value || RESULT in value)
    return VARIANTS[(value as Fields).kind as string] as string;

  // The value's own `constructor` would be data.
  const name = (Object.getPrototypeOf(value) as { constructor?: { name?: string } } | null)
    ?.constructor?.name;
  return name && name !== 'Object' ? `an instance of ${name}` : 'an object';
}
