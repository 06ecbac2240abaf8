// The generator blocks of `gen`. `yield* option.bind()` on a Some ends at once with the value, so
// a block is suspended only by a None, and is never resumed.
import { misuse } from '../support/errors.js';
import type { Probed } from '../support/protocols.js';

/**
 * What `bind()` yields for None. It is a string, so that every copy of the package shares it and
 * the compiler's complaint about any other yield spells out the mend. It never changes.
 */
export const HALT = 'use yield* option.bind()';
export type Halt = typeof HALT;

const HALTED = { done: false, value: HALT };

/**
 * The iterator of `bind()`, which is also its own last result. A `function*` would be slower, and
 * so would a different kind of iterator for None.
 */
export class Binding {
  declare readonly value: unknown;
  declare done: boolean;

  constructor(value: unknown) {
    this.value = value;
    this.done = false;
  }

  [Symbol.iterator](): this {
    this.done = this.value !== undefined;
    return this;
  }

  next(): object {
    if (this.done) return this;
    this.done = true;
    return HALTED;
  }
}

/** Runs a block, and gives what it returns or `undefined` if it halts. */
export function runBlock(block: Generator): unknown {
  // Not `isIterable`: calling an imported function here costs a few percent of a whole block.
  if (!(block as unknown as Probed)?.[Symbol.iterator]) {
    misuse('Option.gen', 'a generator', block, 'Use function*, or AsyncOption.gen if it is async');
  }
  let step = block.next();
  if (step.done) return step.value;

  // `return` runs the `finally` blocks. One of them may halt again, so repeat until all have run.
  let yielded: unknown = HALT;
  for (; !step.done; step = block.return(undefined)) if (yielded === HALT) yielded = step.value;
  requireHalt(yielded, 'Option.gen');
  return undefined;
}

export function requireHalt(yielded: unknown, method: string): void {
  if (yielded !== HALT) misuse(method, 'a bound Option', yielded, 'Write yield* option.bind()');
}
