export type Shape = Readonly<Record<string, unknown>>;

/** An object as it is, and anything else as an object that fits no shape. */
export function shapeOf(value: unknown): Shape {
  return typeof value === 'object' && value !== null ? (value as Shape) : {};
}

export function hasMethods<Name extends string>(
  shape: Shape,
  ...names: Name[]
): shape is Shape & Record<Name, (...args: unknown[]) => unknown> {
  return names.every((name) => typeof shape[name] === 'function');
}
