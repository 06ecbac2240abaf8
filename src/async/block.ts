import { requireHalts } from '../option/block.js';
import { misuse } from '../support/errors.js';
import type { Probed } from '../support/protocols.js';

/** The async twin of `runBlock`: each `finally` is awaited on the way out. */
export async function runAsyncBlock(start: () => AsyncGenerator | Generator): Promise<unknown> {
  const block = start();
  if (typeof (block as unknown as Probed)?.return !== 'function') {
    misuse('AsyncOption.gen', 'a generator', block, 'Use async function*');
  }
  let step = await block.next();
  if (step.done) return step.value;

  const yielded = [];
  for (; !step.done; step = await block.return(undefined)) yielded.push(step.value);
  requireHalts(yielded, 'AsyncOption.gen');
  return undefined;
}
