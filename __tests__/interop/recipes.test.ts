// Runs each recipe of the pages on migration beside the call that it replaces.
import { compare } from './recipes/compare.js';
import { BY_LIBRARY, BY_RULE } from './recipes/differences.js';
import { LIBRARIES } from './recipes/libraries.js';
import { codeIn, RULES, sectionOf, SHARED } from './recipes/pages.js';
import { RENAMES } from './recipes/renames.js';
import { COMMON, ROWS } from './recipes/rows.js';
import { byTheRules } from './recipes/rules.js';

/** A new name is no recipe, with or without a plain argument: `ok(x)`, `isSome()`. */
const isRecipe = (code) => /\([^)]|\.\.\./.test(code) && !/^(?:ok|err|some)\([xe]\)$/.test(code);

const marksIn = (rows) => rows.flatMap(([, ours]) => ours.match(/(?<=«).*?(?=»)/g) ?? []);

describe.each([COMMON, ROWS, RENAMES].flatMap(Object.entries))('beside %s', (library, rows) => {
  it.each(rows.map((row) => [row[0], row]))('%s differs only by the rules', async (_call, row) => {
    const cases = await compare(LIBRARIES[library], row);
    const ours = cases.map(([, events]) => events);
    expect(ours).toEqual(cases.map(([theirs, events]) => byTheRules(theirs, events)));
    expect(ours.flat()).toContainEqual(expect.stringMatching(/^gives /));
  });
});

it.each([[SHARED, Object.values(COMMON).flat()], ...Object.entries(ROWS)])(
  'has the same recipes under %s and in the rows',
  (title, rows) => {
    const [page, marked] = [codeIn(title, 1), marksIn(rows)];
    expect(marked.filter((code) => !page.includes(code))).toEqual([]);
    expect(page.filter((code) => isRecipe(code) && !marked.includes(code))).toEqual([]);
  },
);

describe.each([
  ['a rule', BY_RULE, () => RULES],
  ["the library's section", BY_LIBRARY, (library) => library],
])('as %s says', (_place, differences, titleFor) => {
  it.each(differences)('differs from %s: %s', async (library, words, row, theirs, ours) => {
    // Where no callback runs, an entry has the value alone.
    const told = (events) => events.join('; ').replace(/^returns; gives /, '');
    const cases = await compare(LIBRARIES[library], row);
    expect(cases.map((both) => both.map(told))).toEqual([[theirs, ours]]);
    expect(sectionOf(titleFor(library)).replace(/\s+/g, ' ')).toContain(words);
  });
});
