/**
 * Gives a second constructor for the instances of `variant`: `fill`, sharing its prototype. They
 * are real instances, but no derived constructor runs, and that is most of the cost of making one.
 */
export function plainConstructor<Class extends new (payload: never) => object>(
  variant: Class,
  fill: (this: Record<PropertyKey, unknown>, payload: unknown) => void,
): Class {
  fill.prototype = variant.prototype as unknown;
  return fill as unknown as Class;
}
