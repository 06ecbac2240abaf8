import { run, tool } from './consumer.js';

const script = (name) => run('npm', ['run', '--silent', name], process.cwd());

it('type-checks the examples against the built package', () => {
  expect(run(tool('tsc'), ['--project', 'examples'], process.cwd())).toBe('');
});

it('prints a digest of a dozen events on npm start', () => {
  const output = script('start');
  expect(output.match(/→ notify/g)).toHaveLength(12);
  expect(output).toMatch('issues.opened at Codertocat → notify @Codertocat');
  expect(output).toMatch('"assignee": null');
});

it('turns only a 404 and a null field into None over real HTTP', () => {
  const outcomes = `
  all is there: Some("Compilers")
  a 404: None
  a null field: None
  a 500: rejects with Error: HTTP 500
  a dropped connection: rejects with TypeError: fetch failed`;
  expect(script('example:http')).toBe(`With a chain:${outcomes}\nWith AsyncOption.gen:${outcomes}`);
});
