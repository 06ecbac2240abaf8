// Reads the two pages on migration.
import { readFileSync } from 'node:fs';
import { blocksOf } from '../../docs/extract.js';

const PAGES = ['docs/migration.md', 'docs/smaller-packages.md'];

export const RULES = 'What compiles, and then behaves differently';
export const SHARED = 'Names that many share';

/** The source of the helper that the page offers for `Result.any`. */
export const FIRST_OK = blocksOf(PAGES[0]).find(({ code }) => code.includes('firstOk')).code;

const SECTIONS = PAGES.flatMap((path) =>
  readFileSync(path, 'utf8')
    .replace(/```.*?```/gs, '')
    .split('\n## '),
);

/** The text under the heading `title`, without its examples. */
export const sectionOf = (title) => SECTIONS.find((text) => text.startsWith(`${title}\n`));

/** The code in one column of the table under `title`: 0 is theirs, and 1 is ours. */
export const codeIn = (title, column) =>
  [...sectionOf(title).matchAll(/^\| (.*?) \| (.*)/gm)]
    .flatMap((row) => row[column + 1].match(/`.*?`/g) ?? [])
    .map((code) => code.slice(1, -1));
