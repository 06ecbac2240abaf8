// An Option that is computed on first use. The first call of `lazy` changes how `instanceof` works
// on Some and None, as explained below.
//
// Stores wrap an Option in a proxy, and test runners copy its fields to a bare object. Both would lose
// a private member. So the state is in a closure, and the methods read only the own field `value`.
import { requireFunction } from '../support/errors.js';
import { show, type Inspection } from '../support/print.js';
import { INSPECT } from '../support/protocols.js';
import type { AnyOption, Declared, Hint, ValueOf } from '../types.js';
import { requireOption } from './guard.js';
import { None, Option, Some } from './option.js';

interface Cell {
  /** The function before the first use, `undefined` while it runs, and then its Option. */
  state: (() => unknown) | Option<unknown> | undefined;
}

const cells = new WeakMap<object, Cell>();

/**
 * This class is only a prototype, and `new` is never called on it. Compiled to ES5, its `super()`
 * would read the `constructor` getter below, which needs a `value` that is not there yet.
 */
abstract class Lazy extends Option<unknown> {
  get kind(): 'some' | 'none' {
    return computed(this).kind;
  }

  /** Answers for a copy, which has the value already. The original has an own field of this name. */
  get isResolved(): boolean {
    return true;
  }

  override toString(): string {
    return printSafely(this, String);
  }

  /** @internal */
  override [INSPECT](...inspection: Inspection): string {
    return printSafely(this, (option) => option[INSPECT](...inspection));
  }
}

// Jest and Vitest call two values equal only if their constructors are, so without this
// `expect(lazy(() => some(1))).toStrictEqual(some(1))` fails. It stands outside the class, because React
// Native's preset refuses `static {}`.
Object.defineProperty(Lazy.prototype, 'constructor', {
  get(this: unknown): unknown {
    if (!(this instanceof Lazy)) return Option;
    return Option.try(() => computed(this).constructor).unwrapOr(Option);
  },
});

/**
 * After `if (option instanceof Some)`, the compiler takes the other branch for None. So a lazy Option
 * must be an instance of the variant that it computes. That makes `instanceof` slower, so it waits
 * until there is a lazy Option.
 */
function teachInstanceof(): void {
  if (Object.hasOwn(Some, Symbol.hasInstance)) return;
  for (const variant of [Some, None]) {
    Object.defineProperty(variant, Symbol.hasInstance, {
      value(this: unknown, candidate: unknown) {
        const option = candidate instanceof Lazy ? computed(candidate) : candidate;
        return Function[Symbol.hasInstance].call(this, option);
      },
    });
  }
}

/** The ordinary Some or None that a lazy Option stands for. */
function computed(option: Lazy): Option<unknown> {
  return Option.fromNullable(option.value);
}

/** Never throws, and hides nothing: the error is not kept, so the next use meets it again. */
function printSafely(option: Lazy, print: (option: Option<unknown>) => string): string {
  try {
    return print(computed(option));
  } catch (error) {
    return `Lazy(threw ${show(error)})`;
  }
}

/** Computes a cell. It loops, because recursion would overflow where 10,000 lazy Options each give the next. */
function force(first: Cell): Option<unknown> {
  const started: [Cell, () => unknown][] = [];
  let result: Option<unknown> | undefined;
  try {
    let cell = first;
    while (typeof cell.state !== 'object') {
      const compute = cell.state;
      if (!compute)
        throw new TypeError('lazy() needs its own value to compute it. Break the cycle.');
      started.push([cell, compute]);
      cell.state = undefined;
      const next = requireOption(compute(), 'lazy');
      cell = cells.get(next) ?? { state: Option.fromNullable(next.value) };
    }
    return (result = cell.state);
  } finally {
    for (const [cell, compute] of started) cell.state = result ?? compute;
  }
}

/**
 * Makes an Option that is computed on first use, and then kept. A throw is not kept: the next use
 * tries again. `isResolved` tells whether it has been computed, without computing it.
 *
 * @example
 * ```ts
 * const backup = lazy(() => some('from disk'));
 * some('from cache').or(backup); // => Some('from cache')
 * backup.isResolved; // => false
 * backup.unwrap(); // => 'from disk'
 * backup.isResolved; // => true
 * ```
 * @category Option
 */
export function lazy<U = never, O extends AnyOption = Hint<Option<U>, U>>(
  compute: () => O | Hint<Option<U>, U>,
): Declared<Option<ValueOf<O>> & { readonly isResolved: boolean }, U, Option<U>>;
export function lazy(compute: () => unknown): unknown {
  requireFunction(compute, 'lazy');
  teachInstanceof();
  const cell: Cell = { state: compute };
  const option = Object.create(Lazy.prototype, {
    value: {
      enumerable: true,
      get: () => force(cell).value,
      // For Immer, which puts the finished object in the place of a draft.
      set: (value: unknown) => (cell.state = Option.fromNullable(value)),
    },
    isResolved: { get: () => typeof cell.state === 'object' },
  }) as object;
  cells.set(option, cell);
  return option;
}
