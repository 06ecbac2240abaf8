// The process of one library and workload. For each line of input it takes a short sample, and
// answers with a line of JSON.
import { createInterface } from 'node:readline';
import { do_not_optimize, measure } from 'mitata';
import { WORKLOADS } from './workloads.mjs';

const [file, workload] = process.argv.slice(2);
const parts = await import(file);
const run = WORKLOADS[workload].prepare(parts[workload]);

const timed = run() instanceof Promise ? run : () => do_not_optimize(run());

for await (const ms of createInterface({ input: process.stdin })) {
  const options = { min_cpu_time: ms * 1e6, min_samples: 3, batch_threshold: 0, gc: false };
  const { p50 } = await measure(timed, options);
  console.log(JSON.stringify({ ns: p50, checksum: await run() }));
}
