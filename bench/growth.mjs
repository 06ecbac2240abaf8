// Prints, as JSON, the nanoseconds per item of one function at each size. Every size works through
// the same million Options, cut into arrays of that size, so that none has the cache to itself.
import { AsyncOption, AsyncResult, ok, Option, Result, some } from 'mayhap';
import { do_not_optimize, measure } from 'mitata';
import pMap from 'p-map';
import { median } from './median.mjs';

const TOTAL = 1e6;
const SIZES = [1e4, 1e5, 1e6];

const name = process.argv[2];
const call = {
  'Option.all': Option.all,
  'Option.traverse': (options) => Option.traverse(options, (option) => option),
  'Option.values': Option.values,
  'AsyncOption.all': AsyncOption.all,
  'AsyncResult.all': AsyncResult.all,
  'Result.accumulate': Result.accumulate,
  'Result.traverse': (results) => Result.traverse(results, (result) => result),
  'AsyncResult.accumulate': AsyncResult.accumulate,
  // Both get the places of the promises, because `p-map` would wait for an item that is one.
  'AsyncResult.traverse': (list) =>
    AsyncResult.traverse(list.keys(), (n) => list[n], { concurrency: 8 }),
  'p-map': (list) => pMap(list.keys(), (n) => list[n], { concurrency: 8 }),
  'Array#map': (options) => options.map((option) => option.value),
  'Promise.all': (promises) => Promise.all(promises),
}[name];

const wrap = name.includes('Result') ? ok : some;
const make = /Async|Promise|p-map/.test(name) ? async (n) => wrap(n) : wrap;
const items = Array.from({ length: TOTAL }, (_, n) => make(n));
const times = SIZES.map(() => []);

for (let repeat = 0; repeat < 5; repeat++) {
  for (const [index, size] of SIZES.entries()) {
    const arrays = Array.from({ length: TOTAL / size }, (_, n) =>
      items.slice(n * size, (n + 1) * size),
    );
    const run = async () => {
      for (const array of arrays) do_not_optimize(await call(array));
    };
    const { p50 } = await measure(run, {
      min_cpu_time: 1e8,
      min_samples: 1,
      warmup_samples: 0,
      gc: false,
    });
    times[index].push(p50 / TOTAL);
  }
}
const summary = (all) => ({ ns: median(all), low: Math.min(...all), high: Math.max(...all) });
console.log(JSON.stringify(times.map(summary)));
