// Reads the pages on migration. Their tables are the data of the tests, so no row can go untested.
import { readFileSync } from 'node:fs';
import { blocksOf } from '../extract.js';

const MAIN = 'docs/porting/index.md';

/** The libraries that have a page of their own. */
export const OWN_PAGES = {
  neverthrow: 'docs/porting/neverthrow.md',
  'true-myth': 'docs/porting/true-myth.md',
  'purify-ts': 'docs/porting/purify.md',
  'ts-results-es': 'docs/porting/ts-results-es.md',
};

export const RULES = 'What compiles, and then behaves differently';
export const SHARED = 'Names that many share';

/** The source of the helpers that the main page offers. */
export const HELPERS = blocksOf(MAIN).find(({ code }) => code.includes('firstOk')).code;

const proseOf = (path) => readFileSync(path, 'utf8').replace(/```.*?```/gs, '');

/** The text on each library, and that under each heading of the main page, without the examples. */
export const SECTIONS = Object.fromEntries([
  ...Object.entries(OWN_PAGES).map(([library, path]) => [library, proseOf(path)]),
  ...[MAIN, 'docs/porting/others.md', 'docs/porting/smaller-packages.md']
    .flatMap((path) => proseOf(path).split('\n## ').slice(1))
    .map((text) => [text.split('\n')[0], text]),
]);

export const codeIn = (text) => (text.match(/`.*?`/g) ?? []).map((code) => code.slice(1, -1));

const cellsOf = (line) =>
  line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim());

/** The rows of the tables under `title` that have the columns "Theirs" and "Ours". */
export function rowsOf(title) {
  const isTableTested = !SECTIONS[title].includes('This table is not tested.');
  return (SECTIONS[title].match(/(?:^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [head, , ...rows] = table.trim().split('\n').map(cellsOf);
    if (!head.includes('Theirs')) return [];
    return rows.map((cells) => {
      const [theirs, ours, note = ''] = ['Theirs', 'Ours', 'Note'].map(
        (name) => cells[head.indexOf(name)],
      );
      return { theirs, ours, isTested: isTableTested && !note.startsWith('Not tested') };
    });
  });
}

/** The text under `title` without its tables, on one line. */
export const sentencesOf = (title) => SECTIONS[title].replace(/^\|.*/gm, '').replace(/\s+/g, ' ');

/** The members in the sentences under `title` that begin with "There is nothing like". */
export const lackingIn = (title) =>
  (sentencesOf(title).match(/There is nothing like.*?\. /g) ?? []).flatMap(codeIn);
