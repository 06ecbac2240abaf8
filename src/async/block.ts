import { finishBlock, type Block, type Body, type BlockRules } from '../support/block.js';
import { misuse, requireFunction } from '../support/errors.js';
import type { Probed } from '../support/protocols.js';

/**
 * Starts an async block, and promises what {@link finishBlock} gives.
 *
 * It takes `body` and `args`, and not `() => body(...args)`, because the minifier of webpack 5.114
 * moves that closure out of their scope.
 */
export async function runAsyncBlock(
  method: string,
  rules: BlockRules,
  body: Body,
  args: unknown[],
): Promise<unknown> {
  requireFunction(body, method);
  const block = body(...(args as never[]));
  if (typeof (block as Probed)?.return !== 'function') {
    misuse(method, 'a generator', block, 'Use async function*');
  }
  return await finishBlock(method, rules, block as Block, undefined, (block as Block).next());
}
