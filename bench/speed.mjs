// Times a workload in every library that has it. The processes take short turns, one at a time, so
// that whatever else slows the machine down falls on all of them alike.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { WITH_OPTIONS, WITH_RESULTS, writeApplication } from './application.mjs';
import { compile } from './compile.mjs';
import { DIALECTS } from './dialects.mjs';
import { median } from './median.mjs';
import { RESULT_DIALECTS, writeResultChain } from './result-dialects.mjs';
import { COUNT, seededRandom, WORKLOADS } from './workloads.mjs';

/** The warm-up lets the heap reach its size: the first touch of a page can cost more than the work. */
export const METHOD = { repeats: 5, turns: 11, turnMs: 10, warmUpMs: [400, 50] };

export const LIBRARIES = readdirSync(join(import.meta.dirname, 'libraries'))
  .map((file) => file.replace(/\.mjs$/, ''))
  .sort((a, b) => a.localeCompare(b));

export const isPeer = (library) => !['mayhap', 'compiled', 'plain'].includes(library);

const sourceOf = (library) => join(import.meta.dirname, 'libraries', `${library}.mjs`);

function generate(name, code) {
  const file = join(import.meta.dirname, '../reports', `${name}.mjs`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
  return file;
}

/** The workloads whose code is written for each library: the dialects, and what writes one's part. */
const WRITTEN = {
  application: [
    DIALECTS,
    (dialect) => writeApplication('application', WITH_OPTIONS, dialect, seededRandom()),
  ],
  resultApplication: [
    RESULT_DIALECTS,
    (dialect) => writeApplication('resultApplication', WITH_RESULTS, dialect, seededRandom()),
  ],
  resultChain: [RESULT_DIALECTS, writeResultChain],
};

/** For each library that has the workload, the file that exports its part. */
export async function filesOf(workload) {
  const files = {};
  const [dialects, write] = WRITTEN[workload] ?? [];
  for (const name of LIBRARIES) {
    if (dialects?.[name]) files[name] = generate(`${workload}-${name}`, write(dialects[name]));
    else if (workload in (await import(sourceOf(name)))) files[name] = sourceOf(name);
  }
  if (!WORKLOADS[workload].compiles) return files;
  return { ...files, compiled: generate('compiled', compile(readFileSync(files.mayhap, 'utf8'))) };
}

/** Cores differ in speed from moment to moment, so where `taskset` works all processes share one. */
const pin = ['-c', String(availableParallelism() - 1)];
export const PINNED = spawnSync('taskset', [...pin, 'true']).status === 0;
export const onOneCore = (line) => (PINNED ? ['taskset', ...pin, ...line] : line);

function start(runtime, file, workload) {
  const line = [runtime, join(import.meta.dirname, 'time.mjs'), file, workload];
  const [command, ...args] = onOneCore(line);
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const closed = once(child, 'close');
  return {
    async sample(ms) {
      child.stdin.write(`${ms}\n`);
      const { done, value } = await answers.next();
      if (done) throw new Error(`${file} failed in the workload ${workload}`);
      return JSON.parse(value);
    },
    stop: () => (child.stdin.end(), closed),
  };
}

/** One repeat, in new processes: for each library, its nanoseconds per item in each turn. */
export async function repeat(runtime, files, workload) {
  const libraries = Object.keys(files);
  const processes = new Map(libraries.map((name) => [name, start(runtime, files[name], workload)]));
  const times = Object.fromEntries(libraries.map((name) => [name, []]));
  const checksums = new Map();
  try {
    const { warmUpMs = METHOD.warmUpMs } = WORKLOADS[workload];
    for (const ms of warmUpMs) for (const { sample } of processes.values()) await sample(ms);
    for (let turn = 0; turn < METHOD.turns; turn++) {
      for (const name of turn % 2 ? libraries.toReversed() : libraries) {
        const { ns, checksum } = await processes.get(name).sample(METHOD.turnMs);
        times[name].push(ns / COUNT);
        checksums.set(checksum, name);
      }
    }
  } finally {
    await Promise.all([...processes.values()].map(({ stop }) => stop()));
  }
  if (checksums.size > 1) {
    throw new Error(`The checksums of ${workload} differ: ${JSON.stringify([...checksums])}`);
  }
  return times;
}

/** Gives each library's time per item, its ratio to the fastest peer, and that to plain syntax. */
export async function measureSpeed(runtime, workload, onRepeat) {
  const files = await filesOf(workload);
  const libraries = Object.keys(files);
  const repeats = [];
  while (repeats.length < METHOD.repeats) {
    repeats.push(await repeat(runtime, files, workload));
    onRepeat();
  }

  /** One for each repeat: the median, over its turns, of `name` against `base` in the same turn. */
  const ratios = (name, base) =>
    repeats.map((times) => median(times[name].map((ns, turn) => ns / times[base][turn])));
  const peers = libraries.filter(isPeer);
  const worst = (name) => Math.max(...peers.map((peer) => median(ratios(name, peer))));
  const [fastest] = peers.toSorted((a, b) => worst(a) - worst(b));

  /** The median of the repeats, and their range without the lowest and the highest. */
  const middle = (all) => {
    const sorted = all.toSorted((a, b) => a - b);
    return { ratio: median(all), low: sorted[1], high: sorted.at(-2) };
  };
  const summary = (name) => ({
    ns: median(repeats.flatMap((times) => times[name])),
    toPlain: middle(ratios(name, 'plain')),
    ...middle(ratios(name, fastest)),
  });
  return {
    fastest,
    peers: peers.length,
    results: Object.fromEntries(libraries.map((name) => [name, summary(name)])),
  };
}
