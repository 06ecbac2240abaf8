import { err, none, ok, Option, Result, some } from 'mayhap';
import { forbidden, thrownBy } from '../helpers.js';

const WRAP = 'Wrap a plain value with Option.fromNullable, or await a promise';
const error = (message) => new TypeError(message);

describe('a non-Option where an Option belongs', () => {
  it.each([
    [
      'andThen',
      (x) => some(1).andThen(() => x),
      'Use map for a plain value, or andThenAsync for a promise',
    ],
    [
      'orElse',
      (x) => none().orElse(() => x),
      'Use unwrapOrElse for a plain value, or orElseAsync for a promise',
    ],
    ['flatten', (x) => some(x).flatten(), 'Remove flatten, or await a promise'],
    ['assign', (x) => some({}).assign('a', () => x), WRAP],
    ['assign', (x) => none().assign('a', x), WRAP],
    ['Option.all', (x) => Option.all([some(1), x]), WRAP],
    ['Option.all', (x) => Option.all({ a: x }), WRAP],
    ['Option.any', (x) => Option.any([none(), x]), WRAP],
    ['Option.values', (x) => Option.values([x]), WRAP],
    ['Option.findMap', (x) => Option.findMap([1], () => x), WRAP],
    ['Option.traverse', (x) => Option.traverse([1], () => x), WRAP],
  ])('is a TypeError in %s', (method, call, mend) => {
    expect(thrownBy(() => call(2))).toStrictEqual(
      error(`${method}() expected an Option but got a number. ${mend}.`),
    );
  });

  it.each([
    ['and', WRAP],
    ['or', 'Use unwrapOr for a plain value'],
    ['xor', WRAP],
    ['zip', WRAP],
    ['zipWith', WRAP],
    ['equals', WRAP],
  ])('is a TypeError in %s, even if the answer does not need it', (method, mend) => {
    for (const option of [some(1), none()]) {
      expect(thrownBy(() => option[method](null, forbidden))).toStrictEqual(
        error(`${method}() expected an Option but got null. ${mend}.`),
      );
    }
  });

  it.each([
    ['andThenAsync', some(1)],
    ['orElseAsync', none()],
  ])('is a rejection in %s', async (method, option) => {
    await expect(option[method](async () => 2)).rejects.toStrictEqual(
      error(`${method}() expected an Option but got a number. ${WRAP}.`),
    );
  });

  it.each([
    [undefined, 'undefined'],
    ['2', 'a string'],
    [Promise.resolve(some(1)), 'a promise'],
    [none, 'a function'],
    [ok(1), 'an Ok'],
    [{ kind: 'none' }, 'an object'],
    [err(1), 'an Err'],
    [2n, 'a bigint'],
    [new Response(), 'an instance of Response'],
    [new (class {})(), 'an object'],
    [Object.create(null), 'an object'],
    [{ constructor: Map }, 'an object'],
  ])('is named in the message (%#)', (value, name) => {
    expect(() => some(1).andThen(() => value)).toThrow(`but got ${name}. Use`);
  });

  it('is found in the holes of an array', () => {
    expect(() => Option.all(new Array(1))).toThrow('expected an Option but got undefined');
  });
});

describe('other wrong input never passes for None', () => {
  it.each([
    [
      () => Option.fromResult(some(1)),
      'Option.fromResult() expected a Result but got a Some. Wrap a plain value with ok or err, or await a promise.',
    ],
    [
      () => some(1).transpose(),
      'transpose() expected a Result but got a number. Wrap a plain value with ok or err, or await a promise.',
    ],
    [
      () => Option.fromArray(new Set([1])),
      'Option.fromArray() expected an array but got an instance of Set. Use Array.from.',
    ],
    [() => some(1).at(0), 'at() expected an array but got a number. Use Array.from.'],
    [() => some(1).unzip(), 'unzip() expected an array but got a number. Use Array.from.'],
    [
      () => some([1]).assign('a', some(1)),
      'assign() expected an object but got an array. Use map.',
    ],
    [() => new Option(1), 'Option is abstract. Use some or none.'],
    [() => new Result(1), 'Result is abstract. Use ok or err.'],
    [
      () => Option.try(1),
      'Option.try() expected a function but got a number. Put () => before the call.',
    ],
  ])('%s', (call, message) => {
    expect(thrownBy(call)).toStrictEqual(error(message));
  });

  describe.each(['all', 'any', 'values'])('Option.%s', (method) => {
    it.each([
      [null, 'null'],
      [1, 'a number'],
      [none(), 'None'],
      [Promise.resolve([]), 'a promise'],
      [(async function* () {})(), 'an object'],
    ])('refuses what is no collection (%#)', (input, name) => {
      expect(thrownBy(() => Option[method](input))).toStrictEqual(
        error(`Option.${method}() expected a collection but got ${name}. Pass an array.`),
      );
    });
  });
});
