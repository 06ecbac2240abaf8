// Prints, as JSON, the nanoseconds per row of `toPlain` or of `structuredClone` at each length.
import { Option } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import { do_not_optimize, measure } from 'mitata';
import { median } from './median.mjs';

const LENGTHS = [1e3, 1e4, 1e5, 1e6];

/** `structuredClone` gets the same rows with bare values. */
const [call, wrap] =
  process.argv[2] === 'toPlain' ? [toPlain, Option.fromNullable] : [structuredClone, (x) => x];

const row = (id) => ({
  id,
  login: `user${id}`,
  email: `user${id}@example.com`,
  role: 'member',
  score: id / 4,
  visits: id % 100,
  isActive: id % 2 === 0,
  nickname: wrap(id % 4 ? `nick${id}` : null),
  age: wrap(id % 3 ? id % 90 : null),
  isVerified: wrap(id % 5 ? true : null),
});

const results = [];
for (const length of LENGTHS) {
  const rows = Array.from({ length }, (_, id) => row(id));
  const times = [];
  while (times.length < 5) {
    const options = { min_cpu_time: 2e8, min_samples: 1, warmup_samples: 0, gc: false };
    // The mean, so that garbage collection counts at every length.
    times.push((await measure(() => do_not_optimize(call(rows)), options)).avg / length);
  }
  results.push({ ns: median(times), low: Math.min(...times), high: Math.max(...times) });
}
console.log(JSON.stringify(results));
