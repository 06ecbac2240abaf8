// The ways in which the chains gather many outcomes into one.
//
// The three that start with `all` get work that has started already, and wait for all of it. They
// differ in what they give if something is missing. `eachUntilErr` starts the work itself, and so it
// can leave the rest undone.
import { requireOption } from '../option/guard.js';
import { none, some, type Option } from '../option/option.js';
import { allErrorsOrValues, firstErrOrValues, split } from '../result/collect.js';
import type { Result } from '../result/public.js';
import { ok, requireResult } from '../result/result.js';
import { takeApart } from '../support/collection.js';
import { requireFunction } from '../support/errors.js';
import { awaitAll } from './await-all.js';
import { concurrencyOf, runPaced } from './pace.js';

type Outcome = Result<unknown, unknown>;
export type ItemCallback = (item: unknown, index: number) => unknown;

/** For `AsyncOption.all` and `zip`: all the values, or None. */
export function allOrNone(options: unknown, method: string): Promise<Option<unknown>> {
  const mend = 'Wrap a plain value or its promise with AsyncOption.fromNullable';
  return allOrFirstStop(options, method, (item) => requireOption(item, method, mend), some, none);
}

/** For `AsyncResult.all`: all the values, or the first Err by position. */
export function allOrFirstErr(results: unknown): Promise<Outcome> {
  const method = 'AsyncResult.all';
  return allOrFirstStop(results, method, checkFor(method), ok, (failure) => failure);
}

/** For `AsyncResult.accumulate`: all the values, or all the errors. */
export async function allOrEveryErr(results: unknown): Promise<Outcome> {
  const method = 'AsyncResult.accumulate';
  const [items, rebuild] = takeApart(results, method);
  return allErrorsOrValues(split(await awaitAll(items), checkFor(method)), rebuild);
}

/** For `AsyncResult.traverse`: runs `step` for each item, and starts no more after an Err. */
export async function eachUntilErr(
  items: unknown,
  step: ItemCallback,
  options: unknown,
): Promise<Outcome> {
  const method = 'AsyncResult.traverse';
  requireFunction(step, method);
  const concurrency = concurrencyOf(options, method);
  return firstErrOrValues(
    await runPaced(method, items, step, concurrency, checkFor(method)),
    method,
  );
}

/**
 * The walk behind the first two. `check` refuses what is no Option or Result. It gives `halt` of the
 * first None or Err, or else `wrap` of the values in the shape of the collection.
 */
async function allOrFirstStop<O extends { readonly kind: string; readonly value?: unknown }>(
  outcomes: unknown,
  method: string,
  check: (item: unknown) => O,
  wrap: (values: object) => O,
  halt: (stop: O) => O,
): Promise<O> {
  const [items, rebuild] = takeApart(outcomes, method);
  const settled = await awaitAll(items);
  let stop: O | undefined;
  // Each value takes the place of its outcome. Items after a stop are still checked.
  for (let index = 0; index < settled.length; index++) {
    const outcome = check(settled[index]);
    if (stop) continue;
    if (outcome.kind === 'some' || outcome.kind === 'ok') settled[index] = outcome.value;
    else stop = outcome;
  }
  return stop ? halt(stop) : wrap(rebuild(settled));
}

const checkFor = (method: string) => (item: unknown) =>
  requireResult(
    item,
    method,
    'Wrap a plain value with ok, or a promise of one with AsyncResult.try',
  );
