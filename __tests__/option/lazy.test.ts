import assert from 'node:assert';
import { inspect } from 'node:util';
import { jest } from '@jest/globals';
import { lazy, None, none, Option, Some, some } from 'mayhap';
import { forbidden, secondCopy, throwing, thrownBy } from '../helpers.js';
import { CALLS } from './calls.js';

it.each(CALLS)(
  'answers %s as its Option would, computing once',
  async (_name, call, onSome, onNone) => {
    for (const [option, expected] of [
      [some(0), onSome],
      [none(), onNone],
    ]) {
      const compute = jest.fn(() => option);
      const deferred = lazy(compute);
      expect(await call(deferred)).toStrictEqual(expected);
      expect(await call(deferred)).toStrictEqual(expected);
      expect(compute.mock.calls).toStrictEqual([[]]);
    }
  },
);

it('is not computed until its value is needed', async () => {
  const deferred = lazy(forbidden);
  expect([deferred instanceof Option, Option.isOption(deferred)]).toStrictEqual([true, true]);
  some(1).or(deferred);
  none().and(deferred);
  none().zip(deferred);
  none().zipWith(deferred, forbidden);
  Option.any([some(1), deferred]);
  await Promise.resolve(deferred);
  expect(deferred.isResolved).toBe(false);
});

it('is resolved after the first use, and not during it', () => {
  const deferred = lazy(() => some(deferred.isResolved));
  expect([deferred.unwrap(), deferred.isResolved]).toStrictEqual([false, true]);
});

it('is an instance of the variant that it turns out to be', () => {
  class Special extends Some {}
  const variants = (option) => [Some, None, Special].filter((type) => option instanceof type);
  expect(variants(lazy(() => some(1)))).toStrictEqual([Some]);
  expect(variants(lazy(none))).toStrictEqual([None]);
  expect(variants(some(1))).toStrictEqual([Some]);
  expect(variants(new Special(1))).toStrictEqual([Some, Special]);
  expect(variants(null)).toStrictEqual([]);
  expect(Object.getPrototypeOf(lazy(forbidden)).constructor).toBe(Option);
});

it('is told apart by deep equality', () => {
  const of = (value) => lazy(() => Option.fromNullable(value));
  expect(of(1)).toStrictEqual(some(1));
  expect(of(null)).toStrictEqual(none());
  expect(of(1)).not.toEqual(of(2));
  assert.deepStrictEqual(of(1), of(1));
  assert.notDeepStrictEqual(of(1), of(2));
  assert.notDeepEqual(of(1), of(null));
});

it('does not keep a throw', () => {
  const deferred = lazy(jest.fn(() => some(1)).mockImplementationOnce(throwing('down')));
  expect(thrownBy(() => deferred.unwrap())).toBe('down');
  expect(deferred.isResolved).toBe(false);
  expect(deferred.unwrap()).toBe(1);
});

it('prints even if it throws', () => {
  expect(String(lazy(throwing(new Error('down'))))).toBe('Lazy(threw Error: down)');
  expect(inspect([lazy(throwing(new Error('down')))])).toBe('[ Lazy(threw Error: down) ]');
});

it.each([
  ['a proxy', (option) => new Proxy(option, {})],
  ['a copy', (option) => Object.assign(Object.create(Object.getPrototypeOf(option)), option)],
])('answers through %s', (_name, disguise) => {
  const option = disguise(lazy(() => some(1)));
  expect([option.kind, option.isResolved, option instanceof Some]).toStrictEqual([
    'some',
    true,
    true,
  ]);
  expect(lazy(() => option)).toStrictEqual(some(1));
});

it('lets a store replace its value', () => {
  expect(Object.assign(lazy(forbidden), { value: 2 })).toStrictEqual(some(2));
});

it('follows lazy Options that give lazy Options, to any depth', () => {
  const countDown = (n) => lazy(() => (n === 0 ? some('done') : countDown(n - 1)));
  expect(countDown(1e5).unwrap()).toBe('done');

  const inner = lazy(() => some(1));
  expect([lazy(() => inner).value, inner.isResolved, lazy(() => inner).value]).toStrictEqual([
    1,
    true,
    1,
  ]);
});

it('works across copies', async () => {
  const other = await secondCopy();
  expect(lazy(() => other.lazy(() => other.some(1)))).toStrictEqual(some(1));
});

describe('misuse', () => {
  it('refuses a non-Option, and a non-function', () => {
    expect(() => lazy(() => null).isNone()).toThrow('lazy() expected an Option but got null');
    expect(() => lazy(some(1))).toThrow('lazy() expected a function but got a Some');
  });

  it('refuses a cycle', () => {
    const itself = lazy(() => itself);
    const mapped = lazy(() => mapped.map(String));
    for (const deferred of [itself, mapped]) {
      expect(thrownBy(() => deferred.value)).toStrictEqual(
        new TypeError('lazy() needs its own value to compute it. Break the cycle.'),
      );
    }
  });
});
