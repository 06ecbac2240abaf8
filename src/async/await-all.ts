import { isThenable } from '../support/protocols.js';

/** As `Promise.all`, which in Node 20 throws a RangeError past two million items. */
export function awaitAll(items: Iterable<unknown>): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    const results: unknown[] = [];
    let pending = 0;
    for (const item of items) {
      const index = results.push(item) - 1;
      if (!isThenable(item)) continue;
      pending++;
      Promise.resolve(item).then((result) => {
        results[index] = result;
        if (--pending === 0) resolve(results);
      }, reject);
    }
    if (pending === 0) resolve(results);
  });
}
