import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import plugin from 'mayhap/eslint';
import tseslint from 'typescript-eslint';

const { recommended, strict } = plugin.configs;

it.each(Object.entries(plugin.rules))('describes %s', (_name, { meta }) => {
  expect(meta.docs.description).toMatch(/^(?:Disallow|Require) /);
  expect([meta.type, meta.schema]).toStrictEqual(['problem', []]);
});

it('names its configs, as ESLint shows them in errors and in its inspector', () => {
  expect([recommended.name, strict.name]).toStrictEqual(['mayhap/recommended', 'mayhap/strict']);
});

it('has every rule in strict', () => {
  const rules = Object.keys(plugin.rules).map((name) => [`mayhap/${name}`, 'error']);
  expect(Object.entries(strict.rules)).toStrictEqual(rules);
});

it('has only the rules for sure mistakes in recommended', () => {
  expect(recommended.rules).toStrictEqual({
    'mayhap/no-truthy-test': 'error',
    'mayhap/no-identity-comparison': 'error',
    'mayhap/no-dropped-result': 'error',
    'mayhap/no-void-value': 'error',
    'mayhap/no-unawaited-callback': 'error',
    'mayhap/no-unbound-option': 'error',
    'mayhap/no-leaked-option': 'error',
  });
});

it("has the package's version, and says that each rule needs types", () => {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(plugin.meta).toEqual({ name, namespace: 'mayhap', version });
  expect(Object.values(plugin.rules).filter(({ meta }) => !meta.docs.requiresTypeChecking)).toEqual(
    [],
  );
});

describe.each([
  ["ESLint's parser", {}],
  ["typescript-eslint's parser alone", { parser: tseslint.parser }],
])('with %s', (_name, languageOptions) => {
  it.each(Object.keys(strict.rules))('%s says how to turn on type information', (rule) => {
    const config = { languageOptions, plugins: { mayhap: plugin }, rules: { [rule]: 'error' } };
    expect(() => new Linter().verify('1;', config, 'app.js')).toThrow(
      new RegExp(`${rule} needs type information, and app.js has none.*projectService.*files`),
    );
  });
});
