import { print, variantOf, type Variant } from './variant.js';

/**
 * Makes snapshots show `Some(…)`, `None`, `Ok(…)` and `Err(…)`, at any depth. Without it they show
 * an Option's JSON, in which `some(1)` is `1`. It is a plugin for pretty-format.
 *
 * @example
 * ```ts
 * import { format } from 'pretty-format';
 *
 * // In Jest or Vitest: expect.addSnapshotSerializer(serializer);
 * format(ok(some(none())), { plugins: [serializer] }); // => 'Ok(Some(None))'
 * ```
 */
export const serializer = {
  test: (value: unknown): boolean => variantOf(value) !== undefined,

  serialize<Config, Refs>(
    value: unknown,
    config: Config,
    indentation: string,
    depth: number,
    refs: Refs,
    printer: (
      value: unknown,
      config: Config,
      indentation: string,
      depth: number,
      refs: Refs,
    ) => string,
  ): string {
    return print(variantOf(value) as Variant, (payload) =>
      printer(payload, config, indentation, depth, refs),
    );
  },
};
