import { inspect, types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { AsyncOption, AsyncResult, err, lazy, none, ok, Option, some } from 'mayhap';
import { resultFrom, toPlain } from 'mayhap/interop';
import { taggedUnion } from 'mayhap/union';
import { FALSY, forbidden, secondCopy, throwing, thrownBy } from '../helpers.js';

const nest = (levels, wrap) => Array.from({ length: levels }).reduce((inner) => wrap(inner), 1);

it.each([
  [none(), null],
  [some(some(none())), null],
  [lazy(() => some({ a: some(1) })), { a: 1 }],
  [ok(some(1)), { kind: 'ok', value: 1 }],
  [ok(), { kind: 'ok', value: undefined }],
  [some(err([none()])), { kind: 'err', error: [null] }],
  [
    [FALSY.map(some), undefined],
    [FALSY, undefined],
  ],
  [new Map([[some('a'), none()]]), new Map([['a', null]])],
  [new Set([some(1), 2]), new Set([1, 2])],
])('unwraps %s', (value, plain) => expect(toPlain(value)).toStrictEqual(plain));

it('unwraps the values of another copy, and the collections of another realm', async () => {
  const other = await secondCopy();
  expect(toPlain([other.some(1), other.err(other.none())])).toStrictEqual([
    1,
    { kind: 'err', error: null },
  ]);
  expect(toPlain(runInNewContext('new Map([[1, a]])', { a: some(2) })).get(1)).toBe(2);
});

it.each([
  new Map([[1, new Set([{ a: [2] }])]]),
  Object.assign(new (class User {})(), { auth: { roles: [] } }),
  Object.assign(() => 1, { a: some(1) }),
  { toJSON: () => 1, a: some(1) },
  new Date(0),
  Buffer.from('a'),
  new Uint8Array(1),
  new RangeError('far'),
  Promise.resolve(some(1)),
])('keeps the same object for %p', (value) => {
  expect(toPlain([value])[0]).toBe(value);
  expect(toPlain([some(value)])[0]).toBe(value);
});

describe('what holds no Option', () => {
  class List extends Array {}

  it.each([
    ['an object', () => ({ password: 'secret' })],
    ['a frozen object', () => Object.freeze({ password: 'secret' })],
    ['a sealed object', () => Object.seal({ password: 'secret' })],
    ['an object with no prototype', () => ({ __proto__: null, password: 'secret' })],
    ['an object of another realm', () => runInNewContext('({ password: "secret" })')],
    ['an object behind a Proxy', () => new Proxy({ password: 'secret' }, {})],
    ['an array', () => ['secret']],
    ['an array of a subclass', () => List.of('secret')],
    ['an array of another realm', () => runInNewContext('["secret"]')],
  ])('is new where it is %s, so a delete leaves the original whole', (_name, make) => {
    const auth = make();
    const holder = Object.assign(new (class User {})(), { auth, nick: none() });
    const copies = [
      toPlain(auth),
      toPlain({ rows: [auth] }).rows[0],
      toPlain(some(auth)),
      toPlain(ok(auth)).value,
      toPlain(holder).auth,
      toPlain(new Map([[none(), auth]])).get(null),
    ];
    for (const copy of copies) {
      expect(copy).toStrictEqual(auth);
      delete copy[Object.keys(auth)[0]];
      expect([Object.values(copy), Object.values(auth)]).toEqual([[], ['secret']]);
    }
  });

  it('is new beside an instance that shares it, and that instance is kept', () => {
    const auth = { password: 'secret' };
    const user = Object.assign(new (class User {})(), { auth });
    const copy = toPlain({ user, auth });
    expect([copy.user === user, user.auth === auth, copy.auth === auth]).toEqual([
      true,
      true,
      false,
    ]);
  });
});

it.each([
  ['of this realm', () => Promise.resolve()],
  ['of another realm', () => runInNewContext('Promise.resolve()')],
  [
    'of a subclass with a name of its own',
    () =>
      class extends Promise {
        get [Symbol.toStringTag]() {
          return 'Query';
        }
      }.resolve(),
  ],
  ['of a library', () => ({ then: forbidden, catch: forbidden, finally: forbidden })],
])('keeps a promise %s, and does not read it', (_name, make) => {
  const promise = Object.assign(make(), { store: some('ada') });
  Object.defineProperty(promise, 'field', { get: forbidden, enumerable: true });
  expect(toPlain(promise) === promise).toBe(true);
  expect(toPlain({ title: some('a'), promise }).promise === promise).toBe(true);
});

it.each(['then', 'catch', 'finally'])('takes an object without %s for no promise', (name) => {
  const rule = { then: forbidden, catch: forbidden, finally: forbidden, [name]: 1, at: some(1) };
  expect(toPlain(rule).at).toBe(1);
});

it.each(['then', 'catch', 'finally'])('calls no getter to see that an object lacks %s', (name) => {
  class Rule {
    at = some(1);
  }
  for (const other of ['then', 'catch', 'finally'].filter((each) => each !== name)) {
    Object.defineProperty(Rule.prototype, other, { get: forbidden });
  }
  expect(toPlain([new Rule()])[0].at).toBe(1);
});

it.each([
  ['throws', forbidden],
  ['gives a function', () => forbidden],
])('takes a Proxy that %s for a missing key for no promise', (_name, missing) => {
  const get = (target, key) =>
    key in target || key === 'toJSON' || typeof key === 'symbol' ? target[key] : missing();
  expect(toPlain([new Proxy({ at: some(1) }, { get })])).toStrictEqual([{ at: 1 }]);
});

describe('a key that is listed, and has no property', () => {
  const withGhost = (target) =>
    new Proxy(target, { ownKeys: () => ['ghost', ...Reflect.ownKeys(target)] });

  it('is skipped in an object, in an array and in a prototype', () => {
    expect(toPlain(withGhost({ a: some(1) }))).toStrictEqual({ a: 1 });
    expect(toPlain(withGhost(Object.assign([some(1)], { b: 2 })))).toStrictEqual(
      Object.assign([1], { b: 2 }),
    );
    const heir = Object.assign(Object.create(withGhost({})), { a: some(1) });
    expect(Object.entries(toPlain(heir))).toEqual([['a', 1]]);
  });

  it('is skipped where a getter has just deleted it', () => {
    const row = {
      __proto__: null,
      get a() {
        return some(delete this.b);
      },
      b: 2,
    };
    expect(Object.entries(toPlain(row))).toEqual([['a', true]]);
  });
});

describe('a copy', () => {
  it('has the class and the other properties of an object', () => {
    const key = Symbol('key');
    class User {
      name = some('Ada');
      [key] = none();
      greet() {
        return `Hi, ${this.name}`;
      }
    }
    for (const user of [new User(), { ...new User() }]) {
      const copy = toPlain(Object.freeze(Object.defineProperty(user, 'id', { value: 7 })));
      expect([copy.constructor, copy.id, Object.keys(copy), copy[key]]).toStrictEqual([
        user.constructor,
        7,
        ['name'],
        null,
      ]);
    }
    expect(toPlain(new User()).greet()).toBe('Hi, Ada');
    const bare = toPlain(Object.assign(Object.create(null), { a: some(1) }));
    expect([Object.getPrototypeOf(bare), bare.a]).toEqual([null, 1]);
  });

  it.each([Array, Map, Set, Error])('has the class and the fields of a subclass of %p', (Base) => {
    class Sub extends Base {
      total = some(2);
    }
    const copy = toPlain(new Sub());
    expect([copy.constructor, copy.total, {}.toString.call(copy)]).toEqual([
      Sub,
      2,
      `[object ${Base.name}]`,
    ]);
  });

  it('has the holes and the fields of an array', () => {
    const list = Object.assign(Array(3), { 1: some(1), count: some(3) });
    expect(inspect(toPlain(list))).toBe('[ <1 empty item>, 1, <1 empty item>, count: 3 ]');
  });

  it('has the message, cause and stack of an Error', () => {
    const error = Object.assign(new RangeError('far', { cause: 1 }), { field: some('age') });
    const { message, cause, stack, field } = toPlain(error);
    expect([message, cause, stack, field]).toEqual(['far', 1, error.stack, 'age']);
  });

  it('of a tagged union still matches', () => {
    const Load = taggedUnion({ done: [Object] }, 'Load');
    expect(toPlain(Load.done(some(1))).match({ done: (n) => n })).toBe(1);
  });

  it('has a field that is hidden, and one whose key is a symbol', () => {
    const key = Symbol('key');
    const hidden = Object.defineProperty({ a: some(1) }, 'id', { value: some(7) });
    expect([toPlain(hidden).id === hidden.id, Object.keys(toPlain(hidden))]).toEqual([true, ['a']]);
    expect(delete toPlain(hidden).id).toBe(true);
    expect(toPlain({ [key]: some(1) })).toStrictEqual({ [key]: 1 });
    expect(toPlain(Object.assign([1], { [key]: some(1) }))[key]).toBe(1);
  });

  it('has plain fields that can be set, where the original is frozen or has accessors', () => {
    for (const prototype of [Object.prototype, null]) {
      const fields = { a: { get: () => some(1), set: forbidden, enumerable: true } };
      const copy = toPlain(Object.freeze(Object.create(prototype, fields)));
      expect(Object.getOwnPropertyDescriptors(copy)).toEqual({
        a: { value: 1, writable: true, enumerable: true, configurable: true },
      });
    }
  });

  it('has the holes of a bare array, and the class of an array with no fields', () => {
    class List extends Array {}
    expect(inspect(toPlain(Object.assign(Array(2), { 1: none() })))).toBe(
      '[ <1 empty item>, null ]',
    );
    expect(toPlain(List.of(some(1)))).toStrictEqual(List.of(1));
  });

  it.each([0, 300_000_000, 2 ** 32 - 2])('of a sparse array reads only its item at %i', (index) => {
    const list = Object.assign([], { [index]: some(1), length: 2 ** 32 - 1 });
    const copy = toPlain(new Proxy(list, { has: (_, key) => key !== '1' || forbidden() }));
    expect([copy.length, Object.entries(copy)]).toEqual([list.length, [[String(index), 1]]]);
  });

  it('of an array has its fields, also where they are as many as its holes', () => {
    expect(toPlain(Object.assign(Array(1), { count: some(3) })).count).toBe(3);
  });

  it('of a frozen array can grow, and one of an object keeps a field named length', () => {
    expect(toPlain(Object.freeze(Object.assign([], { count: 0 }))).push(1)).toBe(1);
    expect(toPlain({ __proto__: null, length: some(2) }).length).toBe(2);
  });

  it('takes no field from Object.prototype', () => {
    Object.prototype.extra = some(1);
    try {
      expect(Object.keys(toPlain({ a: 1 }))).toEqual(['a']);
    } finally {
      delete Object.prototype.extra;
    }
  });

  it('is made without a call of the constructor, or of an overridden set or add', () => {
    class List extends Array {}
    class Table extends Map {}
    class Group extends Set {}
    const originals = [List.of(some(1)), new Table([[1, some(2)]]), new Group([some(3)])];
    Object.defineProperty(List, Symbol.species, { get: forbidden });
    Table.prototype.set = Group.prototype.add = forbidden;
    originals[1].has = originals[1].set = originals[2].add = forbidden;
    expect(toPlain(originals).map((copy) => [...copy])).toEqual([[1], [[1, 2]], [3]]);
  });

  it('of a Map or a Set keeps the order, and has a size of its own', () => {
    const map = toPlain(
      new Map([
        ['b', some(1)],
        [some('a'), 2],
      ]),
    );
    expect([...map.set('c', 3)].join(' ')).toBe('b,1 a,2 c,3');
    expect([map.size, toPlain(new Set([some(1), 1, 2])).size]).toEqual([3, 2]);
  });

  it('keeps __proto__ a key', () => {
    const copy = toPlain({ ['__proto__']: some({ isAdmin: true }) });
    expect([JSON.stringify(copy), copy.isAdmin]).toEqual([
      '{"__proto__":{"isAdmin":true}}',
      undefined,
    ]);
  });
});

it('reads a shared object once, and keeps it shared', () => {
  let reads = 0;
  let tree = {
    get a() {
      return (reads++, some(1));
    },
  };
  for (let level = 0; level < 100; level++) tree = [tree, some(tree)];
  const [left, right] = toPlain(tree);
  expect([left === right, reads]).toEqual([true, 1]);
});

// The short paths are for speed alone, so this counts their work, which a slow machine cannot change.
it('copies a bare list of bare rows without defining a property', () => {
  const define = jest.spyOn(Object, 'defineProperty');
  const [plain, calls] = [toPlain([{ id: some(1) }]), define.mock.calls.length];
  define.mockRestore();
  expect([plain, calls]).toStrictEqual([[{ id: 1 }], 0]);
});

it('passes on what the getter of a field, or a lazy Option, throws', () => {
  const error = new RangeError('far');
  const field = Object.defineProperty({}, 'a', { get: throwing(error), enumerable: true });
  for (const value of [field, lazy(throwing(error))]) {
    expect(thrownBy(() => toPlain([value]))).toBe(error);
  }
});

it.each([null, undefined, ...FALSY, Symbol('a')])('gives %p as it is', (value) => {
  expect(toPlain(value)).toBe(value);
});

it.each([AsyncOption.from(none()), AsyncResult.from(ok())])('refuses an async chain', (chain) => {
  expect(() => toPlain({ rows: [some(chain)] })).toThrow(TypeError);
  expect(() => toPlain(chain)).toThrow('toPlain() expected settled values');
  expect(() => toPlain(chain)).toThrow(`It is an ${chain[Symbol.toStringTag]}, so await it first.`);
});

it('takes 1,000 levels, and writes the same JSON for them', () => {
  for (const wrap of [(inner) => [inner], (inner) => ({ next: some(inner) }), some, ok]) {
    const deep = nest(1000, wrap);
    expect(JSON.stringify(toPlain(deep))).toBe(JSON.stringify(deep));
  }
});

it('unwraps a Result that has been given a toJSON', () => {
  const result = Object.assign(ok(some(1)), { toJSON: forbidden });
  expect(toPlain(result)).toStrictEqual({ kind: 'ok', value: 1 });
});

it('does not look inside a typed array', () => {
  const bytes = Object.assign(new Uint8Array(1), { name: some('a') });
  expect(toPlain(bytes)).toBe(bytes);
});

describe("an Error's own cause and errors", () => {
  const login = { login: some({ password: 'secret' }) };
  const plain = { login: { password: 'secret' } };
  const hidden = (value) => ({ value, writable: true, enumerable: false, configurable: true });

  it.each([
    ['an Error', (cause) => new RangeError('far', { cause })],
    [
      'an Error of another realm',
      (cause) => runInNewContext('new Error("far", { cause })', { cause }),
    ],
    [
      'an Error with a tag',
      (cause) => Object.assign(new Error('far', { cause }), { [Symbol.toStringTag]: 'Far' }),
    ],
  ])('are read like fields in %s, and stay hidden', (_name, make) => {
    const error = make(login);
    const copy = toPlain(error);
    expect(Object.getOwnPropertyDescriptor(copy, 'cause')).toEqual(hidden(plain));
    expect([copy.message, copy.stack, error.cause]).toEqual(['far', error.stack, login]);
    expect(types.isNativeError(copy)).toBe(true);
  });

  it('are followed through an AggregateError, and through a cause of a cause', () => {
    const kept = new Error('kept', { cause: { a: 1 } });
    const inner = new Error('b', { cause: new Error('c', { cause: err(none()) }) });
    const copy = toPlain(new AggregateError([kept, inner], 'all'));
    expect([Object.keys(copy), copy.errors[0] === kept]).toEqual([[], true]);
    expect(copy.errors[1].cause.cause).toStrictEqual({ kind: 'err', error: null });
  });

  it('are the only hidden fields that are read, and only in an Error', () => {
    const values = [
      Object.defineProperties({}, { cause: hidden(login), errors: hidden(login) }),
      Object.defineProperty(new Error('far'), 'detail', hidden(login)),
    ];
    const [record, error] = toPlain(values);
    expect([record.cause, record.errors, error.detail]).toEqual([login, login, login]);
  });

  it('leave a copy with the stack of the original, where that is inherited', () => {
    const error = Object.assign(Object.create(new Error('far')), login);
    expect(toPlain(error).stack).toBe(error.stack);
  });
});

it('refuses to merge two entries of a Map', () => {
  const map = new Map([1, 2].map((n) => [some('key'), n]));
  expect(() => toPlain(map)).toThrow('would lose an entry of a Map');
});

it('gives a Result that resultFrom reads back', () => {
  for (const result of [ok(1), ok(), err('late')])
    expect(resultFrom(toPlain(result))).toStrictEqual(result);
});

describe('for any value', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(
        fc.jsonValue({ maxDepth: 0 }),
        fc.date({ noInvalidDate: true }),
        fc.constant(undefined),
      ),
      tie('value').map(Option.fromNullable),
      tie('value').map((inner) => lazy(() => Option.fromNullable(inner))),
      tie('value').map(ok),
      tie('value').map(err),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'value', 'kind', '0', '__proto__'), tie('value')),
      tie('value').map((inner) => new Map([['a', inner]])),
      tie('value').map((inner) => new Set([inner])),
    ),
  }));
  const print = (x) => inspect(x, { depth: null }).replaceAll('[Object: null prototype] ', '');
  const holds = (check) => fc.assert(fc.property(value, check), { numRuns: 1000 });

  it('writes the same JSON before and after', () =>
    holds((x) => void expect(JSON.stringify(toPlain(x))).toBe(JSON.stringify(x))));

  it('leaves the input unchanged', () =>
    holds((x) => {
      const before = print(x);
      toPlain(x);
      expect(print(x)).toBe(before);
    }));

  it('gives what a structured clone keeps whole', () =>
    holds((x) => {
      const flat = (y) => print(y).replace(/\s+/g, ' ');
      const plain = toPlain(x);
      expect(flat(structuredClone(plain))).toBe(flat(plain));
    }));
});
