import { run, tool } from '../package/consumer.js';

it('compiles every type test against the built declarations', () => {
  const files = run(tool('tsc'), ['--project', '__tests__/types', '--listFiles'], process.cwd());
  expect(files).toMatch('dist/cjs/option/option.d.ts');
  expect(files).toMatch('option.types.ts');
});
