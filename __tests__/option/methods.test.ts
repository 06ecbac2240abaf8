import { jest } from '@jest/globals';
import { err, none, ok, some, UnwrapError } from 'mayhap';
import { FALSY, forbidden, throwing, thrownBy } from '../helpers.js';
import { CALLS } from './calls.js';

describe.each(CALLS)('%s', (_name, call, onSome, onNone) => {
  it('on Some', async () => {
    expect(await call(some(0))).toStrictEqual(onSome);
  });

  it('on None', async () => {
    expect(await call(none())).toStrictEqual(onNone);
  });
});

describe('truth tables', () => {
  const [a, b, n] = [some('a'), some('b'), none()];

  it.each([
    [a, b, { and: b, or: a, xor: n, zip: some(['a', 'b']), equals: false }],
    [a, n, { and: n, or: a, xor: a, zip: n, equals: false }],
    [n, b, { and: n, or: b, xor: b, zip: n, equals: false }],
    [n, n, { and: n, or: n, xor: n, zip: n, equals: true }],
  ])('%s with %s', (left, right, expected) => {
    for (const [method, result] of Object.entries(expected)) {
      expect(left[method](right)).toStrictEqual(result);
    }
  });
});

describe('callbacks', () => {
  const ON_SOME = 'isSomeAnd isNoneOr map andThen filter reject tap mapAsync andThenAsync'.split(
    ' ',
  );
  const ON_NONE = 'orElse tapNone unwrapOrElse okOrElse orElseAsync'.split(' ');
  const cases = [
    ...ON_SOME.map((method) => [method, some(1), [1], none()]),
    ...ON_NONE.map((method) => [method, none(), [], some(1)]),
  ];

  it.each(cases)(
    '%s runs its callback once, and only if needed',
    async (method, needs, args, skips) => {
      const callback = jest.fn(() => some(2));
      await skips[method](callback);
      await needs[method](callback);
      expect(callback.mock.calls).toStrictEqual([args]);
    },
  );

  it.each(cases)('%s lets a throw through', async (method, needs) => {
    await expect(async () => needs[method](throwing('bug'))).rejects.toBe('bug');
  });

  it.each([some(1), none()])('pipe always runs its callback, once, on %s', (option) => {
    const callback = jest.fn();
    option.pipe(callback);
    expect(callback.mock.calls).toStrictEqual([[option]]);
  });

  it('leaves the others unneeded uncalled too', () => {
    expect(some(1).mapOrElse(forbidden, String)).toBe('1');
    expect(none().mapOr(0, forbidden)).toBe(0);
    expect(some(1).expect(forbidden)).toBe(1);
    expect(some(1).zipWith(none(), forbidden)).toStrictEqual(none());
    expect(none().assign('a', forbidden)).toStrictEqual(none());
    expect(some(1).equals(none(), forbidden)).toBe(false);
    expect(none().equals(some(1), forbidden)).toBe(false);
  });
});

describe('an absent result', () => {
  it.each([null, undefined])('%s from a wrapped callback gives None', async (absent) => {
    expect(some(1).map(() => absent)).toStrictEqual(none());
    expect(some(1).zipWith(some(2), () => absent)).toStrictEqual(none());
    expect(await some(1).mapAsync(async () => absent)).toStrictEqual(none());
  });

  it('ends a chain without a throw', () => {
    expect(
      some({ a: null })
        .map((x) => x.a)
        .map((a) => a.b),
    ).toStrictEqual(none());
  });

  it('is returned as it is where nothing is wrapped', () => {
    expect(some(1).mapOr(0, () => null)).toBeNull();
    expect(some(1).mapOrElse(forbidden, () => undefined)).toBeUndefined();
  });
});

describe('equals and contains', () => {
  it('compare as Array#includes does', () => {
    expect(some(NaN).equals(some(NaN))).toBe(true);
    expect(some(0).contains(-0)).toBe(true);
    expect(some(0).contains('0')).toBe(false);
    expect(some({}).equals(some({}))).toBe(false);
  });

  it('look into nested Options', () => {
    expect(some(some(1)).equals(some(some(1)))).toBe(true);
    expect(some(none()).contains(none())).toBe(true);
    expect(some(some(1)).equals(some(some(2)))).toBe(false);
    expect(some(some(1)).equals(some(1))).toBe(false);
    expect(some({ value: 1 }).equals(some(some(1)))).toBe(false);
    expect(some(some(none())).equals(some(none()))).toBe(false);
  });

  it('take any depth of nesting', () => {
    const nest = () => Array.from({ length: 1e5 }).reduce(some, 1);
    expect(nest().equals(nest())).toBe(true);
    expect(JSON.stringify(nest())).toBe('1');
  });

  it('pass both values to a comparison of your own', () => {
    expect(some(1).equals(some('1'), (a, b) => a.toFixed() === b)).toBe(true);
    expect(some(1).equals(some(1), () => false)).toBe(false);
  });

  it('find no absent value in any Option', () => {
    expect([none().contains(undefined), some(1).contains(null)]).toStrictEqual([false, false]);
  });
});

describe('prop', () => {
  it('reads own and inherited properties, on primitives too', () => {
    expect(some('abc').prop('length')).toStrictEqual(some(3));
    expect(some(new Map()).prop('size')).toStrictEqual(some(0));
    expect(some({ a: null }).prop('a')).toStrictEqual(none());
  });

  it.each(['__proto__', 'constructor', 'toString'])('treats %s as data', (key) => {
    expect(some({}).prop(key)).toStrictEqual(none());
    expect(some({ [key]: 1 }).prop(key)).toStrictEqual(some(1));
  });
});

describe('at', () => {
  it('counts from either end', () => {
    const items = [0, 1, 2, 3, -1, -3, -4].map((index) => some([0, null, 'c']).at(index).value);
    expect(items).toStrictEqual([0, undefined, 'c', undefined, 'c', 0, undefined]);
  });
});

describe('flatten', () => {
  it('removes just one level', () => {
    expect(some(some(some(1))).flatten()).toStrictEqual(some(some(1)));
    expect(some(none()).flatten()).toStrictEqual(none());
  });
});

describe('assign', () => {
  it('adds or replaces a field on a copy', () => {
    const scope = some(Object.freeze({ a: 1 }));
    expect(scope.assign('b', ({ a }) => some(a + 1))).toStrictEqual(some({ a: 1, b: 2 }));
    expect(scope.assign('a', some(0))).toStrictEqual(some({ a: 0 }));
    expect(scope.assign('b', none())).toStrictEqual(none());
  });

  it('keeps the methods that the type promises', () => {
    class User {
      name = 'Ada';
      greet() {
        return `Hi, ${this.name}`;
      }
    }
    expect(some(new User()).assign('id', some(1)).unwrap().greet()).toBe('Hi, Ada');
  });

  it('treats __proto__ as data', () => {
    const scope = some({})
      .assign('__proto__', some({ admin: true }))
      .assign('b', some(1))
      .unwrap();
    expect([Object.keys(scope), scope.admin]).toStrictEqual([['__proto__', 'b'], undefined]);
  });
});

it('returns the same Option from tap and tapNone, and passes it to pipe', () => {
  const option = some(1);
  expect(
    option
      .tap(() => 2)
      .tapNone(() => 2)
      .pipe((same) => same),
  ).toBe(option);
});

it('unzips an absent half to None', () => {
  expect(some([null, 0]).unzip()).toStrictEqual([none(), some(0)]);
});

it('transposes an Err, and an Ok without a value', () => {
  expect(some(err('late')).transpose()).toStrictEqual(err('late'));
  expect(some(ok()).transpose()).toStrictEqual(ok(none()));
});

describe('unwrap and expect', () => {
  it('return falsy values', () => {
    expect(FALSY.map((value) => some(value).unwrap())).toStrictEqual(FALSY);
  });

  it('throw an UnwrapError that says what to do', () => {
    const error = thrownBy(() => none().unwrap());
    expect(error).toBeInstanceOf(UnwrapError);
    expect(error).toBeInstanceOf(Error);
    expect(String(error)).toBe(
      'UnwrapError: unwrap() was called on None. Check isSome() first, or use unwrapOr.',
    );
    expect('cause' in error).toBe(false);
  });

  it('throw your message, or your own error', () => {
    const own = new RangeError('no page');
    expect(thrownBy(() => none().expect('no page'))).toStrictEqual(new UnwrapError('no page'));
    expect(thrownBy(() => none().expect(own))).toBe(own);
    expect(thrownBy(() => none().expect(() => own))).toBe(own);
  });

  it('throw a real Error when JavaScript gives no reason', () => {
    expect(thrownBy(() => none().expect())).toStrictEqual(
      new UnwrapError('expect() found no value.'),
    );
  });
});
