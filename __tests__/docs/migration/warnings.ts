// The shared names that differ only for some inputs, so that a sentence serves better than a row. Each has
// the words of that sentence, and the remaining inputs, on which the two sides must agree.
import { giving, input, nullable, optionsButNaN, present } from './inputs.js';

const ON_NAN = ['finds `NaN` unequal to itself', { option: optionsButNaN }];
const CONTAINS_NAN = ['and so does `contains`', { option: optionsButNaN }];
const ON_A_THROW = ['Their chains turn a throw into a Left or a Nothing', { fn: giving(nullable) }];

export const WARNINGS = {
  'true-myth': {
    'option.equals(otherOption)': ON_NAN,
    'option.map(fn)': ['`map` throws when its callback returns `null`', { fn: giving(present) }],
    'chain.map(slow)': ['do not wait for an async callback', { slow: giving(nullable) }],
  },
  'purify-ts': {
    'option.equals(otherOption)': ON_NAN,
    'chain.map(fn)': ON_A_THROW,
    'chain.finally(fn)': ON_A_THROW,
    'optionChain.map(fn)': ON_A_THROW,
    'optionChain.finally(fn)': ON_A_THROW,
  },
  'ts-results-es': {
    'Result.all(record)': [
      'Ours fails with the bare error',
      { record: input('never', ({ ok }) => [{ a: ok(1), b: ok(null) }, {}]) },
    ],
  },
  Effect: {
    'option.contains(x)': ['compared by structure', { x: input('V', () => [2, 0, NaN, null]) }],
  },
  '@sapphire/result': { 'option.contains(x)': CONTAINS_NAN },
  'ts-opt': { 'option.equals(otherOption)': ON_NAN, 'option.contains(x)': CONTAINS_NAN },
};
