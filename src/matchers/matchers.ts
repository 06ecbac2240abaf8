import { misuse } from '../support/errors.js';
import { show } from '../support/print.js';
import { isThenable } from '../support/protocols.js';
import { print, variantOf, type Variant } from './variant.js';

/** The part of a matcher's `this` that Jest and Vitest have in common. */
interface Runner {
  isNot: boolean;
  /** Is there in an assertion, and not in an asymmetric matcher such as `expect.toBeSome()`. */
  promise?: unknown;
  customTesters: unknown[];
  equals(a: unknown, b: unknown, testers: unknown[]): boolean;
  utils: {
    iterableEquality: unknown;
    diff(expected: unknown, received: unknown): string | null | undefined;
    printExpected(value: unknown): string;
    printReceived(value: unknown): string;
  };
}

/** A function that `expect.extend` takes. */
type Matcher = (received: unknown, ...expected: unknown[]) => { pass: boolean; message(): string };

const OPTION = { variants: ['Some', 'None'], name: 'an Option', reader: 'optionFrom' };
const RESULT = { variants: ['Ok', 'Err'], name: 'a Result', reader: 'resultFrom' };

/** A test shows the value itself, and not only its kind. */
const printWrong = (value: unknown): string =>
  isThenable(value) ? 'a promise' : show(value).slice(0, 200);

function printDeep(variant: Variant, format: (value: unknown) => string): string {
  // The runner would print a nested Option by its JSON, which hides it.
  return print(variant, (payload) => (variantOf(payload) ? String(payload) : format(payload)));
}

function matcher(name: string, family: typeof OPTION): Matcher {
  const method = `toBe${name}`;
  return function (this: Runner, received, ...expected) {
    const { utils } = this;
    const actual = variantOf(received);
    if (!actual || !family.variants.includes(actual[0])) {
      const mend = `Await a promise, or use ${family.reader} for a foreign one`;
      if ('promise' in this) misuse(method, family.name, received, mend, printWrong(received));
      // An asymmetric matcher is tried on values of any kind, such as each call of a mock.
      return { pass: false, message: String };
    }
    const isVariant = actual[0] === name;
    const differs =
      isVariant &&
      expected.length > 0 &&
      !this.equals(actual[1], expected[0], [...this.customTesters, utils.iterableEquality]);

    const message = () =>
      [
        `expect(received)${this.isNot ? '.not' : ''}.${method}(${expected.length > 0 ? 'expected' : ''})\n`,
        `Expected: ${this.isNot ? 'not ' : ''}${printDeep([name, ...expected], (value) => utils.printExpected(value))}`,
        `Received: ${printDeep(actual, (value) => utils.printReceived(value))}`,
        ...(differs ? ['', utils.diff(expected[0], actual[1])] : []),
      ].join('\n');
    return { pass: isVariant && !differs, message };
  };
}

/**
 * Adds `toBeSome(value?)`, `toBeNone()`, `toBeOk(value?)` and `toBeErr(error?)` to Jest or Vitest.
 * Payloads compare as in `toEqual`. Anything but an Option or a Result is a TypeError, also after
 * `.not`. Each is an asymmetric matcher too, as in `expect.toBeSome(1)`, and then just does not
 * match such a value. Importing this adds the types.
 *
 * @example
 * ```ts
 * import { expect } from 'expect'; // or '@jest/globals', or 'vitest'
 *
 * expect.extend(matchers);
 * expect(some({ id: 7 })).toBeSome({ id: expect.any(Number) });
 * expect(err('late')).not.toBeOk();
 * ```
 */
export const matchers: Record<'toBeSome' | 'toBeNone' | 'toBeOk' | 'toBeErr', Matcher> = {
  toBeSome: matcher('Some', OPTION),
  toBeNone: matcher('None', OPTION),
  toBeOk: matcher('Ok', RESULT),
  toBeErr: matcher('Err', RESULT),
};
