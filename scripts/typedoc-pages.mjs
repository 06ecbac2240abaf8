// Lists the pages of the manual in groups, so that the site's menu is short.
import { basename, join } from 'node:path';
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
    'index',
    'neverthrow',
    'true-myth',
    'purify',
    'ts-results-es',
    'others',
    'smaller-packages',
  ].map((name) => `porting/${name}`),
  'The project': ['design', 'support', '../CHANGELOG', 'contributing'],
};

export function listPages({ options }) {
  const paths = Object.values(GROUPS).flatMap((names) =>
    names.map((name) => join('docs', `${name}.md`)),
  );
  options.setValue('projectDocuments', paths);
  options.setValue('categoryOrder', [...Object.keys(GROUPS), ...options.getValue('categoryOrder')]);
}

/** Puts each page and each entry into its group, and names a page by its heading. */
export function groupPages(project) {
  for (const page of project.documents) {
    page.frontmatter.category = Object.keys(GROUPS).find((group) =>
      GROUPS[group].some((name) => basename(name) === basename(page.name)),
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
