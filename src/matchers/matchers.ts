import { Option, requireOption } from '../option/option.js';
import { requireResult } from '../result/result.js';

/** The part of a matcher's `this` that Jest and Vitest have in common. */
interface Runner {
  isNot: boolean;
  customTesters: unknown[];
  equals(a: unknown, b: unknown, testers: unknown[]): boolean;
  utils: {
    iterableEquality: unknown;
    diff(expected: unknown, received: unknown): string | null | undefined;
    printExpected(value: unknown): string;
    printReceived(value: unknown): string;
  };
}

type Matcher = (received: unknown, ...expected: unknown[]) => { pass: boolean; message(): string };

/** The name of a variant, and its payload if it has one. */
type Variant = [name: string, ...payload: unknown[]];

function openOption(received: unknown, method: string): Variant {
  const mend = 'Await a promise, or use optionFrom for a foreign one';
  return requireOption(received, method, mend).match<Variant, Variant>({
    some: (value) => ['Some', value],
    none: () => ['None'],
  });
}

function openResult(received: unknown, method: string): Variant {
  const mend = 'Await a promise, or use resultFrom for a foreign one';
  return requireResult(received, method, mend).match<Variant, Variant>({
    ok: (value) => ['Ok', value],
    err: (error) => ['Err', error],
  });
}

function print([name, ...payload]: Variant, format: (value: unknown) => string): string {
  if (payload.length === 0) return name;
  // The runner would print a nested Option by its JSON, which hides it.
  return `${name}(${Option.isOption(payload[0]) ? String(payload[0]) : format(payload[0])})`;
}

function matcher(name: string, open: (received: unknown, method: string) => Variant): Matcher {
  const method = `toBe${name}`;
  return function (this: Runner, received, ...expected) {
    const { utils } = this;
    const actual = open(received, method);
    const isVariant = actual[0] === name;
    const differs =
      isVariant &&
      expected.length > 0 &&
      !this.equals(actual[1], expected[0], [...this.customTesters, utils.iterableEquality]);

    const message = () =>
      [
        `expect(received)${this.isNot ? '.not' : ''}.${method}(${expected.length > 0 ? 'expected' : ''})\n`,
        `Expected: ${this.isNot ? 'not ' : ''}${print([name, ...expected], (value) => utils.printExpected(value))}`,
        `Received: ${print(actual, (value) => utils.printReceived(value))}`,
        ...(differs ? ['', utils.diff(expected[0], actual[1])] : []),
      ].join('\n');
    return { pass: isVariant && !differs, message };
  };
}

/**
 * Adds `toBeSome(value?)`, `toBeNone()`, `toBeOk(value?)` and `toBeErr(error?)` to Jest or Vitest.
 * Payloads compare as in `toEqual`. Anything but an Option or a Result is a TypeError, also after
 * `.not`. Importing this adds the types.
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
  toBeSome: matcher('Some', openOption),
  toBeNone: matcher('None', openOption),
  toBeOk: matcher('Ok', openResult),
  toBeErr: matcher('Err', openResult),
};
