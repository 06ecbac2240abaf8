import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import plugin from 'mayhap/eslint';
import { workspace } from '../../scripts/install-packed.mjs';
import { project, run } from '../package/consumer.js';
import { allExamples, blocksOf, extensionOf, matrixExamples, replaceClaims } from './extract.js';
import { withImports } from './verify.js';

const FLOATING = { place: '', code: `AsyncResult.err(1).tapErr(console.log);` };
const examples = [...allExamples(), ...matrixExamples(), FLOATING];
const mistakeIn = (code) =>
  code
    .match(/^\/\/ Wrong: (.+)/)?.[1]
    .split(', ')
    .sort() ?? [];

/** For each example, the rules of `strict` that report it, under the manual's own set-up. */
let reports;
beforeAll(() => {
  const folder = workspace(project);
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const [{ code: setUp }] = blocksOf('docs/lint.md', 'js');
  write('eslint.config.js', setUp.replace('configs.recommended', 'configs.strict'));
  write(
    'tsconfig.json',
    '{ "compilerOptions": { "strict": true, "module": "nodenext", "jsx": "preserve" } }',
  );
  for (const [index, { code }] of examples.entries()) {
    // A value that an example shows is not dropped.
    write(
      index + extensionOf(code),
      replaceClaims(withImports(code), (_, value) => `console.log(${value});`),
    );
  }
  write(
    'lint.js',
    `import { ESLint } from 'eslint'; console.log(JSON.stringify(await new ESLint().lintFiles('*.{ts,tsx}'), ['filePath', 'messages', 'ruleId']));`,
  );
  const results = JSON.parse(run(process.execPath, ['lint.js'], folder));
  reports = new Map(
    results.map(({ filePath, messages }) => [
      examples[parseInt(basename(filePath))],
      messages.map(({ ruleId }) => ruleId).sort(),
    ]),
  );
});

it('reports nothing in the examples of the other pages, but for their use of unwrap', () => {
  const found = examples
    .filter(({ place }) => place && !place.startsWith('docs/lint.md'))
    .flatMap((example) => reports.get(example).map((rule) => `${example.place} ${rule}`));
  expect(found.filter((line) => !line.endsWith('no-unchecked-unwrap'))).toStrictEqual([]);
});

const shown = examples.filter(({ place }) => place.startsWith('docs/lint.md'));

it.each(shown)('reports just the mistake that $place names', (example) => {
  expect(reports.get(example)).toStrictEqual(mistakeIn(example.code));
});

it("reports a chain that nothing awaits, under the manual's set-up", () => {
  expect(reports.get(FLOATING)).toStrictEqual(['@typescript-eslint/no-floating-promises']);
});

describe('the page', () => {
  const page = readFileSync('docs/lint.md', 'utf8');
  const names = Object.keys(plugin.rules);

  it('lists each rule with its config', () => {
    const configOf = (name) =>
      `mayhap/${name}` in plugin.configs.recommended.rules ? 'recommended' : 'strict';
    const rows = [...page.matchAll(/^\| \[`([\w-]+)`\]\(#\1\).*`(\w+)` *\|$/gm)];
    expect(rows.map((row) => row.slice(1))).toStrictEqual(
      names.map((name) => [name, configOf(name)]),
    );
  });

  it.each(names)('has a section on %s, with a wrong example and a right one', (name) => {
    const section = page.split(/^## /m).find((text) => text.startsWith(`${name}\n`)) ?? '';
    const mistakes = shown
      .filter(({ code }) => section.includes(code))
      .map(({ code }) => mistakeIn(code));
    expect(mistakes.flat()).toContain(`mayhap/${name}`);
    expect(mistakes).toContainEqual([]);
  });
});
