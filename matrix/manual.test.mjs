import assert from 'node:assert/strict';
import { it } from 'node:test';
import { matrixExamples } from '../__tests__/docs/extract.ts';
import { verify } from '../__tests__/docs/verify.ts';

const examples = matrixExamples();
const faults = verify(
  examples.map(({ code }) => code),
  process.env.MAYHAP_PROJECT,
);

for (const [index, { place }] of examples.entries()) {
  it(`the example at ${place} compiles and gives its results`, () =>
    assert.deepEqual(faults[index], []));
}
