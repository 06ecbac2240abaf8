import { inspect } from 'node:util';
import { none, ok, Option, Result, some } from 'mayhap';
import { Any, taggedUnion } from 'mayhap/union';
import { forbidden, secondCopy, thrownBy } from '../helpers.js';

const define = () =>
  taggedUnion({ idle: [], busy: [Number, Number], done: [Any], failed: [Error] }, 'Load');
const Load = define();

describe('a value', () => {
  it('has its kind and values, which are also its JSON', () => {
    expect({ ...Load.busy(1, 4) }).toStrictEqual({ kind: 'busy', values: [1, 4] });
    expect(JSON.stringify(Load.busy(1, 4))).toBe('{"kind":"busy","values":[1,4]}');
  });

  it('prints', () => {
    expect([Load.busy(1, 4), Load.idle(), Load.done('a')].map(String)).toStrictEqual([
      'Load.busy(1, 4)',
      'Load.idle()',
      'Load.done("a")',
    ]);
    expect(Load.busy(1, 4).toTypeString()).toBe('Load.busy(Number, Number)');
    expect(Load.done(1).toTypeString()).toBe('Load.done(Any)');
    expect(inspect([Load.done({ a: { b: 1 } })], { depth: 1 })).toBe(
      '[ Load.done({ a: [Object] }) ]',
    );
    expect(String(Load)).toBe('Load<idle|busy|done|failed>');
    expect(String(taggedUnion({ a: [] }))).toBe('Union<a>');
  });

  it('is an instance of its own union only', () => {
    const { idle } = Load;
    expect([idle() instanceof Load, idle() instanceof define()]).toStrictEqual([true, false]);
    expect(Object.keys(Load)).toStrictEqual(['idle', 'busy', 'done', 'failed']);
  });
});

describe('match', () => {
  it('passes the values to the handler of the variant', () => {
    const handlers = {
      idle: forbidden,
      busy: (n, of) => n / of,
      done: forbidden,
      failed: forbidden,
    };
    expect(Load.busy(1, 4).match(handlers)).toBe(0.25);
    expect(Load.done(1).match({ done: () => undefined, _: forbidden })).toBeUndefined();
  });

  it('calls _ for the rest, with no arguments', () => {
    expect(
      Load.done(1).match({ busy: forbidden, done: undefined, _: (...args) => args }),
    ).toStrictEqual([]);
  });

  it.each([
    [{ idle: forbidden }, 'a function for busy but got undefined. Handle every variant, or add _.'],
    [
      { done: 1, _: forbidden },
      'a function for done but got a number. Handle every variant, or add _.',
    ],
    [
      { bussy: forbidden, _: forbidden },
      'one of idle, busy, done, failed but got "bussy". Rename or remove that handler.',
    ],
    [null, 'handlers but got null. Pass { variant: function }.'],
  ])('refuses wrong handlers whichever variant it has (%#)', (handlers, message) => {
    expect(thrownBy(() => Load.idle().match(handlers))).toStrictEqual(
      new TypeError(`Load.match() expected ${message}`),
    );
  });
});

describe('slots', () => {
  it.each([
    [String, [''], [1, new String('')]],
    [Number, [0, NaN], ['1', 1n]],
    [Boolean, [false], [0]],
    [BigInt, [0n], [0]],
    [Symbol, [Symbol()], ['a']],
    [Array, [[], structuredClone([])], [{ length: 0 }]],
    [Object, [{}, Object.create(null), [], forbidden], ['a']],
    [Function, [forbidden, structuredClone], [{}]],
    [Error, [new RangeError()], [{ message: '' }]],
    [Load, [Load.idle()], [define().idle()]],
    [Option, [some(1), none()], [ok(1)]],
    [Result, [ok(1)], [none()]],
  ])('check their values (%#)', (slot, good, bad) => {
    const { of } = taggedUnion({ of: [slot] }, 'Box');
    for (const value of good) expect(of(value).values[0]).toBe(value);
    for (const value of [...bad, null, undefined]) {
      expect(() => of(value)).toThrow(`Box.of() expected ${slot.name} as value 1 but got`);
    }
  });

  it('take anything in Any, under a brand that never changes', () => {
    expect(Load.done(undefined).values).toStrictEqual([undefined]);
    expect(Any[Symbol.for('mayhap.any')]).toBe(true);
  });

  it('take the Options of another copy', async () => {
    const option = (await secondCopy()).some(1);
    expect(taggedUnion({ of: [Option] }).of(option).values[0]).toBe(option);
  });

  it.each([
    [
      () => Load.busy(1, '4'),
      'Load.busy() expected Number as value 2 but got a string. Call it as Load.busy(Number, Number).',
    ],
    [
      () => Load.busy(1),
      'Load.busy() expected 2 values but got 1. Call it as Load.busy(Number, Number).',
    ],
    [() => Load.done(1, 2), 'Load.done() expected 1 value but got 2. Call it as Load.done(Any).'],
    [
      () => new Load(),
      'Load() expected a variant but got undefined. Call one of its variants, without new.',
    ],
  ])('%s is a TypeError', (call, message) => {
    expect(thrownBy(call)).toStrictEqual(new TypeError(message));
  });
});

describe('a definition', () => {
  it.each([
    'name',
    'length',
    'constructor',
    'valueOf',
    'call',
    'match',
    'kind',
    'not-found',
    'v2',
    '2d',
    'thence',
    'a_',
  ])('may have a variant called %s', (kind) => {
    const Union = taggedUnion({ [kind]: [Number], other: [] }, 'U');
    const value = Union[kind](1);
    expect([
      value.match({ [kind]: (n) => n, _: forbidden }),
      value.match({ _: () => 2 }),
    ]).toStrictEqual([1, 2]);
    expect(() => value.match({ other: forbidden })).toThrow(`a function for ${kind}`);
    expect(
      taggedUnion({ of: [Union] })
        .of(value)
        .toTypeString(),
    ).toBe(kind === 'name' ? 'Union.of(U<name|other>)' : 'Union.of(U)');
  });

  it.each(['_', '__proto__', 'prototype', 'then', 'toString', '', '404', Symbol('s')])(
    'may not have one called %p',
    (kind) => {
      expect(() => taggedUnion({ [kind]: [] }, 'U')).toThrow(
        /^taggedUnion\(\) expected a usable variant name in U but got .+\. Rename it\.$/,
      );
    },
  );

  it.each([
    [[{}, 'U'], 'the variants of U but got an object. Pass { variant: [slots] }.'],
    [[['a'], 'U'], 'the variants of U but got an array. Pass { variant: [slots] }.'],
    [['U', { a: [] }], 'a name but got an object. Pass the variants first.'],
    [[{ a: null }, 'U'], 'an array of slots for U.a but got null. Use [] for none.'],
    [[{ a: ['string'] }, 'U'], 'a slot in U.a but got a string. Use a class, a union or Any.'],
    [[{ a: new Array(1) }, 'U'], 'a slot in U.a but got undefined. Use a class, a union or Any.'],
    [[{ a: [Math.abs] }, 'U'], `a slot in U.a but got a function. Use a class, a union or Any.`],
  ])('is refused if malformed (%#)', (args, message) => {
    expect(thrownBy(() => taggedUnion(...args))).toStrictEqual(
      new TypeError(`taggedUnion() expected ${message}`),
    );
  });

  it('is copied', () => {
    const slots = [Number];
    const Union = taggedUnion({ a: slots });
    slots.push(String);
    expect(Union.a(1).toTypeString()).toBe('Union.a(Number)');
  });
});
