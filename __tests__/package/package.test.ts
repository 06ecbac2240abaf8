import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { PAGES } from '../docs/extract.js';
import { node, project, run, tarball, tool, write } from './consumer.js';

const EXPORTS = {
  mayhap:
    'AsyncOption AsyncResult Err None Ok Option Result Some UnwrapError err lazy none ok some',
  'mayhap/nullable':
    'all apply coalesce firstValue hasNoValue hasPresentKey hasValue hasValueAtKey isAbsent isDefined isFilled isPresent map match nullable valuesEqual valuesOf withDefault withDefaultLazy',
  'mayhap/number': 'findFloat findInteger',
  'mayhap/union': 'Any taggedUnion',
  'mayhap/interop': 'optionFrom resultFrom resultFromReply toPlain validate validateAsync',
  'mayhap/matchers': 'matchers serializer testers',
};

/** It checks our declarations too, but not the compiler's own, which would take seconds. */
const tsc = (...args) => run(tool('tsc'), ['--strict', '--skipDefaultLibCheck', ...args]);

describe.each(Object.entries(EXPORTS))('%s', (entry, names) => {
  const print = `console.log(Object.keys(entry).sort().join(' '))`;

  it('exports just its public names by import', () => {
    expect(node('names.mjs', `import * as entry from '${entry}'; ${print}`)).toBe(names);
  });

  it('exports the same by require', () => {
    expect(node('names.cjs', `const entry = require('${entry}'); ${print}`)).toBe(names);
  });
});

it.each([
  ['mayhap/eslint', 'Object.keys(plugin)', "[ 'meta', 'rules', 'configs' ]"],
  ['mayhap/babel', 'plugin({}, {}).name', 'mayhap'],
])('gives %s as its one export, with nothing else installed', (entry, code, output) => {
  const imported = `import plugin, * as all from '${entry}'; console.log(${code}, ...Object.keys(all))`;
  expect(node('plugin.mjs', imported)).toBe(`${output} default`);
  expect(node('plugin.cjs', `const plugin = require('${entry}'); console.log(${code})`)).toBe(
    output,
  );
});

it('keeps the plugins and the library from loading each other', () => {
  const loaded = (entries) =>
    node(
      'loaded.cjs',
      `${JSON.stringify(entries)}.forEach(require);
       const folders = Object.keys(require.cache).map((path) => path.split('/cjs/')[1]?.split('/')[0]);
       console.log(...new Set(folders.filter(Boolean)));`,
    );
  expect(loaded(Object.keys(EXPORTS))).not.toMatch(/eslint|babel/);
  expect(loaded(['mayhap/eslint', 'mayhap/babel'])).toBe('eslint babel');
});

it.each(['cjs/eslint', 'esm/eslint', 'cjs/babel', 'esm/babel'])(
  'ships no declarations of the insides of %s',
  (folder) => {
    const files = readdirSync(join(project, 'node_modules/mayhap/dist', folder), {
      recursive: true,
    });
    expect(files.filter((file) => file.endsWith('.d.ts'))).toStrictEqual(['index.d.ts']);
  },
);

it('hides its internals', () => {
  expect(() => node('deep.mjs', `import 'mayhap/dist/esm/option.js'`)).toThrow(
    'ERR_PACKAGE_PATH_NOT_EXPORTED',
  );
});

it('depends on nothing', () => {
  const manifest = readFileSync(join(project, 'node_modules/mayhap/package.json'), 'utf8');
  const fields = Object.keys(JSON.parse(manifest)).filter((key) => /dependencies$/i.test(key));
  expect(fields).toStrictEqual(['devDependencies']);
});

it('carries every page and picture that the README and the manual link to', () => {
  const home = join(project, 'node_modules/mayhap');
  const targets = PAGES.flatMap((page) =>
    [...readFileSync(join(home, page), 'utf8').matchAll(/\]\(([\w./-]+)(?:#.*?)?\)/g)].map(
      ([, link]) => join(home, dirname(page), link),
    ),
  );
  expect(targets).toContain(join(home, 'docs/speed.svg'));
  expect(targets.filter((target) => !existsSync(target))).toStrictEqual([]);
});

it('has a heading for each link to a part of a page', () => {
  const anchorsOf = (page) =>
    readFileSync(page, 'utf8')
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const links = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]*)#(.*?)\)/g)].map(([, file, anchor]) => [
      file ? join(dirname(page), file) : page,
      anchor,
    ]),
  );
  expect(links).toContainEqual(['docs/async.md', 'retry-and-timeout']);
  expect(links.filter(([page, anchor]) => !anchorsOf(page).includes(anchor))).toStrictEqual([]);
});

it.each(['README.md', 'docs/install.md'])('names the tarball of this version in %s', (page) => {
  expect(readFileSync(page, 'utf8').match(/mayhap-\S+\.tgz/g)).toStrictEqual([basename(tarball)]);
});

it('passes publint', () => {
  expect(run(tool('publint'), ['run', tarball, '--strict', '--level', 'warning'])).toMatch(
    'All good',
  );
});

it('passes attw', () => {
  expect(run(tool('attw'), [tarball])).toMatch('No problems found');
});

it('lets an Option from CommonJS pass in an ES module, for the compiler and at run time', () => {
  const files = [
    write(
      'made.cts',
      `import { none, ok, some, type Option } from 'mayhap';
       export const found: Option<number> = some(1);
       export const missing = none<number>();
       export const done = ok('done');
       export const wrap = (n: number) => some(n + 1);`,
    ),
    write(
      'used.mts',
      `import { none, Option, Result, some } from 'mayhap';
       import { done, found, missing, wrap } from './made.cjs';
       const ours: Option<number> = found;
       console.log(ours, some(1).andThen(wrap), none<number>().equals(missing));
       console.log(Option.all([found, some('a')]), Option.fromResult(done), Result.all([done]));`,
    ),
  ];
  tsc('--module', 'node16', '--target', 'es2022', ...files);
  expect(run(process.execPath, ['used.mjs'])).toBe(
    "Some(1) Some(2) true\nSome([ 1, 'a' ]) Some('done') Ok([ 'done' ])",
  );
});

it('lets a project emit declarations for what it infers', () => {
  const file = write(
    'library.ts',
    `import { AsyncOption, lazy, ok, Option, Result, some } from 'mayhap';
     import * as N from 'mayhap/nullable';
     import { findFloat } from 'mayhap/number';
     import { Any, taggedUnion } from 'mayhap/union';
     export const Load = taggedUnion({ idle: [], done: [Any<string[]>, Date] }, 'Load');
     export const Page = taggedUnion({ body: [Load] }, 'Page');
     export const idle = Load.idle();
     export const later = lazy(() => some(1));
     export function* block() { return yield* later.bind(); }
     export const all = [Option.all({ later }), Result.all([ok(1)]), AsyncOption.all([later])] as const;
     export const scope = some({ a: 1 }).assign('b', later);
     export const found = findFloat('1');
     export const guards = [N.hasPresentKey('a'), N.hasValueAtKey('a', 1), N.map(String)] as const;`,
  );
  expect(tsc('--module', 'nodenext', '--declaration', '--emitDeclarationOnly', file)).toBe('');
  expect(tsc('--module', 'nodenext', 'library.d.ts')).toBe('');
});

it('lets a file that imports only mayhap/number emit its declarations, and loads no more for it', () => {
  const file = write(
    'price.ts',
    `import { findFloat } from 'mayhap/number'; export const price = (text: string) => findFloat(text);`,
  );
  expect(tsc('--module', 'nodenext', '--declaration', '--emitDeclarationOnly', file)).toBe('');
  const loadsMain = `require('mayhap/number'); require('mayhap/interop');
    console.log(require.resolve('mayhap') in require.cache);`;
  expect(node('loaded.cjs', loadsMain)).toBe('false');
});
