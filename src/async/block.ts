import { stopOf, type Body, type SignalCheck } from '../support/block.js';
import { misuse, requireFunction } from '../support/errors.js';
import type { Probed } from '../support/protocols.js';

/**
 * As `runBlock`, but it makes the block itself, and waits for each step.
 *
 * It takes `body` and `args`, and not `() => body(...args)`, because the minifier of webpack 5.114
 * moves that closure out of their scope.
 */
export async function runAsyncBlock(
  method: string,
  check: SignalCheck,
  body: Body,
  args: unknown[],
): Promise<unknown> {
  requireFunction(body, method);
  const block = body(...(args as never[])) as AsyncGenerator;
  if (typeof (block as unknown as Probed)?.return !== 'function') {
    misuse(method, 'a generator', block, 'Use async function*');
  }
  let step = await block.next();
  if (step.done) return step.value as unknown;

  const yielded = [step.value];
  while (!(step = await block.return(undefined)).done) yielded.push(step.value);
  return stopOf(method, check, yielded);
}
