// Turns results into Markdown, and puts that into the manual.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { LIBRARIES } from './speed.mjs';
import { WORKLOADS } from './workloads.mjs';

const PAGE = 'docs/performance.md';

export const whole = (n) => Math.round(n).toLocaleString('en-US');
const fixed = (n) => n.toFixed(n < 10 ? 2 : 0);
const spread = ({ low, high }, print) => `(${print(low)}–${print(high)})`;

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const runtimesOf = (runs) => runs.map(([runtime]) => runtime);

/** Two copies of the same code differ by up to 4%. */
const NOISE = 0.05;

/** A ratio shows no difference if it is that close to 1, or if its repeats fall on both sides of 1. */
const verdict = ({ ratio, low, high }) =>
  Math.abs(ratio - 1) < NOISE || (low < 1 && high > 1) ? 'level' : fixed(ratio);

/** Our time against the fastest peer's. `runs` holds a runtime's name and its speeds. */
export function peerTable(runs) {
  const rows = Object.entries(WORKLOADS).map(([name, { title }]) => [
    title,
    runs[0][1][name].peers,
    ...runs.map(([, { [name]: speed }]) => `${verdict(speed.results.mayhap)} (${speed.fastest})`),
  ]);
  return table(['Against the fastest peer', 'Peers', ...runtimesOf(runs)], rows);
}

/** Our time against that of plain syntax, as written and, where that applies, compiled. */
export function plainTable(runs) {
  const rows = Object.entries(WORKLOADS).flatMap(([name, { title, compiles }]) =>
    (compiles ? ['mayhap', 'compiled'] : ['mayhap']).map((library) => [
      library === 'compiled' ? `${title}, compiled` : title,
      ...runs.map(([, speeds]) => verdict(speeds[name].results[library].toPlain)),
    ]),
  );
  return table(['Against plain syntax and `await`', ...runtimesOf(runs)], rows);
}

/** Every library in every workload, with the spread of the repeats. */
export function speedTable(speeds) {
  const cell = (library, { fastest, results: { [library]: result } }) => {
    if (library === fastest) return `1 = ${whole(result.ns)} ns`;
    return result ? `${fixed(result.ratio)} ${spread(result, fixed)}` : '';
  };
  const rows = [...new Set(['mayhap', 'compiled', 'plain', ...LIBRARIES])].map((library) => [
    library,
    ...Object.values(speeds).map((speed) => cell(library, speed)),
  ]);
  return table(['Library', ...Object.keys(speeds)], rows);
}

export function sizeTable(sizes) {
  const rows = sizes.toSorted((a, b) => a[1] - b[1]).map(([name, bytes]) => [name, whole(bytes)]);
  return table(['Bundle', 'Bytes'], rows);
}

/** `columns` holds a title and the time of each entry. The first column orders the rows. */
export function loadTable(columns) {
  const [[, first]] = columns;
  const rows = Object.keys(first)
    .toSorted((a, b) => first[a] - first[b])
    .map((entry) => [`\`${entry}\``, ...columns.map(([, times]) => times[entry].toFixed(1))]);
  return table(['ms to load', ...columns.map(([title]) => title)], rows);
}

export function growthTable(growth, head = ['ns per item', '10,000', '100,000', '1,000,000']) {
  const cell = (result) => `${whole(result.ns)} ${spread(result, whole)}`;
  const rows = growth.map(([name, sizes]) => [`\`${name}\``, ...sizes.map(cell)]);
  return table(head, rows);
}

export function compilerTable(results) {
  const rows = results.map((r) => [r.library, whole(r.instantiations), `${fixed(r.seconds)} s`]);
  return table(['Library', 'Instantiations', 'Check time'], rows);
}

const tidy = async (text) => format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE });

export async function print(name, markdown) {
  console.log(`\n${name}\n\n${await tidy(markdown)}`);
}

/** Replaces what stands between `<!-- name -->` and `<!-- end -->`, and prints it. */
export async function publish(name, markdown) {
  await print(name, markdown);
  const page = readFileSync(PAGE, 'utf8');
  const place = new RegExp(`(?<=<!-- ${name} -->).*?(?=<!-- end -->)`, 's');
  if (!place.test(page)) throw new Error(`${PAGE} has no place marked <!-- ${name} -->`);
  writeFileSync(PAGE, await tidy(page.replace(place, () => `\n\n${markdown}\n\n`)));
}
