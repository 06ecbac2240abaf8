import fc from 'fast-check';
import * as N from 'mayhap/nullable';
import { pipe } from 'remeda';
import theirs from 'ts-is-present';
import { FALSY, forbidden } from '../helpers.js';

const anything = fc.oneof(fc.constantFrom(null, undefined, ...FALSY), fc.anything());

it.each([
  ['isPresent', [false, false, true, true, true]],
  ['isAbsent', [true, true, false, false, false]],
  ['isDefined', [true, false, true, true, true]],
  ['isFilled', [false, true, true, true, true]],
  ['hasValue', [false, false, false, true, true]],
  ['hasNoValue', [true, true, true, false, false]],
])('%s on null, undefined, NaN, 0 and a word', (guard, expected) => {
  expect([null, undefined, NaN, 0, 'word'].map(N[guard])).toStrictEqual(expected);
});

describe('guards on keys', () => {
  it('need every key present, and keep falsy values', () => {
    const rows = [{ a: '', b: 0 }, { a: 1, b: null }, { b: 1 }, null];
    expect(rows.filter(N.hasPresentKey('a', 'b'))).toStrictEqual([{ a: '', b: 0 }]);
  });

  it('compare with ===', () => {
    const rows = [{ a: 0 }, { a: '0' }, {}, null];
    expect(rows.filter(N.hasValueAtKey('a', 0))).toStrictEqual([{ a: 0 }]);
    expect(rows.filter(N.hasValueAtKey('a', undefined))).toStrictEqual([{}]);
  });

  it('treat the names that every object inherits as data', () => {
    expect([{}, { constructor: 1 }].map(N.hasPresentKey('constructor'))).toStrictEqual([
      false,
      true,
    ]);
  });
});

it('replaces ts-is-present name for name', () => {
  const { hasPresentKey, hasValueAtKey, ...guards } = theirs;
  expect(Object.keys(guards).sort()).toStrictEqual(['isDefined', 'isFilled', 'isPresent']);
  const row = fc.record({ a: anything }, { requiredKeys: [] });
  fc.assert(
    fc.property(anything, row, (value, item) => {
      for (const name in guards) expect(N[name](value)).toBe(guards[name](value));
      expect(N.hasPresentKey('a')(item)).toBe(hasPresentKey('a')(item));
      for (const wanted of [value, item.a]) {
        expect(N.hasValueAtKey('a', wanted)(item)).toBe(hasValueAtKey('a', wanted)(item));
      }
    }),
  );
});

it('coalesces exactly as ?? does', () => {
  const value = fc.constantFrom(null, undefined, 0, '', NaN);
  fc.assert(
    fc.property(value, value, value, (a, b, c) => Object.is(N.coalesce(a, b, c), a ?? b ?? c)),
  );
  expect(N.coalesce()).toBeUndefined();
});

describe('with NaN absent', () => {
  it('firstValue gives the first value, else null', () => {
    expect([
      N.firstValue(NaN, undefined, 0, 1),
      N.firstValue(NaN, undefined),
      N.firstValue(),
    ]).toStrictEqual([0, null, null]);
  });

  it('valuesOf keeps the values', () => {
    expect(N.valuesOf(new Set([0, NaN, null, '', undefined]))).toStrictEqual([0, '']);
    expect([null, undefined].map(N.valuesOf)).toStrictEqual([[], []]);
  });

  it('valuesEqual compares only two values', () => {
    expect(N.valuesEqual(null, NaN, forbidden)).toBe(true);
    expect(N.valuesEqual(0, null, forbidden)).toBe(false);
    expect(N.valuesEqual(NaN, 0, forbidden)).toBe(false);
    expect([N.valuesEqual(0, 0), N.valuesEqual(0, '0')]).toStrictEqual([true, false]);
    expect(N.valuesEqual(1, '1', (a, b) => a.toFixed() === b)).toBe(true);
  });
});

it('nullable returns its argument', () => {
  expect([0, null].map(N.nullable)).toStrictEqual([0, null]);
});

const box = (value) => [value];

it.each([
  ['map', 0, box, [0]],
  ['map', NaN, box, [NaN]],
  ['map', null, forbidden, null],
  ['map', undefined, forbidden, undefined],
  ['match', 0, { some: box, none: forbidden }, [0]],
  ['match', null, { some: forbidden, none: () => 1 }, 1],
  ['match', undefined, { some: forbidden, none: () => 1 }, 1],
  ['withDefault', 0, 1, 0],
  ['withDefault', undefined, 1, 1],
  ['withDefault', null, undefined, undefined],
  ['withDefaultLazy', '', forbidden, ''],
  ['withDefaultLazy', null, () => 1, 1],
  ['all', [0, NaN], box, [[0, NaN]]],
  ['all', [], box, [[]]],
  ['all', [0, null], forbidden, undefined],
  ['all', new Array(1), forbidden, undefined],
  ['apply', box, 0, [0]],
  ['apply', forbidden, null, undefined],
  ['apply', forbidden, undefined, undefined],
  ['apply', null, 0, undefined],
])('%s on %p works data-first, in a pipe and in Array#map', (name, data, other, expected) => {
  expect(N[name](data, other)).toStrictEqual(expected);
  expect(pipe(data, N[name](other))).toStrictEqual(expected);
  expect([data].map(N[name](other))).toStrictEqual([expected]);
});
