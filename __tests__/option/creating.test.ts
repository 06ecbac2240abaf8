import { jest } from '@jest/globals';
import { err, None, none, ok, Option, Some, some } from 'mayhap';
import { FALSY, forbidden, throwing, thrownBy, tracked } from '../helpers.js';

describe('some and none', () => {
  it('make real subclasses of Option', () => {
    expect(some(1)).toBeInstanceOf(Some);
    expect(none()).toBeInstanceOf(None);
    expect(new Some(1)).toBeInstanceOf(Option);
    expect(new None()).toBeInstanceOf(Option);
    expect(new None()).toStrictEqual(none());
  });

  it('give kind and value', () => {
    expect([some(1).kind, some(1).value]).toStrictEqual(['some', 1]);
    expect([none().kind, none().value]).toStrictEqual(['none', undefined]);
  });

  it.each([null, undefined])('refuse to hold %s', (absent) => {
    const error = new TypeError(
      `some() expected a value but got ${absent}. Use Option.fromNullable.`,
    );
    expect(thrownBy(() => some(absent))).toStrictEqual(error);
    expect(thrownBy(() => new Some(absent))).toStrictEqual(error);
  });

  it('keep the shared None from being changed', () => {
    expect(() => (none().value = 1)).toThrow(TypeError);
  });

  it('keep nesting', () => {
    expect(some(none()).isSome()).toBe(true);
  });
});

describe('fromNullable', () => {
  it('keeps falsy values, and works detached', () => {
    expect(FALSY.map(Option.fromNullable)).toStrictEqual(FALSY.map(some));
  });

  it('gives None for null and undefined', () => {
    expect([null, undefined].map(Option.fromNullable)).toStrictEqual([none(), none()]);
  });
});

describe('fromArray', () => {
  it('takes the first item', () => {
    expect([[0, 1], ['a']].map(Option.fromArray)).toStrictEqual([some(0), some('a')]);
  });

  it.each([[[]], [null], [undefined], [[null, 1]]])('gives None for %j', (items) => {
    expect(Option.fromArray(items)).toStrictEqual(none());
  });
});

describe('fromPredicate', () => {
  it('keeps a value that passes', () => {
    expect(Option.fromPredicate(0, (n) => n === 0)).toStrictEqual(some(0));
    expect(Option.fromPredicate(1, (n) => n === 0)).toStrictEqual(none());
  });

  it('does not test an absent value', () => {
    expect(Option.fromPredicate(null, forbidden)).toStrictEqual(none());
  });
});

describe('fromResult', () => {
  it('takes a present Ok value', () => {
    const results = [ok(0), ok(null), ok(), err(1)];
    expect(results.map(Option.fromResult)).toStrictEqual([some(0), none(), none(), none()]);
  });
});

describe('find', () => {
  it('stops at the first match and closes the iterable', () => {
    const [items, log] = tracked(1, 0, 0);
    expect(Option.find(items, (n) => n === 0)).toStrictEqual(some(0));
    expect(log).toStrictEqual({ read: 2, closed: true });
  });

  it('gives None for no match, or an absent one', () => {
    expect(Option.find([1], (n) => n === 0)).toStrictEqual(none());
    expect(Option.find([null, 1], () => true)).toStrictEqual(none());
  });
});

describe('try', () => {
  it('wraps the result', () => {
    expect(Option.try(() => 0, forbidden)).toStrictEqual(some(0));
    expect(Option.try(() => null, forbidden)).toStrictEqual(none());
  });

  it('gives None for a throw, after reporting it', () => {
    const onError = jest.fn();
    expect(Option.try(throwing('bad'))).toStrictEqual(none());
    expect(Option.try(throwing('bad'), onError)).toStrictEqual(none());
    expect(onError.mock.calls).toStrictEqual([['bad']]);
  });

  it('lets a throw from onError through', () => {
    expect(thrownBy(() => Option.try(throwing('bad'), throwing('worse')))).toBe('worse');
  });
});

describe('lift', () => {
  it('passes arguments and this, and wraps the result', () => {
    const ids = new Map([['ada', 0]]);
    const get = Option.lift(Map.prototype.get);
    expect([get.call(ids, 'ada'), get.call(ids, 'bob')]).toStrictEqual([some(0), none()]);
    expect(Option.lift(Math.max)(1, 3, 2)).toStrictEqual(some(3));
  });
});

describe('ensure', () => {
  it('returns an Option as it is and wraps the rest', () => {
    const option = some(1);
    expect(Option.ensure(option)).toBe(option);
    expect([none(), 0, null].map(Option.ensure)).toStrictEqual([none(), some(0), none()]);
  });
});

describe('isOption', () => {
  it('knows both variants', () => {
    expect([some(1), none()].map(Option.isOption)).toStrictEqual([true, true]);
  });

  it('is not fooled by look-alikes', () => {
    const answersAnything = new Proxy({}, { get: () => forbidden });
    const others = [null, undefined, 1, ok(1), { kind: 'some', value: 1 }, answersAnything];
    expect(others.filter(Option.isOption)).toHaveLength(0);
  });
});
