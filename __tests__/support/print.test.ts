import { inspect } from 'node:util';
import { err, lazy, none, ok, some } from 'mayhap';
import { Any, taggedUnion } from 'mayhap/union';
import { forbidden } from '../helpers.js';

it.each([
  ['a', '"a"'],
  ['say "a"', '"say \\"a\\""'],
  [NaN, 'NaN'],
  [1n, '1'],
  [Symbol('s'), 'Symbol(s)'],
  [[1, 'a'], '[1,"a"]'],
  [{ a: 1 }, '{"a":1}'],
  [Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
  [{ toString: () => 'own text' }, 'own text'],
  [new RangeError('far'), 'RangeError: far'],
  [new Map(), '[object Map]'],
  [some(none()), 'Some(None)'],
  [ok(null), 'Ok(null)'],
])('prints a payload (%#)', (value, text) => {
  expect(String(some(value))).toBe(`Some(${text})`);
});

it.each([
  [{ a: undefined, b: () => 1, c: Symbol('s'), d: null }, '{"d":null}'],
  [[undefined, NaN, -0, new Array(1)], '[null,null,0,[null]]'],
  [{ at: new Date(0), map: new Map([[1, 2]]) }, '{"at":"1970-01-01T00:00:00.000Z","map":{}}'],
  [{ boxed: [Object(1), Object('a'), Object(false)] }, '{"boxed":[1,"a",false]}'],
  [{ a: some(1), b: none(), c: err('5') }, '{"a":1,"b":null,"c":{"kind":"err","error":"5"}}'],
  [{ toJSON: (key) => ({ key }) }, '{"key":""}'],
  [{ '': 1, bytes: Uint8Array.of(1) }, '{"":1,"bytes":{"0":1}}'],
  [{ id: 5n, toJSON: () => 'hidden' }, '"hidden"'],
  [{ id: 5n, toString: () => 'own text' }, 'own text'],
  [BigInt64Array.of(1n, 2n), '1,2'],
  [Object(5n), '5'],
])('prints odd data as JSON does, or by its own text (%#)', (value, text) => {
  expect(String(some(value))).toBe(`Some(${text})`);
});

it.each([
  [{ code: 'overdrawn', balance: 5n }, '{"code":"overdrawn","balance":"5"}'],
  [[-(2n ** 64n), 0n], '["-18446744073709551616","0"]'],
  [{ rows: [{ id: some(1n) }] }, '{"rows":[{"id":"1"}]}'],
  [{ toJSON: () => ({ id: 1n }) }, '{"id":"1"}'],
])('prints the fields of an object that holds a bigint (%#)', (value, text) => {
  expect([some(value), err(value)].map(String)).toStrictEqual([`Some(${text})`, `Err(${text})`]);
});

it('never throws', () => {
  const cycle = { big: 1n };
  cycle.self = cycle;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const value of [cycle, proxy, { toString: forbidden }, { toJSON: forbidden }]) {
    expect(some(value).toString()).toBe('Some([object])');
  }
});

it('calls the toString of a payload once, so that a list prints in linear time', () => {
  let calls = 0;
  let list = none();
  for (let n = 0; n < 12; n++) {
    const next = list;
    list = some({ toString: () => (calls++, `${n} ${next}`) });
  }
  expect(String(list)).toMatch(/^Some\(11 Some\(10 .* None\)+$/);
  expect(calls).toBe(12);
});

it.each([
  ['Some', some],
  ['Ok', ok],
  ['Err', err],
  ['Some', (value) => lazy(() => some(value))],
  ['Link.to', taggedUnion({ to: [Any] }, 'Link').to],
])('stops inspecting a %s in another at the depth (%#)', (name, wrap) => {
  let nested = 1;
  for (let level = 0; level < 10_000; level++) nested = wrap(nested);
  expect(inspect(nested, { depth: 0 })).toBe(`${name}(${name}([Object]))`);
  expect(inspect(nested).split(name)).toHaveLength(5);
});

it('inspects each level when there is no limit to the depth', () => {
  expect(inspect(some(ok(err(some(1)))), { depth: null })).toBe('Some(Ok(Err(Some(1))))');
});

it('inspects a Result that holds an absent value', () => {
  expect([ok(null), err(undefined)].map((result) => inspect(result))).toStrictEqual([
    'Ok(null)',
    'Err(undefined)',
  ]);
});
