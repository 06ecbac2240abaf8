// Measures `toPlain` on rows in the way that the first argument names, and prints that as JSON.
import { Option } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import { do_not_optimize, measure } from 'mitata';
import { median } from './median.mjs';

const LENGTHS = [1e3, 1e4, 1e5, 1e6];

function rowsOf(length, wrap = Option.fromNullable) {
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

  return Array.from({ length }, (_, id) => row(id));
}

/** The mean, so that garbage collection counts at every length. */
async function nsPerRow(call, rows) {
  const options = { min_cpu_time: 2e8, min_samples: 1, warmup_samples: 0, gc: false };
  return (await measure(() => do_not_optimize(call(rows)), options)).avg / rows.length;
}

async function repeat(count, take) {
  const values = [];
  while (values.length < count) values.push(await take());
  return { middle: median(values), low: Math.min(...values), high: Math.max(...values) };
}

async function atEachLength(call, wrap) {
  const results = [];
  for (const length of LENGTHS) {
    const rows = rowsOf(length, wrap);
    const { middle, ...range } = await repeat(5, () => nsPerRow(call, rows));
    results.push({ ns: middle, ...range });
  }
  return results;
}

const WAYS = {
  toPlain: () => atEachLength(toPlain),
  /** It gets the same rows with bare values. */
  structuredClone: () => atEachLength(structuredClone, (value) => value),
  /** For a process with a small heap, which ends in an error if the rows do not fit. */
  once: () => toPlain(rowsOf(1e6)).length,
};

console.log(JSON.stringify(await WAYS[process.argv[2]]()));
