import { HALT, requireHalt } from '../option/block.js';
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

  let yielded: unknown = HALT;
  for (; !step.done; step = await block.return(undefined)) {
    if (yielded === HALT) yielded = step.value;
  }
  requireHalt(yielded, 'AsyncOption.gen');
  return undefined;
}
