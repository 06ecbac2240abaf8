import { isRecord, isThenable } from './protocols.js';

/** The formatter that a runtime hands to a custom inspect method. */
export type Inspect = (value: unknown, options: object) => string;

/** A value as text: its own `toString` where that says something, else JSON. Never throws. */
export function show(value: unknown): string {
  try {
    const isData = isRecord(value)
      ? !('toString' in value) || isDefaultText(value)
      : typeof value === 'string' || Array.isArray(value);
    return isData ? JSON.stringify(value) : String(value);
  } catch {
    return '[object]';
  }
}

function isDefaultText(value: unknown): boolean {
  return String(value) === '[object Object]';
}

/** A value as an error message names it: its type, and the start of its text. */
export function describe(value: unknown): string {
  if (isThenable(value)) return 'a promise';
  if (typeof value === 'function') return `function ${value.name}()`;
  return value == null ? show(value) : `${typeof value} ${show(value).slice(0, 60)}`;
}
