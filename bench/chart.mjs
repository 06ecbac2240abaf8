// Draws one runtime's results: a panel for each workload, and in it a bar for each library.
import { WORKLOADS } from './workloads.mjs';

const [PANEL, LABEL, UNIT, ROW] = [420, 135, 55, 18];

/** Longer bars are cut here, so that the close ones can be told apart. */
const LONGEST = 4;

const COLOURS = { mayhap: '#0b6bcb', compiled: '#1a9a5b', plain: '#c9ced6' };
const LABELS = { compiled: 'mayhap, compiled', plain: 'plain syntax' };

function bar([library, { ratio }], row) {
  const y = 30 + row * ROW;
  const width = Math.round(Math.min(ratio, LONGEST) * UNIT);
  const weight = library === 'mayhap' || library === 'compiled' ? 'bold' : 'normal';
  return `<g font-weight="${weight}" transform="translate(${LABEL} ${y})">
<text x="-6" y="11" text-anchor="end">${LABELS[library] ?? library}</text>
<rect width="${width}" height="13" fill="${COLOURS[library] ?? '#7d8794'}"/>
<text x="${width + 5}" y="11">${ratio > LONGEST ? '… ' : ''}${ratio.toFixed(2)}</text></g>`;
}

export function drawChart(runtime, speeds) {
  const bottoms = [45, 45];
  const panels = Object.entries(speeds).map(([workload, { results }]) => {
    const bars = Object.entries(results).sort(([, a], [, b]) => a.ratio - b.ratio);
    const column = bottoms[0] <= bottoms[1] ? 0 : 1;
    const top = bottoms[column];
    bottoms[column] += 45 + bars.length * ROW;
    return `<g transform="translate(${column * PANEL} ${top})">
<text x="16" y="18" font-size="14" font-weight="bold">${WORKLOADS[workload].title.replaceAll('`', '')}</text>
${bars.map(bar).join('\n')}</g>`;
  });
  const title = `Time as a multiple of the fastest peer's, on ${runtime}. Shorter is faster.`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * PANEL} ${Math.max(...bottoms)}" font-family="sans-serif" font-size="12" fill="#1c2024">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="28" font-size="15">${title}</text>
${panels.join('\n')}
</svg>
`;
}
