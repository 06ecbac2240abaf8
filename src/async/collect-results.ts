// The walks of AsyncResult over many Results.
import { allErrorsOrValues, split } from '../result/collect.js';
import type { Result } from '../result/public.js';
import { ok, requireResult, ResultBase } from '../result/result.js';
import { takeApart } from '../support/collection.js';
import { requireFunction } from '../support/errors.js';
import { combine } from './all.js';
import { awaitAll } from './await-all.js';
import { concurrencyOf, runPaced } from './pace.js';

type Outcome = Result<unknown, unknown>;
export type Step = (item: unknown, index: number) => unknown;

const checkFor = (method: string) => (item: unknown) =>
  requireResult(
    item,
    method,
    'Wrap a plain value with ok, or a promise of one with AsyncResult.try',
  );

export function allOf(results: unknown): Promise<Outcome> {
  const method = 'AsyncResult.all';
  return combine(results, method, checkFor(method), ok, (failure) => failure);
}

export async function accumulateAll(results: unknown): Promise<Outcome> {
  const method = 'AsyncResult.accumulate';
  const [items, rebuild] = takeApart(results, method);
  return allErrorsOrValues(split(await awaitAll(items), checkFor(method)), rebuild);
}

export async function traverseAll(items: unknown, step: Step, options: unknown): Promise<Outcome> {
  const method = 'AsyncResult.traverse';
  requireFunction(step, method);
  const concurrency = concurrencyOf(options, method);
  return ResultBase.all(await runPaced(method, items, step, concurrency, checkFor(method)));
}
