// Runs the generator blocks of Option and of Result. `async/block.ts` builds on it.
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

/** Throws, unless the `bind()` of this kind of block gives what has been `yielded`. */
export type SignalCheck = (yielded: unknown, method: string) => void;

const errOf = (yielded: unknown): unknown => (yielded as Probed)?.[ERR_KEY];

export const requireNoneSignal: SignalCheck = (yielded, method) => {
  if (yielded === NONE_SIGNAL) return;
  const bound = errOf(yielded);
  misuse(
    method,
    'a bound Option',
    bound ?? yielded,
    `Write yield* ${bound ? 'Option.fromResult(result)' : 'option'}.bind()`,
  );
};

export const requireErrSignal: SignalCheck = (yielded, method) => {
  if (errOf(yielded)) return;
  const isNone = yielded === NONE_SIGNAL;
  misuse(
    method,
    'a bound Result',
    yielded,
    `Write yield* ${isNone ? 'option.okOr(error)' : 'result'}.bind()`,
    isNone ? 'None' : undefined,
  );
};

export type Body = (...args: never[]) => unknown;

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

/** Runs a sync block that the caller has made. It gives what the block returns, or else what {@link stopOf} gives. */
export function runBlock(method: string, check: SignalCheck, body: unknown): unknown {
  if (!isIterable(body)) misuse(method, 'a generator', body, `Use function*, or Async${method}`);
  const block = body as Generator;
  let step = block.next();
  if (step.done) return step.value;

  // `return` runs the `finally` blocks. One of them may stop again, so repeat until all have run.
  const yielded = [step.value];
  while (!(step = block.return(undefined)).done) yielded.push(step.value);
  return stopOf(method, check, yielded);
}

/** What has stopped a block first, given all that it has `yielded`: the Err, or `undefined` for None. */
export function stopOf(method: string, check: SignalCheck, yielded: unknown[]): unknown {
  for (const signal of yielded) check(signal, method);
  return errOf(yielded[0]);
}
