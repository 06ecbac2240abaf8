// The one driver of generator blocks: Option or Result, sync or async. `yield* x.bind()` ends at
// once where there is a value, so a block is suspended only to be stopped, and is never resumed.
import { misuse } from './errors.js';
import type { Probed } from './protocols.js';

// What `bind()` yields is made of strings, so that every copy of the package shares it and the
// compiler's complaint about any other yield spells out the mend. They never change.

/** None yields this. */
export const NONE_SIGNAL = 'use yield* option.bind()';

/** What tells the blocks of Option from those of Result. */
export interface Family {
  isSignal(yielded: unknown): unknown;
  /** Throws for any other yield. */
  refuse(method: string, yielded: unknown): never;
}

/** An Err yields an object that holds it. A constant for the key would be slower. */
const errOf = (yielded: unknown): unknown => (yielded as Probed)?.['use yield* result.bind()'];

export const OPTIONS: Family = {
  isSignal: (yielded) => yielded === NONE_SIGNAL,
  refuse: (method, yielded) =>
    misuse(
      method,
      'a bound Option',
      errOf(yielded) ?? yielded,
      `Write yield* ${errOf(yielded) ? 'Option.fromResult(result)' : 'option'}.bind()`,
    ),
};

export const RESULTS: Family = {
  isSignal: errOf,
  refuse: (method, yielded) =>
    misuse(
      method,
      'a bound Result',
      yielded === NONE_SIGNAL ? { toString: () => 'None' } : yielded,
      `Write yield* ${yielded === NONE_SIGNAL ? 'option.okOr(error)' : 'result'}.bind()`,
    ),
};

export type Body = (...args: never[]) => unknown;

/** A result of a generator, or an async generator's promise of one. */
interface Step {
  done?: boolean;
  value?: unknown;
  then?: (next: (step: Step) => unknown) => unknown;
}

export interface Block {
  next(): Step;
  return(): Step;
}

/**
 * The iterator of `bind()`, which is also its own first result: it ends with `value`, or yields it
 * as a signal. A `function*` would be slower, and so would a second kind of iterator for a signal.
 */
export class Binding {
  declare readonly value: unknown;
  declare readonly isSignal: boolean;
  declare done: boolean;

  constructor(value: unknown, isSignal: boolean) {
    this.value = value;
    this.isSignal = isSignal;
    this.done = true;
  }

  [Symbol.iterator](): this {
    this.done = true;
    return this;
  }

  next(): object {
    if (!this.done) return { done: true };
    this.done = !this.isSignal;
    return this;
  }
}

/**
 * Runs a sync block, and gives what {@link drive} gives. The caller starts the block, because V8
 * passes rest arguments on for free only within one function.
 */
export function runBlock(method: string, family: Family, block: unknown): unknown {
  // Not `isIterable`: calling an imported function here costs a few percent of a whole block.
  if (!(block as Probed)?.[Symbol.iterator]) {
    misuse(method, 'a generator', block, `Use function*, or Async${method} if it is async`);
  }
  return drive(method, family, block as Block, undefined, (block as Block).next());
}

/**
 * Takes a block from `step` to its end, and gives what it returns, or what stopped it: an Err, or
 * `undefined` for None. Where the steps are promised, so is the answer.
 */
export function drive(
  method: string,
  family: Family,
  block: Block,
  stop: Step | undefined,
  step: Step,
): unknown {
  // `return` runs the `finally` blocks. One of them may stop again, so repeat until all have run.
  for (; !step.done; step = block.return()) {
    if (step.then) return step.then(drive.bind(null, method, family, block, stop));
    // The first stop counts, unless a later one is a mistake that must be reported.
    if (!stop || (family.isSignal(stop.value) && !family.isSignal(step.value))) stop = step;
  }
  if (!stop) return step.value;
  return family.isSignal(stop.value) ? errOf(stop.value) : family.refuse(method, stop.value);
}
