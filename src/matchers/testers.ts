import { isOption } from '../option/guard.js';
import { isChain } from '../support/protocols.js';

/** The `this` of an equality tester, in Jest and in Vitest. */
interface Runner {
  equals(a: unknown, b: unknown, testers?: unknown[], strict?: boolean): boolean;
}

/** A function that `expect.addEqualityTesters` takes. `undefined` leaves the answer to the runner. */
type Tester = (a: unknown, b: unknown, testers: unknown[]) => boolean | undefined;

/** An object with no fields, which only its class tells apart from `{}`. */
const INSTANCE = new (class {
  declare readonly empty: never;
})();

/** The pairs being compared. Each call of `equals` starts afresh, and so would follow a cycle. */
const comparing: [unknown, unknown][] = [];

function sameOption(this: Runner, a: unknown, b: unknown, testers: unknown[]): boolean | undefined {
  if (!isOption(a) || !isOption(b)) return isOption(a) || isOption(b) ? false : undefined;
  if (a.isNone() || b.isNone()) return a.kind === b.kind;
  if (comparing.some(([x, y]) => x === a.value && y === b.value)) return true;

  // A tester is not told whether it serves `toStrictEqual`, but only there does a class count.
  const isStrict = !this.equals(INSTANCE, {}, testers);
  comparing.push([a.value, b.value]);
  try {
    return this.equals(a.value, b.value, testers, isStrict);
  } finally {
    comparing.pop();
  }
}

function sameChain(a: unknown, b: unknown): boolean | undefined {
  return isChain(a) || isChain(b) ? a === b : undefined;
}

/**
 * Makes `toEqual`, `toStrictEqual` and `toMatchObject` treat a payload as they would a bare value.
 * An Option then equals only an Option, and an async chain only itself.
 *
 * @example
 * ```ts
 * import { expect } from 'expect'; // or '@jest/globals', or 'vitest'
 *
 * expect.addEqualityTesters(testers);
 * expect(some({ id: 7, name: 'Ada' })).toMatchObject(some({ id: 7 }));
 * expect(none()).not.toEqual({});
 * ```
 */
export const testers: Tester[] = [sameOption, sameChain];
