// The shared names that differ only for some inputs, so that a sentence serves better than a row. Each has
// the remaining inputs, on which the two sides must agree.
import { giving, input, nullable, optionsButNaN, present } from './inputs.js';

const ON_NAN = { option: optionsButNaN };
const ON_A_THROW = { fn: giving(nullable) };

export const WARNINGS = {
  'true-myth': {
    'option.equals(otherOption)': ON_NAN,
    'option.map(fn)': { fn: giving(present) },
    'chain.map(slow)': { slow: giving(nullable) },
  },
  'purify-ts': {
    'option.equals(otherOption)': ON_NAN,
    'chain.map(fn)': ON_A_THROW,
    'chain.finally(fn)': ON_A_THROW,
    'optionChain.map(fn)': ON_A_THROW,
    'optionChain.finally(fn)': ON_A_THROW,
  },
  'ts-results-es': {
    'Result.all(record)': { record: input('never', ({ ok }) => [{ a: ok(1), b: ok(null) }, {}]) },
  },
  Effect: {
    'option.contains(x)': { x: input('V', () => [2, 0, NaN, null]) },
  },
  '@sapphire/result': { 'option.contains(x)': ON_NAN },
  'ts-opt': { 'option.equals(otherOption)': ON_NAN, 'option.contains(x)': ON_NAN },
};
