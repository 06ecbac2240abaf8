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

const SCOPE = 'declare const set: Set<unknown>, map: Map<unknown, 1>, list: unknown[];';

describe('in a collection', () =>
  testRule('no-identity-comparison', {
    valid: [
      // It was made elsewhere, and may be meant by its identity.
      'set.has(option); map.get(find(1)); list.includes(result); set.add(other); new Set(options);',
      'const key = some(1); map.set(key, 1); map.get(key); new Set([key, option, , ...options]);',
      'new Set(ids.map(find)); new Set(ids.map((n) => find(n))); new Set(options.filter(Boolean));',
      'set.has(flag ? option : some(1)); set.add(maybe ?? some(1)); new Set(ids.map(() => { throw 1; }));',
      // These steps may give a value that exists already.
      'set.has(option.filter(Boolean)); set.has(option.or(some(1))); set.has(some(1).andThen(find));',
      'set.has(result.tapErr(log)); set.has(some(option).flatten()); set.has(some(option).unwrap());',
      'set.has(Option.ensure(option)); set.has(Option.any(options)); set.has(Option.findMap(ids, find));',
      'set.has(result.filter(Boolean, String)); const { tap } = option; set.has(tap(log));',
      // There is one None.
      'list.includes(none()); new Set([none()]);',
      // No Option or Result is compared.
      'set.has(some(1).unwrapOr(0)); map.set(1, some(1) as any); list.push(some(1)); list.includes(); new Set(); new Set(ids);',
      'set.add(later.map(String)); new Set(ids.map(AsyncResult.ok)); set.add(option.mapAsync(load));',
      // Another collection may compare by value.
      '({ has: save }).has(some(1)); class Set { constructor(items: unknown) {} } new Set([some(1)]);',
      `import * as ts from 'ts-results-es'; set.has(ts.Some(1));`,
    ].map((code) => `${code} ${SCOPE}`),
    invalid: [
      'new Set(«ids.map((n) => Option.fromNullable(n))»).size;',
      'new Set(«ids.map(Option.fromNullable)»); new Set(«ids.map(some)»); new Set(«Array.from(ids, ok)»);',
      'new Set(«ids.map((n) => { if (n) return some(n); return none(); })»); new Set(«[option, some(1)]»);',
      'set.has(«some(1)»); map.get(«ok(1)»); set.delete(«err(1)»); set.add(«flag ? some(1) : none()»);',
      'list.includes(«option.map(String)»); list.indexOf(«result.mapErr(String)»); list.lastIndexOf(«option.okOr(1)»);',
      'set.has(«Option.try(Date.now)»); set.has(«Option.fromResult(result)»); set.has(«Option.fromArray(ids)»);',
      'set.has(«Option.ensure(1)»); set.has(«some(1).filter(Boolean).tapNone(log)»); set.has(«await option.mapAsync(load)»);',
    ].map((code) => [`${code} ${SCOPE}`, 'lookUp']),
  }));
