import { run, tool } from '../package/consumer.js';

it('compiles every type test against the built declarations', () => {
  expect(run(tool('tsc'), ['--project', '__tests__/types'], process.cwd())).toBe('');
});
