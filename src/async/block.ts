import { drive, type Block, type Body, type Family } from '../support/block.js';
import { misuse, requireFunction } from '../support/errors.js';
import type { Probed } from '../support/protocols.js';

/**
 * Starts an async block, and promises what {@link drive} gives. It takes `body` and `args` apart,
 * because the minifier of webpack 5.114 misplaces a closure over them.
 */
export async function runAsyncBlock(
  method: string,
  family: Family,
  body: Body,
  args: unknown[],
): Promise<unknown> {
  requireFunction(body, method);
  const block = body(...(args as never[]));
  if (typeof (block as Probed)?.return !== 'function') {
    misuse(method, 'a generator', block, 'Use async function*');
  }
  return await drive(method, family, block as Block, undefined, (block as Block).next());
}
