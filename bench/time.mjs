// Times one workload of one library, in this process alone, and prints the result as JSON.
import { do_not_optimize, measure } from 'mitata';
import { WORKLOADS } from './workloads.mjs';

const [library, workload] = process.argv.slice(2);
const parts = await import(`./libraries/${library}.mjs`);
const run = WORKLOADS[workload].prepare(parts[workload]);

const first = run();
const timed = first instanceof Promise ? run : () => do_not_optimize(run());
const sample = (ms) => measure(timed, { min_cpu_time: ms * 1e6, batch_threshold: 0 });

await sample(100); // lets the optimiser settle
const { p50 } = await sample(200);
console.log(JSON.stringify({ ns: p50, checksums: [await first, await run()] }));
