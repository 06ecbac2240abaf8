import { requireFunction } from '../support/errors.js';
import { show } from '../support/print.js';
import { None, Option, requireOption, Some, type ValueOf } from './option.js';

class Lazy extends Option<unknown> {
  /** The function before the first use, `undefined` while it runs, and then its Option. */
  #state: (() => unknown) | Option<unknown> | undefined;

  declare readonly value: unknown;

  static {
    // The compiler takes an Option that is no `instanceof Some` for None, so answer for the result.
    for (const variant of [Some, None]) {
      Object.defineProperty(variant, Symbol.hasInstance, {
        value(this: unknown, candidate: unknown) {
          const option = candidate instanceof Lazy ? candidate.#force() : candidate;
          return Function[Symbol.hasInstance].call(this, option);
        },
      });
    }
    // Jest and Vitest call two values equal only if their constructors are.
    Object.defineProperty(this.prototype, 'constructor', {
      get(this: unknown) {
        return this instanceof Lazy ? this.#force().constructor : Option;
      },
    });
  }

  constructor(compute: () => unknown) {
    super();
    this.#state = compute;
    // Own and enumerable as on Some and None, because deep equality looks at nothing else.
    Object.defineProperty(this, 'value', { enumerable: true, get: () => this.#force().value });
  }

  get kind(): 'some' | 'none' {
    return this.#force().kind;
  }

  get isResolved(): boolean {
    return typeof this.#state === 'object';
  }

  /** Never throws, and hides nothing: the error is not kept, so the next use meets it again. */
  override toString(): string {
    try {
      return super.toString();
    } catch (error) {
      return `Lazy(threw ${show(error)})`;
    }
  }

  /** A loop, because one lazy Option may give another, to any depth. */
  #force(): Option<unknown> {
    if (typeof this.#state === 'object') return this.#state;

    const started: [Lazy, () => unknown][] = [];
    let result: Option<unknown> | undefined;
    try {
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- the start of a walk
      let next: { value: unknown } = this;
      while (next instanceof Lazy && !next.isResolved) {
        const compute = next.#state;
        if (typeof compute !== 'function') {
          throw new TypeError('lazy() needs its own value to compute it. Break the cycle.');
        }
        started.push([next, compute]);
        next.#state = undefined;
        next = requireOption(compute(), 'lazy');
      }
      return (result = Option.fromNullable(next.value));
    } finally {
      for (const [lazy, compute] of started) lazy.#state = result ?? compute;
    }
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
export function lazy<T>(compute: () => Option<T>): Option<T> & { readonly isResolved: boolean };
export function lazy<O extends Option<unknown>>(
  compute: () => O,
): Option<ValueOf<O>> & { readonly isResolved: boolean };
export function lazy(compute: () => unknown): unknown {
  requireFunction(compute, 'lazy');
  return new Lazy(compute);
}
