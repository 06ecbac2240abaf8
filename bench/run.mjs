// Measures the parts named as arguments, or all, and writes the results into docs/performance.md.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, type } from 'node:os';
import { NODES } from '../matrix/nodes.mjs';
import { drawChart } from './chart.mjs';
import { compile } from './compile.mjs';
import { measureCompiler } from './compiler.mjs';
import { LOAD_REPEATS, measureLoad } from './load.mjs';
import { LINT_CHAINS, measureBabel, measureLint } from './plugins.mjs';
import * as report from './report.mjs';
import { bundle, CHAINS, IS_PRESENT, RESULT_CHAINS } from './size.mjs';
import { isPeer, LIBRARIES, measureSpeed, METHOD, PINNED } from './speed.mjs';
import { WORKLOADS } from './workloads.mjs';

const RUNTIMES = {
  node24: ['Node', NODES[24]],
  node20: ['Node', NODES[20]],
  bun: ['Bun', 'matrix/node_modules/.bin/bun'],
};
const PACKAGES = { Boxed: '@bloodyowl/boxed', Effect: 'effect' };
const GROWING = [
  ...['Option.all', 'Option.traverse', 'Option.values'],
  ...['Result.accumulate', 'Result.traverse', 'Array#map'],
  ...['AsyncOption.all', 'AsyncResult.all', 'AsyncResult.accumulate', 'Promise.all'],
  ...['AsyncResult.traverse', 'p-map'],
];
const CHARTED = ['application', 'resultApplication', 'promised'];

const output = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();
const node = (...args) => JSON.parse(output(RUNTIMES.node24[1], ...args));
const progress = (text) => process.stderr.write(text);

function versionOf(name) {
  const manifest = readFileSync(`node_modules/${PACKAGES[name] ?? name}/package.json`, 'utf8');
  return `${name} ${JSON.parse(manifest).version}`;
}

const titleOf = ([name, path]) => `${name} ${output(path, '--version').replace('v', '')}`;

async function speedOn([name, path]) {
  const runtime = titleOf([name, path]);
  const speeds = {};
  for (const workload of Object.keys(WORKLOADS)) {
    progress(`${runtime}, ${workload} `);
    speeds[workload] = await measureSpeed(path, workload, () => progress('.'));
    progress('\n');
  }
  await report.print(runtime, report.speedTable(speeds));
  return [runtime, speeds];
}

const PARTS = {
  async speed() {
    const runs = [];
    for (const runtime of Object.values(RUNTIMES)) runs.push(await speedOn(runtime));
    const [[runtime, speeds]] = runs;
    const charted = Object.fromEntries(CHARTED.map((name) => [name, speeds[name]]));
    writeFileSync('docs/speed.svg', drawChart(runtime, charted));
    await report.publish('speed', `${report.peerTable(runs)}\n\n${report.plainTable(runs)}`);
    const peers = LIBRARIES.filter(isPeer);
    await report.publish(
      'machine',
      `Measured on ${type()} with ${cpus().length} cores of ${cpus()[0].model}, ` +
        `${PINNED ? 'pinned to one' : 'unpinned'}, in ${METHOD.repeats} repeats of ${METHOD.turns} ` +
        `turns of ${METHOD.turnMs} ms. The peers are ${peers.map(versionOf).join(', ')}.`,
    );
  },
  async size() {
    const sizes = [
      ...Object.entries({ ...CHAINS, ...RESULT_CHAINS }),
      ['mayhap, compiled', compile(CHAINS.mayhap)],
      ['mayhap, `isPresent` alone', IS_PRESENT],
    ].map(([name, code]) => [name, bundle(code).bytes]);
    const heap = `A Some takes ${node('--expose-gc', 'bench/heap.mjs')} bytes of heap on Node.`;
    await report.publish('size', `${report.sizeTable(sizes)}\n\n${heap}`);
  },
  async load() {
    const columns = ['import', 'require'].map((way) => {
      const title = `\`${way}\`, ${titleOf(RUNTIMES.node24)}`;
      progress(`${title}\n`);
      return [title, measureLoad(RUNTIMES.node24[1], way)];
    });
    const method = `Each figure is the median of ${LOAD_REPEATS} processes.`;
    await report.publish('load', `${report.loadTable(columns)}\n\n${method}`);
  },
  async growth() {
    const growth = GROWING.map((name) => {
      progress(`Growth of ${name}\n`);
      return [name, node('bench/growth.mjs', name)];
    });
    await report.print(titleOf(RUNTIMES.node24), report.growthTable(growth));
  },
  async plain() {
    const times = ['toPlain', 'structuredClone'].map((name) => [
      name,
      node('bench/to-plain.mjs', name),
    ]);
    const head = ['ns per row', '1,000', '10,000', '100,000', '1,000,000'];
    const count = node('--max-old-space-size=1024', 'bench/to-plain.mjs', 'once');
    const heap = `${report.whole(count)} rows and their copies fit in a heap of 1 GB.`;
    await report.publish('plain', `${report.growthTable(times, head)}\n\n${heap}`);
  },
  async tools() {
    progress('Compiling\n');
    const checks = measureCompiler();
    await report.print(versionOf('typescript'), report.compilerTable(checks));
    const [lint, babel] = [await measureLint(), measureBabel()];
    const list = (items, text) => new Intl.ListFormat('en-GB').format(items.map(text));
    await report.publish(
      'tools',
      `- \`tsc\` (${versionOf('typescript')}) checks 1,000 five-step chains, each on a type of its own, in ` +
        `${list(checks, ({ library, seconds }) => `${seconds.toFixed(1)} s with ${library}`)}.\n` +
        `- In files of ${list(babel, ({ count }) => report.whole(count))} such chains, Babel takes ` +
        `${list(babel, (run) => report.whole(run.with))} µs per chain with the plugin, and ` +
        `${list(babel, (run) => report.whole(run.without))} µs with none.\n` +
        `- ESLint checks a file of ${LINT_CHAINS} Option chains, ${LINT_CHAINS} Result chains and ${LINT_CHAINS} async chains in ` +
        `${lint.without.toFixed(1)} s of processor time with typescript-eslint's \`recommendedTypeChecked\` rules alone. With all of ` +
        `ours added, it takes ${lint.ratio.toFixed(2)} times as long as that (${lint.low.toFixed(2)} to ${lint.high.toFixed(2)}).`,
    );
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) throw new Error(`There is no part ${unknown}. Choose from ${Object.keys(PARTS)}.`);
if (!existsSync(RUNTIMES.node24[1])) {
  execFileSync('npm', ['ci', '--prefix', 'matrix'], { stdio: 'inherit' });
}
for (const part of chosen) await PARTS[part]();
