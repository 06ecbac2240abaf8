import { DEFAULT_TEXT, INSPECT, isRecord, type Probed } from './protocols.js';

type Inspect = (value: unknown, options: object) => string;

/** The arguments of a custom inspect method. Chai and Vitest keep the formatter in the options. */
export type Inspection = [
  depth?: number | null,
  options?: { inspect?: Inspect },
  inspect?: Inspect,
];

/** The payloads being printed. Each call of `inspect` starts afresh, and so could not see a cycle. */
const printing: unknown[] = [];

/** A payload as the caller of a custom inspect method would print it bare. */
export function inspectPayload(
  payload: unknown,
  [depth, options, inspect = options?.inspect ?? show]: Inspection,
): string {
  // At depth 0 the next level prints as `[Object]` anyway, as it does for a bare cycle.
  if ((depth ?? Infinity) > 0 && printing.includes(payload)) return '[Circular]';
  // Node counts no level for a payload that prints itself, so `some(some(…))` would never stop.
  if (depth != null && (payload as Probed)?.[INSPECT] && --depth < -1) return '[Object]';
  printing.push(payload);
  try {
    return inspect(payload, { ...options, depth });
  } finally {
    printing.pop();
  }
}

/** JSON has no bigint, and `JSON.stringify` throws for one. So its digits are written as a string. */
const withDigits = (_key: string, field: unknown): unknown =>
  typeof field === 'bigint' ? String(field) : field;

/** A value as text: its own `toString` where that says something, else JSON. Never throws. */
export function show(value: unknown): string {
  try {
    const isData = isRecord(value)
      ? !('toString' in value)
      : typeof value === 'string' || Array.isArray(value);
    // Only one call of `toString`. With two, a list whose nodes print the next takes twice as long
    // for each node.
    const text = isData ? DEFAULT_TEXT : String(value);
    return text === DEFAULT_TEXT ? JSON.stringify(value, withDigits) : text;
  } catch {
    return '[object]';
  }
}
