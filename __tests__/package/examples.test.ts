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

it('tells a record, a 404, an invalid body and an outage apart over real HTTP', () => {
  const outcomes = `
  all is there → found: Compilers
  a 404 → not found: /users/eve
  a null field → not found: a team
  a wrong field → invalid: teamId is no number
  a page of HTML → invalid: not JSON
  a 500 → outage: HTTP 500
  a dropped connection → outage: TypeError: fetch failed`;
  expect(script('example:http')).toBe(`With a chain:${outcomes}\nWith AsyncResult.gen:${outcomes}`);
});
