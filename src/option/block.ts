// The generator blocks of `gen`. `yield* option.bind()` on a Some ends at once with the value, so
// a block is suspended only by a None, and is never resumed.
import { misuse } from '../support/errors.js';
import { isIterable } from '../support/protocols.js';

/**
 * What `bind()` yields for None. It is a string, so that every copy of the package shares it and
 * the compiler's complaint about any other yield spells out the mend. It never changes.
 */
export const HALT = 'use yield* option.bind()';
export type Halt = typeof HALT;

/** The iterator of `bind()`, which is also its own result. A `function*` would be slower. */
export class Binding<T> {
  declare readonly done: true;
  declare readonly value: T;

  constructor(value: T) {
    this.done = true;
    this.value = value;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    return this;
  }
}

/** Runs a block, and gives what it returns or `undefined` if it halts. */
export function runBlock(block: Generator): unknown {
  if (!isIterable(block)) {
    misuse('Option.gen', 'a generator', block, 'Use function*, or AsyncOption.gen if it is async');
  }
  let step = block.next();
  if (step.done) return step.value;

  // `return` runs the `finally` blocks. One of them may halt again, so repeat until all have run.
  const yielded = [];
  for (; !step.done; step = block.return(undefined)) yielded.push(step.value);
  requireHalts(yielded, 'Option.gen');
  return undefined;
}

export function requireHalts(yielded: unknown[], method: string): void {
  for (const value of yielded) {
    if (value !== HALT) misuse(method, 'a bound Option', value, 'Write yield* option.bind()');
  }
}
