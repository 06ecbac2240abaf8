import { lazy, none, Option, some } from 'mayhap';
import { FALSY, forbidden, throwing, thrownBy, tracked } from '../helpers.js';

const { all, any, findMap, traverse, values } = Option;

describe('all', () => {
  it('gives an array for an array or another iterable', () => {
    expect(all(FALSY.map(some))).toStrictEqual(some(FALSY));
    expect(all(new Set([some(1), some('a')]))).toStrictEqual(some([1, 'a']));
    expect(all([])).toStrictEqual(some([]));
  });

  it('gives a record for a record', () => {
    expect(all({ w: some(1), h: some(0) })).toStrictEqual(some({ w: 1, h: 0 }));
    expect(all(Object.assign(Object.create(null), { w: some(1) }))).toStrictEqual(some({ w: 1 }));
    expect(all({})).toStrictEqual(some({}));
  });

  it('reads an object of your own as an iterable if it is one', () => {
    const bag = { size: 1, [Symbol.iterator]: () => [some(1)].values() };
    expect(all(bag)).toStrictEqual(some([1]));
  });

  it('gives None if any is', () => {
    expect(all([some(1), none()])).toStrictEqual(none());
    expect(all({ w: none(), h: some(1) })).toStrictEqual(none());
  });

  it('treats __proto__ and symbols as keys like any other', () => {
    const key = Symbol('key');
    const record = all({ ['__proto__']: some({ admin: true }), [key]: some(1) }).unwrap();
    expect(Object.entries(record)).toStrictEqual([['__proto__', { admin: true }]]);
    expect([record[key], record.admin]).toStrictEqual([1, undefined]);
  });

  it('leaves its argument as it was', () => {
    expect(all(Object.freeze({ w: some(1) }))).toStrictEqual(some({ w: 1 }));
    expect(all(Object.freeze([some(1)]))).toStrictEqual(some([1]));
  });

  it('stops at the first None and closes the iterable', () => {
    const [items, log] = tracked(some(1), none(), some(3));
    expect(all(items)).toStrictEqual(none());
    expect(log).toStrictEqual({ read: 2, closed: true });
  });

  it('closes the iterable when an item is no Option', () => {
    const [items, log] = tracked(1, some(2));
    expect(() => all(items)).toThrow(TypeError);
    expect(log).toStrictEqual({ read: 1, closed: true });
  });
});

describe('traverse', () => {
  it('passes each item and its index', () => {
    for (const items of ['ab', ['a', 'b']]) {
      expect(traverse(items, (item, index) => some(item + index))).toStrictEqual(
        some(['a0', 'b1']),
      );
    }
  });

  it('leaves no holes if the callback shortens the array', () => {
    const queue = [1, 2, 3];
    expect(traverse(queue, () => some(queue.pop()))).toStrictEqual(some([3, 2]));
  });

  it('stops at the first None and closes the iterable', () => {
    const [items, log] = tracked(1, null, 3);
    expect(traverse(items, Option.fromNullable)).toStrictEqual(none());
    expect(log).toStrictEqual({ read: 2, closed: true });
  });
});

describe('any', () => {
  it('stops at the first Some and closes the iterable', () => {
    const [items, log] = tracked(none(), some(0), some(1));
    expect(any(items)).toStrictEqual(some(0));
    expect(log).toStrictEqual({ read: 2, closed: true });
  });

  it('gives None if there is no Some', () => {
    expect([[], [none()]].map(any)).toStrictEqual([none(), none()]);
  });
});

describe('findMap', () => {
  it('passes each item and its index, absent items too', () => {
    const calls = [];
    const record = (...args) => (calls.push(args), none());
    expect(findMap(new Set(['a', null]), record)).toStrictEqual(none());
    expect(calls).toStrictEqual([
      ['a', 0],
      [null, 1],
    ]);
  });

  it('gives the very Some that the callback gave, whatever it holds', () => {
    for (const found of [...FALSY, none()].map(some)) {
      expect(findMap([none(), found, some(1)], (option) => option)).toBe(found);
    }
  });

  it('gives None for no items', () => {
    expect(findMap([], forbidden)).toStrictEqual(none());
  });

  it('looks into a lazy Option', () => {
    const lookUp = (item) => lazy(() => Option.fromNullable(item));
    expect(findMap([null, 2], lookUp).value).toBe(2);
  });

  it('stops at the first Some and closes the iterable', () => {
    const [items, log] = tracked(null, 0, 1);
    expect(findMap(items, Option.fromNullable)).toStrictEqual(some(0));
    expect(log).toStrictEqual({ read: 2, closed: true });
  });

  it('lets a throw through, and closes the iterable', () => {
    const [items, log] = tracked(1, 2);
    expect(thrownBy(() => findMap(items, throwing('bug')))).toBe('bug');
    expect(log).toStrictEqual({ read: 1, closed: true });
  });

  it('throws for items that are not iterable', () => {
    for (const items of [null, { a: 1 }])
      expect(() => findMap(items, some)).toThrow('not iterable');
  });
});

describe('values', () => {
  it('keeps the present values', () => {
    expect(values(new Set([some(0), none(), some('')]))).toStrictEqual([0, '']);
    expect(values([none(), some(1), none()])).toStrictEqual([1]);
  });
});

it('takes a million items', () => {
  const numbers = Array.from({ length: 1e6 }, (_, index) => index);
  const options = numbers.map(some);
  const lists = [all(options).unwrap(), values(options), traverse(numbers, some).unwrap()];
  for (const list of lists) expect([list.length, list.at(-1)]).toStrictEqual([1e6, 999_999]);
});
