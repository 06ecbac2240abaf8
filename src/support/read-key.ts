/** `value[key]`, except that what every object inherits, such as `constructor`, is not data. */
export function readKey<V, K extends keyof V>(value: V, key: K): V[K] | undefined {
  return key in {} && !Object.hasOwn(value as object, key) ? undefined : value[key];
}
