/**
 * An ESLint plugin for the mistakes that the compiler lets through.
 *
 * @module mayhap/eslint
 */
import { noAccidentalNesting } from './rules/no-accidental-nesting/index.js';
import { noCatchAroundBind } from './rules/no-catch-around-bind.js';
import { noDroppedResult } from './rules/no-dropped-result/index.js';
import { noIdentityComparison } from './rules/no-identity-comparison/index.js';
import { noLeakedOption } from './rules/no-leaked-option/index.js';
import { noTruthyTest } from './rules/no-truthy-test/index.js';
import { noUnawaitedCallback } from './rules/no-unawaited-callback.js';
import { noUnboundOption } from './rules/no-unbound-option.js';
import { noUncheckedUnwrap } from './rules/no-unchecked-unwrap.js';
import { noVoidValue } from './rules/no-void-value.js';

// The public types name nothing of ESLint's, so that they fit each of its versions.

/** @inline */
type Config = { name: string; plugins: { mayhap: {} }; rules: Record<string, 'error'> };

/** @inline */
type Plugin = {
  meta: { name: string; version: string };
  rules: Record<string, { create(context: unknown): Record<string, (node: unknown) => void> }>;
  configs: { recommended: Config; strict: Config };
};

const recommended = {
  'no-truthy-test': noTruthyTest,
  'no-identity-comparison': noIdentityComparison,
  'no-dropped-result': noDroppedResult,
  'no-void-value': noVoidValue,
  'no-unawaited-callback': noUnawaitedCallback,
  'no-unbound-option': noUnboundOption,
  'no-leaked-option': noLeakedOption,
};
const strict = {
  ...recommended,
  'no-unchecked-unwrap': noUncheckedUnwrap,
  'no-accidental-nesting': noAccidentalNesting,
  'no-catch-around-bind': noCatchAroundBind,
};

/** ESLint drops its cache when the version changes. A test keeps it equal to that of the package. */
const meta = { name: 'mayhap', namespace: 'mayhap', version: '2.0.0' };

const base = { meta, rules: strict as unknown as Plugin['rules'] };

const configOf = (name: string, rules: object): Config => ({
  name: `mayhap/${name}`,
  plugins: { mayhap: base },
  rules: Object.fromEntries(Object.keys(rules).map((rule) => [`mayhap/${rule}`, 'error'])),
});

/**
 * The plugin. Put `configs.recommended` or `configs.strict` after a typed set-up of
 * typescript-eslint.
 *
 * @example
 * ```ts
 * import mayhap from 'mayhap/eslint';
 *
 * mayhap.configs.recommended.rules['mayhap/no-truthy-test']; // => 'error'
 * ```
 */
const plugin: Plugin = Object.assign(base, {
  // ESLint refuses two plugins of one name, so the configs hold this very object.
  configs: {
    recommended: configOf('recommended', recommended),
    strict: configOf('strict', strict),
  },
});

export default plugin;
