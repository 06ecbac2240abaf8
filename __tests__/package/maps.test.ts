import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { project, run, write } from './consumer.js';

const home = join(project, 'node_modules/mayhap');

it('leads a stack trace to the line in the source', () => {
  const file = write(
    'trace.mjs',
    `import { some } from 'mayhap';
     try { some(1).or(2); } catch (error) { console.log(error.stack); }`,
  );
  const stack = run(process.execPath, ['--enable-source-maps', file]);
  const [, path, line] = stack.match(/(\/[^\s(]+src\/option\/option\.ts):(\d+)/);
  expect(readFileSync(path, 'utf8').split('\n')[line - 1]).toContain("requireOption(other, 'or'");
});

describe.each([
  ['mjs', `import { findFloat } from 'mayhap/number';`],
  ['cjs', `const { findFloat } = require('mayhap/number');`],
])('in a built file that holds several modules (%s)', (extension, load) => {
  it.each([
    ['support/errors', 'throw typeof error'],
    ['result/result', 'fail('],
  ])('leads a stack trace to its line in %s', (module, text) => {
    const file = write(
      `joined.${extension}`,
      `${load} try { findFloat('').unwrap(); } catch (error) { console.log(error.stack); }`,
    );
    const stack = run(process.execPath, ['--enable-source-maps', file]);
    const frames = [...stack.matchAll(new RegExp(`(/[^\\s(]+src/${module}\\.ts):(\\d+)`, 'g'))];
    const lines = frames.map(([, path, line]) => readFileSync(path, 'utf8').split('\n')[line - 1]);
    expect(lines).toContainEqual(expect.stringContaining(text));
  });
});

it('has a map beside each module and declaration, whose source is in the package', () => {
  const maps = readdirSync(join(home, 'dist'), { recursive: true })
    .filter((file) => /\.js$|^cjs.*(?<!runners)\.d\.ts$/.test(file))
    .map((file) => join(home, 'dist', `${file}.map`));
  const sources = maps.flatMap((map) =>
    JSON.parse(readFileSync(map, 'utf8')).sources.map((source) => join(dirname(map), source)),
  );
  expect(maps).toContain(join(home, 'dist/cjs/option/option.d.ts.map'));
  expect(sources).toContain(join(home, 'src/option/option.ts'));
  expect(sources.filter((source) => !existsSync(source))).toStrictEqual([]);
});
