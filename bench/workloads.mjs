// What each workload does. A library supplies only its own part, under the workload's name.

export const COUNT = 4096;

/** The same numbers in every process: a linear congruential generator with a fixed seed. */
export function seededRandom() {
  let state = 2026;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

function seeded(make) {
  const random = seededRandom();
  const maybe = (chance, value) => (random() >= chance ? value : random() < 0.5 ? null : undefined);
  return Array.from({ length: COUNT }, (_, index) =>
    make(maybe, 1 + Math.floor(random() * 1000), index),
  );
}

const numbers = () => seeded((maybe, n) => maybe(0.25, n));

function sum(items, fn) {
  let total = 0;
  for (let index = 0; index < items.length; index++) total += fn(items[index], index);
  return total;
}

/**
 * `prepare` takes the library's part, and gives the function to time, which returns a checksum.
 * `speed.mjs` writes the parts of some workloads, and the others are in `libraries`.
 * Where `compiles` is set, our part is also timed after `mayhap/babel` has compiled it.
 */
export const WORKLOADS = {
  application: {
    title: 'Application with Options',
    warmUpMs: [2000, 50], // The engine has hundreds of functions to optimise.
    prepare({ sites, takeSeen }) {
      const inputs = seeded((_, n) => n);
      const visit = (n, index) => {
        const result = sites[index % sites.length](n);
        return typeof result === 'number' ? Math.floor(result) : result ? 1 : 0;
      };
      return () => sum(inputs, visit) + takeSeen();
    },
  },
  chain: {
    title: 'Five-step chain on numbers',
    compiles: true,
    prepare(chain) {
      const inputs = numbers();
      return () => sum(inputs, chain);
    },
  },
  nested: {
    title: 'Three nullable levels',
    compiles: true,
    prepare(zipOf) {
      const users = seeded((maybe, n) =>
        maybe(0.09, { address: maybe(0.09, { zip: maybe(0.09, n) }) }),
      );
      return () => sum(users, zipOf);
    },
  },
  store: {
    title: 'Store 4,096, then read',
    prepare({ wrap, read }) {
      const inputs = numbers();
      return () => sum(inputs.map(wrap), read);
    },
  },
  all: {
    title: '`all` over 4,096',
    // All present, or the first None would end it after a few items.
    prepare({ wrap, all }) {
      const options = seeded((_, n) => n).map(wrap);
      return () => {
        const values = all(options);
        return values.length + values[0] + values[COUNT - 1];
      };
    },
  },
  gen: {
    title: 'Generator with two binds',
    prepare({ wrap, add }) {
      const options = numbers().map(wrap);
      return () => sum(options, (option, index) => add(option, options[(index + 1) % COUNT]));
    },
  },
  promised: {
    title: 'Async chain',
    prepare({ wrap, chain }) {
      const promises = numbers().map(async (n) => wrap(n));
      return async () => {
        let total = 0;
        for (const promise of promises) total += await chain(promise);
        return total;
      };
    },
  },
  resultApplication: {
    title: 'Application with Results',
    warmUpMs: [2000, 50],
    prepare: (parts) => WORKLOADS.application.prepare(parts),
  },
  resultChain: {
    title: 'Four-step Result chain',
    prepare: (chain) => WORKLOADS.chain.prepare(chain),
  },
  resultGen: {
    title: 'Result generator with two binds',
    prepare: (parts) => WORKLOADS.gen.prepare(parts),
  },
  resultPromised: {
    title: 'Async Result chain',
    prepare: (parts) => WORKLOADS.promised.prepare(parts),
  },
};
