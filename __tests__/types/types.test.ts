import { run, tool } from '../package/consumer.js';

it.each(['types', 'types/peers'])('compiles %s against the built declarations', (folder) => {
  expect(run(tool('tsc'), ['--project', `__tests__/${folder}`], process.cwd())).toBe('');
});
