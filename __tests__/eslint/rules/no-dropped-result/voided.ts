/** Makes a case that is reported as `id`, with the suggestion to put `void` before each marked node. */
export const voided = (id) => (code) => [
  code,
  id,
  ...[...code.matchAll(/«(.*?)»/g)].map(({ 0: marked, 1: node, index }) =>
    `${code.slice(0, index)}void ${node}${code.slice(index + marked.length)}`.replace(/[«»]/g, ''),
  ),
];
