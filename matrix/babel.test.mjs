// Runs in a project that has the packed package and one version of Babel.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { compile, evaluate, IMPORTS, trace } from './compile.js';
import { program } from './programs.js';

const BY_NAME = { plugins: ['mayhap/babel'] };

test('the behaviour suite passes compiled', async () => {
  const compiled = compile(readFileSync('behaviour.mjs', 'utf8'), BY_NAME);
  assert.match(compiled, /_value\d+_/);
  writeFileSync('compiled.mjs', compiled);
  const [plain, ours] = await Promise.all([import('./behaviour.mjs'), import('./compiled.mjs')]);
  assert.deepEqual(await ours.runSuite(), { ...(await plain.runSuite()), failures: [] });
});

test('generated programs do the same compiled', () =>
  fc.assert(
    fc.asyncProperty(program, async (source) => {
      assert.equal(await trace(compile(IMPORTS + source)), await trace(IMPORTS + source));
    }),
    { seed: 8, numRuns: 500 },
  ));

test('TypeScript is compiled, and its types stripped', () => {
  const compiled = compile(
    `import { Option as O, some } from 'mayhap';
     const f = (x?: number): number =>
       (O.fromNullable<number | undefined>(x) as O<number>)!
         .filter((n: number): n is 1 => n === 1)
         .map((n) => ((n as number) += 1))
         .andThen((n) => some<typeof n>(n satisfies number))
         .unwrapOr(0);
     const result = [f(1), f(2), f()];`,
    { ...BY_NAME, filename: 'app.ts', presets: ['@babel/preset-typescript'] },
  );
  assert.doesNotMatch(compiled, /unwrapOr/);
  assert.deepEqual(evaluate(compiled.replace('export {};', '')), [2, 0, 0]);
});
