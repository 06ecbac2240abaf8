// Compiles and runs the manual's examples that need the packages of the matrix.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Linter } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';
import { blocksOf, matrixExamples } from '../__tests__/docs/extract.ts';
import { matrixTrials } from '../__tests__/docs/trials.ts';
import { verify } from '../__tests__/docs/verify.ts';

const examples = [
  ...matrixExamples(),
  ...matrixTrials(),
  {
    place: 'the advice to throw the error itself',
    code: `const error = Object.assign(new Error('no such user'), { status: 404 });
    const failed: Result<number, Error> = err(error);
    Result.try(() => failed.expect((error) => error)).unwrapErr() === error; // => true
    (await AsyncResult.from(failed).expect((error) => error).catch((thrown) => thrown)) === error; // => true`,
  },
  ...['graphql', 'graphql17'].map((name) => ({
    place: `the reply of ${name}`,
    code: `import { buildSchema, graphql } from '${name}';
    const reply = resultFromReply(await graphql({ schema: buildSchema('type Query { id: Int }'), source: '{ id }', rootValue: { id: 'a' } }));
    reply.mapErr((errors) => errors.map((error) => error.path)); // => Err([ [ 'id' ] ])`,
  })),
];
const faults = verify(
  examples.map(({ code }) => code),
  process.env.MAYHAP_PROJECT,
);

for (const [index, { place }] of examples.entries()) {
  it(`${place} compiles and gives its results`, () => assert.deepEqual(faults[index], []));
}

function reactLint(code) {
  const config = {
    ...reactHooks.configs.flat.recommended,
    files: ['*.tsx'],
    languageOptions: { parser: tseslint.parser },
  };
  return new Linter().verify(code, config, 'app.tsx');
}

const components = blocksOf('docs/frameworks.md', 'tsx');
for (const { place, code } of components) {
  it(`${place} passes React's lint`, () => assert.deepEqual(reactLint(code), []));
}
