import { testRule } from '../tester.js';

testRule('no-identity-comparison', {
  valid: [
    'switch (option) { default: save(); }',
    'save(option.value === other.value, option.equals(other), option + 1);',
    'save(maybe === undefined, (1 as unknown) === option);',
    'switch (option.kind) { case "some": default: }',
    `import * as ts from 'ts-results-es'; save(ts.Some(1) === ts.None);`,
  ],
  invalid: [
    ['«option === none()»;', 'option.isNone();'],
    ['«none() !== option»;', 'option.isSome();'],
    ['«option == some(1)»;', 'option.equals(some(1));'],
    ['«option === (save(), other)»;', 'option.equals((save(), other));'],
    ['«option !== other»;', '!option.equals(other);'],
    [
      'const none2 = () => option; «other === none2()»;',
      'const none2 = () => option; other.equals(none2());',
    ],
    ['«maybe === none()»; «result === ok(1)»; «later !== later»; «pending === pending»;'],
    ['switch (option) { case «none()»: }'],
  ].map(([code, ...outputs]) => [code, 'identity', ...outputs]),
});

describe('with an order', () =>
  testRule('no-identity-comparison', {
    valid: [
      'declare const sizes: number[] | undefined; sizes?.sort();',
      'save(option.unwrapOr(0) < other.unwrapOr(0), option.zipWith(other, (a, b) => a >= b));',
      'save(option << 1, option >> 1, option instanceof Object, "kind" in option);',
      'ids.sort(); Option.values(options).toSorted(); options.reverse(); (options as any).sort();',
      'options.sort((a, b) => a.unwrapOr(0) - b.unwrapOr(0)); options.sort(...[]); save();',
      'class Sorted extends Array<Option<1>> { sort() { return this; } } new Sorted().sort();',
      `import * as ts from 'ts-results-es'; [ts.Some(1)].sort(); ts.Some(1) < ts.Some(2);`,
    ],
    invalid: [
      '«some(9) < some(10)»; «option <= other»; «result > check(1)»; «result >= result»;',
      '(x: any) => [«x < option», «option < x», «maybe! > option», «later < later»];',
      '[some(10), some(9)].«sort»(); ids.map(check).«toSorted»(); options.«sort»(undefined);',
      '(list?: readonly (Option<1> | undefined)[]) => list?.«toSorted»();',
      '(pair: [Option<1>, Option<2>], list: Option<1>[] | Option<2>[]) => [pair.«sort»(), list.«sort»()];',
      '<O extends Option<1>, L extends O[]>(a: O, list: L) => [«a < a», list.«sort»()];',
    ].map((code) => [code, 'order']),
  }));
