import { readFileSync } from 'node:fs';
import { run, tool, write } from './consumer.js';

it('passes the matcher tests under Vitest', () => {
  write('suite.ts', readFileSync('__tests__/matchers/suite.ts'));
  write(
    'matchers.spec.ts',
    `import { testMatchers } from './suite.ts'; testMatchers({ expect, it });`,
  );
  expect(run(tool('vitest'), ['run', '--globals'])).toMatch(/Tests +(\d+) passed \(\1\)/);
});
