// Runs a step for each item of a list, a few at a time.
import type { Result } from '../result/public.js';
import { requireList } from '../support/collection.js';
import { misuse } from '../support/errors.js';
import { isRecord, isThenable } from '../support/protocols.js';
import { awaitAll } from './await-all.js';

type Outcome = Result<unknown, unknown>;

/** What the workers of one run share. */
interface Run {
  /** No further step may start, because the items have ended or a step has failed. */
  isStopped: boolean;
  /** The iterator has given an item, and has not ended, thrown or been closed since. */
  mustClose: boolean;
  /** The first throw by position. */
  thrown?: { index: number; error: unknown };
}

export function concurrencyOf(options: unknown, method: string): number {
  if (options !== undefined && !isRecord(options)) {
    misuse(method, 'options', options, 'Pass an object, such as { concurrency: 4 }');
  }
  const { concurrency = 1 } = options ?? {};
  return concurrency === Infinity || (Number.isInteger(concurrency) && Number(concurrency) > 0)
    ? Number(concurrency)
    : misuse(method, 'a positive integer or Infinity', concurrency, 'Pass that as concurrency');
}

/**
 * Promises the Results of the steps that were started, in order. After an Err or a throw it starts
 * no more, closes `items`, and waits for those that run. It rejects with the first throw by position.
 */
export async function runPaced(
  method: string,
  items: unknown,
  step: (item: unknown, index: number) => unknown,
  concurrency: number,
  check: (outcome: unknown) => Outcome,
): Promise<Outcome[]> {
  const iterator = requireList(items, method)[Symbol.iterator]();
  const results: Outcome[] = [];
  const run: Run = { isStopped: false, mustClose: false };

  function recordThrow(index: number, error: unknown): void {
    if (!run.thrown || index < run.thrown.index) run.thrown = { index, error };
  }

  function stop(): void {
    run.isStopped = true;
    if (!run.mustClose) return;
    run.mustClose = false;
    try {
      iterator.return?.();
    } catch (error) {
      recordThrow(Infinity, error);
    }
  }

  /** Takes the next item whenever it is free. It never rejects, so all workers are waited for. */
  async function work(): Promise<void> {
    while (!run.isStopped) {
      const index = results.length;
      try {
        // An iterator that has ended or thrown is not closed, as in `for…of`.
        run.mustClose = false;
        const next = iterator.next();
        if (next.done) {
          stop();
          return;
        }
        run.mustClose = true;

        results.length++;
        const outcome = step(next.value, index);
        // An Err that is there at once must stop the next worker before it starts.
        const result = check(isThenable(outcome) ? await outcome : outcome);
        results[index] = result;
        if (result.isErr()) stop();
      } catch (error) {
        recordThrow(index, error);
        stop();
      }
    }
  }

  const workers = [];
  while (!run.isStopped && workers.length < concurrency) workers.push(work());
  await awaitAll(workers);
  if (run.thrown) throw run.thrown.error;
  return results;
}
