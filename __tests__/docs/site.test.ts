import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, run, tool } from '../package/consumer.js';
import { PAGES } from './extract.js';

const site = join(project, 'site');
const read = (page) => readFileSync(join(site, page), 'utf8');

// A warning, as for a broken link, fails this.
beforeAll(() => void run(tool('typedoc'), ['--out', site], process.cwd()));

it('has every page of the manual', () => {
  const manual = PAGES.filter((page) => page.startsWith('docs/'));
  expect(readdirSync(join(site, 'documents'))).toHaveLength(manual.length);
});

it.each(['Option', 'Result'])('lists the methods of %s under that name', (name) => {
  expect(read(`classes/mayhap.${name}.html`)).toContain('id="andthen"');
  for (const page of readdirSync(join(site, 'classes'))) {
    expect(read(`classes/${page}`)).not.toContain(`${name}Base`);
  }
});
