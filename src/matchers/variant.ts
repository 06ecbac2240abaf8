import { isOption } from '../option/guard.js';
import { isResult } from '../result/result.js';

/** The name of a variant, and its payload if it has one. */
export type Variant = [name: string, ...payload: unknown[]];

/** Opens an Option or a Result, and nothing else. */
export function variantOf(value: unknown): Variant | undefined {
  if (isOption(value)) return value.isSome() ? ['Some', value.value] : ['None'];
  if (isResult(value)) return value.isOk() ? ['Ok', value.value] : ['Err', value.error];
  return undefined;
}

export function print([name, ...payload]: Variant, format: (value: unknown) => string): string {
  return payload.length === 0 ? name : `${name}(${format(payload[0])})`;
}
