// Runs generator blocks: those of Option and of Result, sync and async.
//
// Where there is a value, `yield* x.bind()` ends at once and yields nothing. Otherwise it yields a
// signal, and the block is closed. So a block that has been suspended is never resumed.
import { misuse } from './errors.js';
import { isIterable, type Probed } from './protocols.js';

// The signals are made of strings, so that every copy of the package has the same ones, and so that
// the compiler's error for any other yield says what to write. They never change.

/** None yields this. */
export const NONE_SIGNAL = 'use yield* option.bind()';

/** An Err yields an object that holds it under this key. */
export const ERR_KEY = 'use yield* result.bind()';

/** What tells the blocks of Option from those of Result. */
export interface BlockRules {
  /** Gives something truthy for what a `bind()` of this kind of block yields. */
  isSignal(yielded: unknown): unknown;
  /** Throws for any other yield. */
  refuse(method: string, yielded: unknown): never;
}

const errOf = (yielded: unknown): unknown => (yielded as Probed)?.[ERR_KEY];

export const OPTION_BLOCK_RULES: BlockRules = {
  isSignal: (yielded) => yielded === NONE_SIGNAL,
  refuse: (method, yielded) =>
    misuse(
      method,
      'a bound Option',
      errOf(yielded) ?? yielded,
      `Write yield* ${errOf(yielded) ? 'Option.fromResult(result)' : 'option'}.bind()`,
    ),
};

export const RESULT_BLOCK_RULES: BlockRules = {
  isSignal: errOf,
  refuse: (method, yielded) =>
    misuse(
      method,
      'a bound Result',
      yielded,
      `Write yield* ${yielded === NONE_SIGNAL ? 'option.okOr(error)' : 'result'}.bind()`,
      yielded === NONE_SIGNAL ? 'None' : undefined,
    ),
};

export type Body = (...args: never[]) => unknown;

/** A result of a generator, or an async generator's promise of one. */
interface BlockStep {
  done?: boolean;
  value?: unknown;
  then?: (next: (step: BlockStep) => unknown) => unknown;
}

export interface Block {
  next(): BlockStep;
  return(): BlockStep;
}

/**
 * What the sync `bind()` gives. It stands for this generator, which would take 1.4 times as long:
 *
 *     function* () {
 *       if (isSignal) yield value;
 *       else return value;
 *     }
 *
 * One object plays three parts: the iterable, its iterator, and the `{ done, value }` of its first step.
 */
export class BindIterator {
  declare readonly value: unknown;
  declare readonly isSignal: boolean;
  /** It is `false` only while the signal is out, that is, between the first step and a second. */
  declare done: boolean;

  constructor(value: unknown, isSignal: boolean) {
    this.value = value;
    this.isSignal = isSignal;
    this.done = true;
  }

  /** Starts afresh, so that one `bind()` can be used in several blocks. */
  [Symbol.iterator](): this {
    this.done = true;
    return this;
  }

  next(): object {
    if (!this.done) return { done: true }; // the signal has been yielded
    this.done = !this.isSignal;
    return this;
  }
}

/** Runs a sync block that the caller has made, and gives what {@link finishBlock} gives. */
export function runBlock(method: string, rules: BlockRules, block: unknown): unknown {
  if (!isIterable(block)) {
    misuse(method, 'a generator', block, `Use function*, or Async${method} if it is async`);
  }
  return finishBlock(method, rules, block as never, undefined, (block as unknown as Block).next());
}

/**
 * Takes a block from its latest `step` to its end. A block that has yielded nothing gives what it
 * returns. One that has yielded is closed, and gives what stopped it: the Err, or `undefined` for None.
 *
 * An async block promises its steps. This function then waits and calls itself, and so gives a promise.
 * `stop` carries the yield that has stopped the block over to that call, and is `undefined` at first.
 */
export function finishBlock(
  method: string,
  rules: BlockRules,
  block: Block,
  stop: BlockStep | undefined,
  step: BlockStep,
): unknown {
  // `return` runs the `finally` blocks. One of them may stop again, so repeat until all have run.
  for (; !step.done; step = block.return()) {
    if (step.then) return step.then(finishBlock.bind(null, method, rules, block, stop));
    // The first stop counts, unless a later one is a mistake that must be reported.
    if (!stop || (rules.isSignal(stop.value) && !rules.isSignal(step.value))) stop = step;
  }
  if (!stop) return step.value;
  return rules.isSignal(stop.value) ? errOf(stop.value) : rules.refuse(method, stop.value);
}
