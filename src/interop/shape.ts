import type { Fields } from '../support/protocols.js';

/** An object as it is, and anything else as an object that fits no shape. */
export function shapeOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

export function hasMethods<Name extends string>(
  shape: Fields,
  ...names: Name[]
): shape is Fields & Record<Name, (...args: unknown[]) => unknown> {
  return names.every((name) => typeof shape[name] === 'function');
}
