// Lints a small application with the packed plugin, on each supported ESLint and TypeScript.
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../scripts/install-packed.mjs';
import { runNode, versionsIn } from './run-node.mjs';

/** Each line that names a rule must get its report, and no other line any. */
const APP = `import { AsyncResult, lazy, none, ok, Option as Maybe, Result, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
declare const option: Maybe<number>, result: Result<number, string>, save: () => void;
declare const maybe: Maybe<number> | undefined, list: Maybe<number>[];
if (maybe && list[0] && option.isSome()) option.unwrap();
result.tapErr(save);
if (lazy(() => option)) save(); // no-truthy-test
list.filter(Boolean); // no-truthy-test
if (!result.isOk) Object.assign(result, {}); // no-truthy-test
export const bounded = <O extends Maybe<1>>(o: O) => !o; // no-truthy-test
export const same = option === none(); // no-identity-comparison
export const less = option < some(1); // no-identity-comparison
new Set([1].map(Maybe.fromNullable)); // no-identity-comparison
export const parsed = Maybe.try(Date.now, async () => {}); // no-unawaited-callback
export const why = result.unwrapErr(); // no-unchecked-unwrap
list.sort(); // no-identity-comparison
export const known = maybe?.isSome && maybe.isSome();
export const done = Maybe.fromResult(result.map(save)); // no-void-value
export const each = [ok(null)].map(Maybe.fromResult); // no-void-value
declare const check: () => typeof result;
await AsyncResult.from(result);
await AsyncResult.from(check()); // no-dropped-result
[1].forEach(() => check()); // no-dropped-result
await Promise.all([1].map(async () => check())); // no-dropped-result
result.map(() => check()).tapErr(save); // no-dropped-result // no-accidental-nesting
declare const store: () => AsyncResult<number, string>, find: () => Maybe<number>;
export const status = AsyncResult.try(store) // no-accidental-nesting
  .match({ ok: () => 200, err: () => 500 }); // no-dropped-result
const sent = ok(1).map(async () => {}), seen = ok(1).map(async () => {});
export const wasSent = sent.isOk(); // no-dropped-result
export const sending = seen.isOk() && seen.value;
await store().then(() => save()); // no-dropped-result
await store().tapErr(save).then(() => save());
export const twice = store().map(() => result.mapErr(Number)).mapErr(String); // no-accidental-nesting
export const found = [option].map(Maybe.fromNullable); // no-accidental-nesting
export const inferred = Promise.resolve(option.map(find)); // no-accidental-nesting
export const declared: Promise<Maybe<Maybe<number>>> = Promise.resolve(option.map(find));
export const flat = [option.map(find).flatten(), AsyncResult.try(store).flatten()];
declare const findUser: () => Promise<{ name: string } | null>, users: Map<1, Promise<1>>;
export const isCached = Maybe.fromNullable(users.get(1)).isSome();
export const hasUser = option.map(findUser).isSome(); // no-dropped-result
export const logged = (r: typeof result) => { r.tap(save); return r; };
await store().tapErr(save).andThen(() => store().tapErr(save));
await result.tapErr(save).andThenAsync(store); // no-dropped-result
declare function assert(value: unknown): asserts value;
export const asserted = () => { assert(result); }; // no-truthy-test
export const element: Maybe<number> = option.map(find).unwrapOrElse(() => some(1));
export function* caught() { try { yield* result.bind(); } catch { save(); } } // no-catch-around-bind
export function* closed() { try { yield* result.bind(); } finally { save(); } }
await AsyncResult.from(result).orElse(() => ok(1)); option.map(() => maybe?.toArray().forEach(save)); // no-void-value
export const tapped = option.tap(findUser); // no-unawaited-callback
export const saved = some(1).map(save); // no-void-value
export const sum = Result.gen(function* () { yield* result; return result; }); // no-unbound-option
result.unwrap(); // no-unchecked-unwrap
export const text = 'got ' + option; // no-leaked-option
export async function act() { 'use server'; return { rows: [list] }; } // no-leaked-option
export async function take(id: Maybe<1>) { 'use server'; return id.value; } // no-leaked-option
export const user = toPlain(new (class { get isAdmin() { return option; } })()); // no-leaked-option`;

const EXPECTED = APP.split('\n')
  .flatMap((line, index) =>
    line
      .split(' // ')
      .slice(1)
      .map((rule) => `${index + 1} mayhap/${rule}`),
  )
  .join();

const BODY = `defineConfig(
  tseslint.configs.base,
  { files: ['app.ts'], languageOptions: { parserOptions: { projectService: true } } },
  { plugins: { mayhap } },
  mayhap.configs.recommended,
  mayhap.configs.strict,
)`;

const CONFIGS = {
  'eslint.config.ts': `import type { Linter } from 'eslint';
    import { defineConfig } from 'eslint/config';
    import mayhap from 'mayhap/eslint';
    import tseslint from 'typescript-eslint';
    export const plain: Linter.Config = { ...mayhap.configs.strict, plugins: { mayhap } };
    export const theirs = tseslint.config(mayhap.configs.strict, { plugins: { mayhap } });
    // @ts-expect-error there are two configs
    mayhap.configs.all;
    export default ${BODY};`,
  'eslint.config.cjs': `const { defineConfig } = require('eslint/config');
    const mayhap = require('mayhap/eslint');
    const tseslint = require('typescript-eslint');
    module.exports = ${BODY};`,
};

async function lint(project, eslintHome, typescriptHome) {
  const folder = workspace(project, typescriptHome);
  const link = (name, home) => {
    rmSync(join(folder, 'node_modules', name), { force: true });
    symlinkSync(
      join(import.meta.dirname, '..', home, 'node_modules', name),
      join(folder, 'node_modules', name),
    );
  };
  link('eslint', eslintHome);
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    skipLibCheck: true,
    noEmit: true,
  };
  const files = {
    ...CONFIGS,
    'app.ts': APP,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['app.ts'] }),
    'tsconfig.config.json': JSON.stringify({ compilerOptions, files: ['eslint.config.ts'] }),
    'eslint.config.mjs': CONFIGS['eslint.config.ts'].replace(/^.*(?:Linter|theirs|all;).*$/gm, ''),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const failures = [];
  for (const config of ['eslint.config.mjs', 'eslint.config.cjs']) {
    const args = [
      'node_modules/eslint/bin/eslint.js',
      '--config',
      config,
      '--format=json',
      'app.ts',
    ];
    const { stdout, output } = await runNode(folder, args);
    const found =
      stdout && JSON.parse(stdout)[0].messages.map(({ line, ruleId }) => `${line} ${ruleId}`);
    if (String(found) !== EXPECTED) failures.push(`${config} gave ${found || output}`);
  }
  const { failed, output } = await runNode(folder, [
    'node_modules/typescript/bin/tsc',
    '-p',
    'tsconfig.config.json',
  ]);
  if (failed) failures.push(output);
  return {
    version: versionsIn(folder, 'eslint', 'typescript'),
    passed: 3 - failures.length,
    failures,
  };
}

/** A job for each ESLint with each TypeScript. The matrix holds the older ones. */
export const lintJobs = (project) =>
  ['matrix', '.'].flatMap((eslint) =>
    ['matrix', '.'].map((typescript) => ['lint plugin', () => lint(project, eslint, typescript)]),
  );
