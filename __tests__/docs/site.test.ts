import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, run, tool } from '../package/consumer.js';
import { PAGES } from './extract.js';
import { members } from './members.js';

const [site, model] = [join(project, 'site'), join(project, 'site.json')];

it('builds with no broken link, and has each page and each member of the classes', () => {
  // A warning, as for a broken link, fails this.
  run(tool('typedoc'), ['--out', site, '--json', model], process.cwd());
  const { documents, children } = JSON.parse(readFileSync(model, 'utf8'));

  const titleOf = (page) => readFileSync(page, 'utf8').match(/^# (.+)/)[1];
  const manual = PAGES.filter((page) => page !== 'README.md');
  expect(documents.map(({ name }) => name).sort()).toEqual(manual.map(titleOf).sort());

  const shown = children[0].children.flatMap(({ name, children: own = [] }) =>
    own.map((member) => `${name}.${member.name}`),
  );
  const declared = members
    .map(([name]) => name)
    .filter((name) => /^(?:Async)?(?:Option|Result)\.[a-z]/.test(name));
  expect(declared).toContain('Result.all');
  expect(shown).toEqual(expect.arrayContaining(declared));
});
