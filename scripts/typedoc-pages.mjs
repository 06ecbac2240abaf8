// Lists the pages of the manual in groups, so that the site's menu is short.
import { basename } from 'node:path';
import { CommentTag } from 'typedoc';

const REFERENCE = 'API reference';

/** The menu, from the top. The pages of `none` stand alone, and the reference holds the entries. */
const GROUPS = {
  none: ['install', 'guide', 'result', 'async'],
  [REFERENCE]: [],
  'In an application': ['errors', 'lint', 'boundaries', 'frameworks', 'testing'],
  Helpers: ['nullable', 'number', 'union'],
  'Speed and size': ['performance', 'babel'],
  'Other libraries': [
    'migration',
    'from-neverthrow',
    'from-true-myth',
    'from-purify',
    'from-ts-results-es',
    'from-others',
    'smaller-packages',
  ],
  'The project': ['design', 'support', 'upgrading', 'contributing'],
};

export function listPages({ options }) {
  const paths = Object.values(GROUPS).flatMap((names) => names.map((name) => `docs/${name}.md`));
  options.setValue('projectDocuments', paths);
  options.setValue('categoryOrder', [...Object.keys(GROUPS), ...options.getValue('categoryOrder')]);
}

/** Puts each page and each entry into its group, and names a page by its heading. */
export function groupPages(project) {
  for (const page of project.documents) {
    page.frontmatter.category = Object.keys(GROUPS).find((group) =>
      GROUPS[group].includes(basename(page.name)),
    );
    page.name = page.content[0].text.match(/^# (.+)/)[1];
  }
  for (const entry of project.children) {
    entry.comment.blockTags.push(new CommentTag('@category', [{ kind: 'text', text: REFERENCE }]));
  }
}

/** TypeDoc sorts a group by file, which would put `mayhap/babel` first. Ids follow `entryPoints`. */
export function orderEntries(project) {
  project.categories.find(({ title }) => title === REFERENCE).children.sort((a, b) => a.id - b.id);
}
