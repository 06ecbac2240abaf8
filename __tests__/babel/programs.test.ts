import fc from 'fast-check';
import { compile, IMPORTS, trace } from './compile.js';
import { program } from './programs.js';

it('gives generated programs the same results, order and errors', async () => {
  const counts = { all: 0, whole: 0 };
  await fc.assert(
    fc.asyncProperty(program, async (source) => {
      const compiled = compile(IMPORTS + source);
      counts.all++;
      if (!/Option\.fromNullable|\b(?<!\.)(?:some|none)\((?!\) expected)/.test(compiled))
        counts.whole++;
      expect(await trace(compiled)).toBe(await trace(IMPORTS + source));
    }),
    { numRuns: 300 },
  );
  // A plugin that left everything alone would pass the rest.
  expect(counts.whole / counts.all).toBeGreaterThan(0.3);
});
