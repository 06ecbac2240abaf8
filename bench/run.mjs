// Measures the parts named as arguments, or all, and writes the results into docs/performance.md.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, type } from 'node:os';
import { drawChart } from './chart.mjs';
import { measureCompiler } from './compiler.mjs';
import * as report from './report.mjs';
import { bundle, CHAINS, IS_PRESENT } from './size.mjs';
import { isPeer, LIBRARIES, measureSpeed, METHOD, PINNED } from './speed.mjs';
import { WORKLOADS } from './workloads.mjs';

const RUNTIMES = {
  node20: ['Node', 'matrix/node_modules/node20/bin/node'],
  node24: ['Node', 'matrix/node_modules/node24/bin/node'],
  bun: ['Bun', 'matrix/node_modules/.bin/bun'],
};
const PACKAGES = { Boxed: '@bloodyowl/boxed', Effect: 'effect' };
const GROWING = ['all', 'traverse', 'values'].map((name) => `Option.${name}`);

const output = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();
const node = (...args) => JSON.parse(output(process.execPath, ...args));
const progress = (text) => process.stderr.write(text);

function versionOf(name) {
  const manifest = readFileSync(`node_modules/${PACKAGES[name] ?? name}/package.json`, 'utf8');
  return `${name} ${JSON.parse(manifest).version}`;
}

async function speed(key) {
  const [name, path] = RUNTIMES[key];
  if (!existsSync(path)) execFileSync('npm', ['ci', '--prefix', 'matrix'], { stdio: 'inherit' });
  const runtime = `${name} ${output(path, '--version').replace('v', '')}`;

  const speeds = {};
  for (const workload of Object.keys(WORKLOADS)) {
    progress(`${runtime}, ${workload} `);
    speeds[workload] = await measureSpeed(path, workload, () => progress('.'));
    progress('\n');
  }
  await report.publish(key, `${runtime}:\n\n${report.speedTable(speeds)}`);
  if (key !== 'node20') return;

  writeFileSync('docs/speed.svg', drawChart(runtime, speeds));
  await report.publish('targets', report.targetTable(speeds));
  const peers = LIBRARIES.filter(isPeer);
  await report.publish(
    'machine',
    `Measured on ${type()} with ${cpus().length} cores of ${cpus()[0].model}, ` +
      `${PINNED ? 'pinned to one' : 'unpinned'}, in ${METHOD.repeats} repeats of ${METHOD.turns} ` +
      `turns of ${METHOD.turnMs} ms. The peers are ${peers.map(versionOf).join(', ')}.`,
  );
}

const PARTS = {
  ...Object.fromEntries(Object.keys(RUNTIMES).map((key) => [key, () => speed(key)])),
  async size() {
    const applications = [...Object.entries(CHAINS), ['mayhap, `isPresent` alone', IS_PRESENT]];
    const sizes = applications.map(([name, code]) => [name, bundle(code).bytes]);
    const heap = `A Some takes ${node('--expose-gc', 'bench/heap.mjs')} bytes of heap on Node.`;
    await report.publish('size', `${report.sizeTable(sizes)}\n\n${heap}`);
  },
  async growth() {
    const growth = [...GROWING, 'Array#map', 'AsyncOption.all', 'Promise.all'].map((name) => {
      progress(`Growth of ${name}\n`);
      return [name, node('bench/growth.mjs', name)];
    });
    await report.publish('growth', report.growthTable(growth));
  },
  async compiler() {
    progress('Compiling\n');
    const table = report.compilerTable(measureCompiler());
    await report.publish('compiler', `With ${versionOf('typescript')}:\n\n${table}`);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) throw new Error(`There is no part ${unknown}. Choose from ${Object.keys(PARTS)}.`);
for (const part of chosen) await PARTS[part]();
