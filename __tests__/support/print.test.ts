import { none, ok, some } from 'mayhap';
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

it('never throws', () => {
  const cycle = {};
  cycle.self = cycle;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const value of [cycle, proxy, { big: 1n }, { toString: forbidden }, { toJSON: forbidden }]) {
    expect(some(value).toString()).toBe('Some([object])');
  }
});
