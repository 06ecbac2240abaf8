/**
 * Gives a second constructor for the instances of `variant`: the function `fill`, with the same
 * prototype. They are real instances, but no constructor of a base class runs. This is for speed:
 * see "Speed tricks" in `docs/design.md`.
 */
export function plainConstructor<Class extends new (payload: never) => object>(
  variant: Class,
  fill: (this: Record<PropertyKey, unknown>, payload: unknown) => void,
): Class {
  fill.prototype = variant.prototype as unknown;
  return fill as unknown as Class;
}
