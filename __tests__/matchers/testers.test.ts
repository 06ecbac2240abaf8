import { AsyncOption, AsyncResult, err, lazy, none, ok, some } from 'mayhap';
import { testers } from 'mayhap/matchers';

expect.addEqualityTesters(testers);

class Point {
  a = 1;
}
/** A crash is no verdict. */
const passes = (assertion) => {
  try {
    assertion();
    return true;
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) throw error;
    return false;
  }
};

const MATCHERS = ['toEqual', 'toStrictEqual', 'toMatchObject'];
const verdicts = (a, b) => MATCHERS.map((matcher) => passes(() => expect(a)[matcher](b)));

describe.each([
  ['Some', some],
  ['a lazy Option', (value) => lazy(() => some(value))],
  ['Ok', ok],
  ['Err', err],
  ['a nested Some', (value) => ({ list: [some(some(value))] })],
])('%s', (_name, wrap) => {
  it.each([
    [{ a: 1 }, { a: 1 }],
    [{ a: 1 }, { a: 2 }],
    [{ a: 1, b: 2 }, { a: 1 }],
    [{ b: undefined }, {}],
    [{ a: { b: undefined } }, { a: {} }],
    [new Point(), { a: 1 }],
    [new Array(1), [undefined]],
    [{ s: new Set([1]) }, { s: new Set([2]) }],
    [{ a: 1 }, { a: expect.any(Number) }],
  ])('compares its payload as a bare one (%#)', (a, b) => {
    expect(verdicts(wrap(a), wrap(b))).toStrictEqual(verdicts({ a }, { a: b }));
  });
});

it.each([
  [none(), {}],
  [none(), { value: undefined }],
  [none(), some(none())],
  [some(1), { value: 1 }],
  [some(1), [1]],
  [some(1), ok(1)],
  [AsyncOption.from(some(1)), AsyncOption.from(some(1))],
  [AsyncResult.from(ok(1)), AsyncResult.from(ok(1))],
  [AsyncOption.from(some(1)), {}],
])('tells two values apart, both ways round (%#)', (a, b) => {
  expect([...verdicts(a, b), ...verdicts(b, a)]).toStrictEqual(new Array(6).fill(false));
});

it('finds None equal to None, a chain to itself, and both to an asymmetric matcher', () => {
  const chain = AsyncOption.from(none());
  expect(verdicts([lazy(none), chain], [none(), chain])).toStrictEqual([true, true, true]);
  expect([none(), chain]).toEqual([expect.anything(), expect.any(AsyncOption)]);
});

it('ends on a cycle', () => {
  const ring = (id) => {
    const node = {};
    return Object.assign(node, { next: some(node), id });
  };
  expect(ring(1)).toStrictEqual(ring(1));
  expect(ring(1)).not.toEqual(ring(2));
});
