import { isRecord, isThenable } from './protocols.js';

type Inspect = (value: unknown, options: object) => string;

/** The arguments of a custom inspect method. Chai and Vitest keep the formatter in the options. */
export type Inspection = [
  depth?: number | null,
  options?: { inspect?: Inspect },
  inspect?: Inspect,
];

/** The payloads being printed. A formatter that is called anew has forgotten what it has seen. */
const printing: unknown[] = [];

/** A payload as the caller of a custom inspect method would print it bare. */
export function inspectPayload(
  payload: unknown,
  [depth, options, inspect = options?.inspect ?? show]: Inspection,
): string {
  // In the last levels, the depth limit ends a cycle by itself.
  if ((depth ?? Infinity) > 0 && printing.includes(payload)) return '[Circular]';
  printing.push(payload);
  try {
    return inspect(payload, { ...options, depth });
  } finally {
    printing.pop();
  }
}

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
