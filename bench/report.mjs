// Turns results into Markdown, and puts that into the manual.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { LIBRARIES } from './speed.mjs';
import { WORKLOADS } from './workloads.mjs';

const PAGE = 'docs/performance.md';

const whole = (n) => Math.round(n).toLocaleString('en-US');
const fixed = (n) => n.toFixed(n < 10 ? 2 : 0);
const spread = ({ low, high }, print) => `(${print(low)}–${print(high)})`;

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

export function targetTable(speeds) {
  const rows = Object.entries(speeds).map(([workload, { fastest, results }]) => {
    const { title, target } = WORKLOADS[workload];
    const { ns, ratio } = results.mayhap;
    const verdict = target && `${target.toFixed(1)}, ${ratio <= target ? 'met' : 'missed'}`;
    const ours = `**${fixed(ratio)}** ${spread(results.mayhap, fixed)}`;
    return [title, ours, fastest, verdict ?? 'none', whole(ns)];
  });
  return table(['Workload', 'mayhap', 'Fastest peer', 'Target', 'ns per item'], rows);
}

export function speedTable(speeds) {
  const cell = (library, { fastest, results: { [library]: result } }) => {
    if (library === fastest) return '1';
    return result ? `${fixed(result.ratio)} ${spread(result, fixed)}` : '';
  };
  const rows = [...new Set(['mayhap', 'plain', ...LIBRARIES])].map((library) => [
    library,
    ...Object.values(speeds).map((speed) => cell(library, speed)),
  ]);
  return table(['Library', ...Object.keys(speeds)], rows);
}

export function sizeTable(sizes) {
  const rows = sizes.toSorted((a, b) => a[1] - b[1]).map(([name, bytes]) => [name, whole(bytes)]);
  return table(['Application', 'Bytes'], rows);
}

export function growthTable(growth) {
  const cell = (result) => `${whole(result.ns)} ${spread(result, whole)}`;
  const rows = growth.map(([name, sizes]) => [`\`${name}\``, ...sizes.map(cell)]);
  return table(['ns per item', '10,000', '100,000', '1,000,000'], rows);
}

export function compilerTable(results) {
  const rows = results.map((r) => [r.library, whole(r.instantiations), `${fixed(r.seconds)} s`]);
  return table(['Library', 'Instantiations', 'Check time'], rows);
}

/** Replaces what stands between `<!-- name -->` and `<!-- end -->`, and prints it. */
export async function publish(name, markdown) {
  const tidy = async (text) => format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE });
  console.log(`\n${name}\n\n${await tidy(markdown)}`);

  const page = readFileSync(PAGE, 'utf8');
  const place = new RegExp(`(?<=<!-- ${name} -->).*?(?=<!-- end -->)`, 's');
  if (!place.test(page)) throw new Error(`${PAGE} has no place marked <!-- ${name} -->`);
  writeFileSync(PAGE, await tidy(page.replace(place, () => `\n\n${markdown}\n\n`)));
}
