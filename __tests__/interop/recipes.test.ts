// Runs each recipe of the migration page beside the call that it replaces.
import { readFileSync } from 'node:fs';
import { compare } from './recipes/compare.js';
import { LIBRARIES } from './recipes/libraries.js';
import { COMMON, DIFFERENCES, ROWS } from './recipes/rows.js';

const PAGE = readFileSync('docs/migration.md', 'utf8').replace(/```.*?```/gs, '');
const PARTS = PAGE.split(/\n## |\n- \*\*(?=\S+:\*\*)/);

/** The code on our side of the tables and arrows in the part of the page that `title` names. */
function oursIn(title) {
  const part = PARTS.find((text) => text.startsWith(`${title}\n`) || text.startsWith(`${title}:`));
  const sides = part.match(/(?<=^\|.*? \| ).*|(?<=→ )[^;\n]*/gm);
  return sides.flatMap((side) => side.match(/`.*?`/g) ?? []).map((code) => code.slice(1, -1));
}

/** A new name is no recipe, with or without a plain argument: `ok(x)`, `isSome()`. */
const isRecipe = (code) => /\([^)]|\.\.\./.test(code) && !/^(?:ok|err|some)\([xe]\)$/.test(code);

const marksIn = (rows) => rows.flatMap(([, ours]) => ours.match(/(?<=«).*?(?=»)/g) ?? []);

const runs = (title, rows) =>
  it.each(rows.map((row) => [row[0], row]))(`${title}: %s`, async (_call, row) => {
    const [theirs, ours] = await compare(LIBRARIES[title], row);
    expect(ours).toEqual(theirs);
    expect(ours.some((outcome) => !outcome.startsWith('throws'))).toBe(true);
  });

describe.each([
  ['From any library', COMMON],
  ...Object.entries(ROWS).map(([title, rows]) => [title, { [title]: rows }]),
])('%s', (title, rowsByLibrary) => {
  for (const [library, rows] of Object.entries(rowsByLibrary)) runs(library, rows);

  it('has the same recipes on the page and in the rows', () => {
    const [page, marked] = [oursIn(title), marksIn(Object.values(rowsByLibrary).flat())];
    expect(marked.filter((code) => !page.includes(code))).toEqual([]);
    expect(page.filter((code) => isRecipe(code) && !marked.includes(code))).toEqual([]);
  });
});

it.each(DIFFERENCES)('differs from %s by design in %j', async (library, row, theirs, ours) => {
  expect(await compare(LIBRARIES[library], row)).toEqual([[theirs], [ours]]);
});
