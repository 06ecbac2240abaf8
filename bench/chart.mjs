// Draws one runtime's results: a panel for each workload, and in it a bar for each library.
import { WORKLOADS } from './workloads.mjs';

/** One column, as wide as a phone, so that the text is not scaled down there. */
const [WIDTH, LABEL, UNIT, ROW] = [350, 128, 40, 19];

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
  let bottom = 50;
  const panels = Object.entries(speeds).map(([workload, { results }]) => {
    const bars = Object.entries(results).sort(([, a], [, b]) => a.ratio - b.ratio);
    const top = bottom;
    bottom += 42 + bars.length * ROW;
    return `<g transform="translate(0 ${top})">
<text x="10" y="18" font-size="14" font-weight="bold">${WORKLOADS[workload].title}</text>
${bars.map(bar).join('\n')}</g>`;
  });
  const lines = ["Time as a multiple of the fastest peer's,", `on ${runtime}. Shorter is faster.`];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom}" viewBox="0 0 ${WIDTH} ${bottom}" font-family="sans-serif" font-size="12" fill="#1c2024">
<title>${lines.join(' ')}</title>
<rect width="100%" height="100%" fill="#fff"/>
${lines.map((line, index) => `<text x="10" y="${20 + index * 18}" font-size="14">${line}</text>`).join('\n')}
${panels.join('\n')}
</svg>
`;
}
