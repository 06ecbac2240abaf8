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

/** The text of one member of a class's page. */
function textOf(name, member) {
  const page = read(`classes/mayhap.${name}.html`);
  const [html] = page.match(
    new RegExp(`id="${member.toLowerCase()}".*?class="tsd-panel tsd-member`, 's'),
  );
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&lt;/g, '<')
    .replace(/&gt;/g, '>')
    .replace(/\s+/g, ' ');
}

it('shows the prose, the plain signature, that for a guard, and then the example', () => {
  expect(textOf('Option', 'filter')).toMatch(
    /^[^(]*Keeps the value.*filter\(test: \(value: T\) => boolean\): Option<T>.*value is U.*Example/,
  );
});

it.each(['Option', 'Result', 'AsyncOption', 'AsyncResult'])(
  'shows no overload for unions, and no type that steers inference, on the page of %s',
  (name) => {
    const text = read(`classes/mayhap.${name}.html`).replace(/<[^>]*>/g, '');
    expect(
      text.match(
        /this: S\b|IfMixed|IfWider|UnlessEmpty|Fallback|Uninferred|Given|Hint|Declared|extends \[unknown/g,
      ),
    ).toBeNull();
  },
);

it.each([
  ['Option', 'all', 'Any.Option: Any Option. ValuesOf: The payloads of a collection of Options'],
  ['Result', 'all', 'OksOf: The values of a collection of Results'],
  ['AsyncResult', 'gen', 'HaltedBy: The error types that a block can stop with'],
])('explains the helper types that %s.%s shows', (name, member, text) => {
  expect(textOf(name, member)).toContain(text);
});

it('marks the statics in the index', () => {
  const marked = read('classes/mayhap.Option.html').match(/(?<=href="#)\w+(?=" [^>]*is-static)/g);
  expect([marked.includes('all'), marked.includes('map')]).toEqual([true, false]);
});
