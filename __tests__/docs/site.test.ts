import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { project, run, tool } from '../package/consumer.js';
import { blocksOf, PAGES } from './extract.js';

const site = join(project, 'site');
const read = (page) => readFileSync(join(site, page), 'utf8');

// A warning, as for a broken link, fails this.
beforeAll(() => void run(tool('typedoc'), ['--out', site], process.cwd()));

it('has every page of the manual', () => {
  const manual = PAGES.filter((page) => page.startsWith('docs/'));
  expect(readdirSync(join(site, 'documents'))).toHaveLength(manual.length);
});

describe('the menu', () => {
  let menu;
  beforeAll(() => {
    const [, packed] = read('assets/navigation.js').split('"');
    menu = JSON.parse(inflateSync(Buffer.from(packed, 'base64')).toString());
  });
  const titles = (items) => items.map(({ text }) => text);

  it('has only the first pages above the API reference, and groups below it', () => {
    expect(titles(menu.slice(0, 5))).toEqual([
      'Install',
      'Guide',
      'Result and interop',
      'Async and generators',
      'API reference',
    ]);
    expect(titles(menu.slice(5).filter(({ children }) => !children))).toEqual([]);
    expect(menu.length).toBeLessThanOrEqual(12);
  });

  it('has each page once', () => {
    const paths = menu.flatMap((item) => item.children ?? item).map(({ path }) => path);
    expect(paths.filter((path) => path.startsWith('documents/')).sort()).toEqual(
      readdirSync(join(site, 'documents'))
        .map((name) => `documents/${name}`)
        .sort(),
    );
  });

  it('has the entries in the API reference, in the order of the exports', () => {
    const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
    const entries = Object.keys(exports).filter((path) => exports[path].import);
    expect(titles(menu[4].children)).toEqual(entries.map((path) => path.replace('.', 'mayhap')));
  });
});

it("has a first example that fits a laptop's window", () => {
  const [{ code }] = blocksOf('README.md');
  expect(code.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

it.each(['Option', 'Result'])('lists the methods of %s under that name', (name) => {
  expect(read(`classes/mayhap.${name}.html`)).toContain('id="andthen"');
  for (const page of readdirSync(join(site, 'classes'))) {
    expect(read(`classes/${page}`)).not.toContain(`${name}Base`);
  }
});

const sectionOf = (member) =>
  new RegExp(`id="${member.toLowerCase()}".*?class="tsd-panel tsd-member`, 's');

/** The text of one member of a class's page. */
function textOf(name, member) {
  const [html] = read(`classes/mayhap.${name}.html`).match(sectionOf(member));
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
    const page = read(`classes/mayhap.${name}.html`);
    // The `flatten` of a Result has no other signature to show.
    const html = name.endsWith('Result') ? page.replace(sectionOf('flatten'), '') : page;
    const text = html.replace(/<[^>]*>/g, '');
    expect(
      text.match(
        /this: S\b|IfMixed|IfWider|UnlessEmpty|Fallback|Uninferred|Given|Hint|Declared|extends \[unknown/g,
      ),
    ).toBeNull();
  },
);

it.each(['Result', 'AsyncResult'])('shows the only signature of the flatten of %s', (name) => {
  expect(textOf(name, 'flatten')).toMatch(/Removes one level.*flatten<.*this: S.*Example/);
});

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
