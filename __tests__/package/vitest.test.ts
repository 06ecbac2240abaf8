import { readFileSync } from 'node:fs';
import { blocksOf } from '../docs/extract.js';
import { run, tool, write } from './consumer.js';

it('passes the matcher tests under Vitest', () => {
  write('suite.ts', readFileSync('__tests__/matchers/suite.ts'));
  write(
    'matchers.spec.ts',
    `import { testMatchers } from './suite.ts'; testMatchers({ expect, it });`,
  );
  expect(run(tool('vitest'), ['run', '--globals', 'matchers.spec'])).toMatch(
    /Tests +(\d+) passed \(\1\)/,
  );
});

it("works with the manual's set-up file, and its recipe for a mock", () => {
  write('setup.ts', blocksOf('docs/testing.md', 'js')[0].code);
  write('manual.config.js', `export default { test: { setupFiles: ['setup.ts'] } };`);
  write(
    'manual.spec.ts',
    `import { AsyncResult, none, ok, some } from 'mayhap';
     import { expect, it, vi } from 'vitest';
     it('has the matchers', () => expect(some(1)).toBeSome(1));
     it('has the testers', () => expect(none()).not.toEqual({}));
     it('has the serializer', () => expect(some(1)).toMatchInlineSnapshot('Some(1)'));
     it('mocks a chain', async () => {
       expect(await vi.fn().mockReturnValue(AsyncResult.ok(1))().map(String)).toBeOk('1');
       expect(vi.fn().mockResolvedValue(ok(1))().map).toBeUndefined();
     });`,
  );
  const args = ['run', '--config', 'manual.config.js', 'manual.spec'];
  expect(run(tool('vitest'), args)).toMatch(/Tests +4 passed \(4\)/);
});
