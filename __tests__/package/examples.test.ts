import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformFileSync } from '@babel/core';
import { workspace } from '../../scripts/install-packed.mjs';
import { project, run, tool } from './consumer.js';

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

it('prints the same digest when mayhap/babel has compiled it', () => {
  const cwd = workspace(project);
  const compile = (file, plugins) =>
    transformFileSync(join(process.cwd(), 'examples/github', file), {
      cwd,
      plugins,
      presets: ['@babel/preset-typescript'],
    }).code;
  const plugins = [join(cwd, 'node_modules/mayhap/dist/cjs/babel/index.js')];
  for (const file of readdirSync('examples/github')) {
    writeFileSync(join(cwd, file.replace(/ts$/, 'js')), compile(file, plugins));
  }
  expect(compile('main.ts', plugins)).not.toBe(compile('main.ts', []));
  expect(run(process.execPath, ['main.js'], cwd)).toBe(script('start'));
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
