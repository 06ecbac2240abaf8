import { AsyncResult, Err, err, none, Ok, ok, Result, some, UnwrapError } from 'mayhap';
import { forbidden, throwing, thrownBy, tracked } from '../helpers.js';

function seenBy(result, method) {
  const calls = [];
  expect(result[method]((...args) => calls.push(args))).toBe(result);
  return calls;
}

describe.each([
  ['kind', (r) => r.kind, 'ok', 'err'],
  ['fields', (r) => [r.value, r.error], [0, undefined], [undefined, 'e']],
  ['isOk', (r) => r.isOk(), true, false],
  ['isErr', (r) => r.isErr(), false, true],
  [
    'isOkAnd',
    (r) => [r.isOkAnd((n) => n === 0), r.isOkAnd((n) => n === 1)],
    [true, false],
    [false, false],
  ],
  [
    'isErrAnd',
    (r) => [r.isErrAnd((e) => e === 'e'), r.isErrAnd((e) => e === 0)],
    [false, false],
    [true, false],
  ],
  ['filter that passes', (r) => r.filter((n) => n === 0, forbidden), ok(0), err('e')],
  [
    'filter that fails',
    (r) =>
      r.filter(
        (n) => n === 1,
        (n) => [n],
      ),
    err([0]),
    err('e'),
  ],
  ['map', (r) => r.map((n) => [n]), ok([0]), err('e')],
  ['mapErr', (r) => r.mapErr((e) => [e]), ok(0), err(['e'])],
  ['andThen', (r) => r.andThen(err), err(0), err('e')],
  ['orElse', (r) => r.orElse(ok), ok(0), ok('e')],
  ['tap', (r) => seenBy(r, 'tap'), [[0]], []],
  ['tapErr', (r) => seenBy(r, 'tapErr'), [], [['e']]],
  ['match', (r) => r.match({ ok: (n) => [n], err: (e) => ({ e }) }), [0], { e: 'e' }],
  ['unwrapOr', (r) => r.unwrapOr(1), 0, 1],
  ['unwrapOrElse', (r) => r.unwrapOrElse((e) => [e]), 0, ['e']],
  ['toString', (r) => r.toString(), 'Ok(0)', 'Err("e")'],
  ['JSON', JSON.stringify, '{"kind":"ok","value":0}', '{"kind":"err","error":"e"}'],
])('%s', (_name, call, onOk, onErr) => {
  it('on Ok', () => expect(call(ok(0))).toStrictEqual(onOk));
  it('on Err', () => expect(call(err('e'))).toStrictEqual(onErr));
});

it('runs no test for the other variant, and hands the same Result on', () => {
  const [passed, failed] = [ok(1), err('e')];
  expect([passed.isErrAnd(forbidden), failed.isOkAnd(forbidden)]).toStrictEqual([false, false]);
  expect(failed.filter(forbidden, forbidden)).toBe(failed);
  expect(passed.filter(Boolean, forbidden)).toBe(passed);
});

it('makes real subclasses of Result', () => {
  expect([new Ok(1), new Err(1)]).toStrictEqual([ok(1), err(1)]);
  expect(ok(1)).toBeInstanceOf(Result);
  expect(err(1)).toBeInstanceOf(Result);
});

it('holds absent values', () => {
  expect(ok().unwrapOr(1)).toBeUndefined();
  expect(
    ok(1)
      .map(() => null)
      .unwrap(),
  ).toBeNull();
  expect(err(undefined).unwrapErr()).toBeUndefined();
});

it('tells the variants apart, whatever they hold', () => {
  const through = (result) =>
    result
      .map((value) => [value])
      .andThen(ok)
      .mapErr((error) => [error]);
  const variantOf = (result) => result.match({ ok: () => 'ok', err: () => 'err' });

  expect(through(err(undefined))).toStrictEqual(err([undefined]));
  expect(through(ok({ error: 1 }))).toStrictEqual(ok([{ error: 1 }]));
  expect([ok(), err(undefined)].map(variantOf)).toStrictEqual(['ok', 'err']);
  expect(err(undefined).unwrapOr(1)).toBe(1);
});

it.each([
  ['map', ok(1), err(1)],
  ['andThen', ok(1), err(1)],
  ['mapErr', err(1), ok(1)],
  ['orElse', err(1), ok(1)],
])('%s calls back only if needed, and lets a throw through', (method, needs, skips) => {
  expect(skips[method](forbidden)).toBe(skips);
  expect(thrownBy(() => needs[method](throwing('bug')))).toBe('bug');
});

it('knows a Result from look-alikes', () => {
  const values = [ok(1), err(1), some(1), none(), null, { kind: 'ok', value: 1 }];
  expect(values.filter(Result.isResult)).toStrictEqual([ok(1), err(1)]);
});

describe('flatten', () => {
  it('gives the inner Result of an Ok, and takes off only one level', () => {
    for (const inner of [ok(), err('e'), ok(ok(1))]) expect(ok(inner).flatten()).toBe(inner);
  });

  it('gives an Err as it is, whatever it holds', () => {
    for (const outer of [err('e'), err(ok(1))]) expect(outer.flatten()).toBe(outer);
  });
});

describe('try', () => {
  it('gives the result or the error', () => {
    expect(Result.try(() => null, forbidden)).toStrictEqual(ok(null));
    expect(Result.try(throwing('bad'))).toStrictEqual(err('bad'));
    expect(Result.try(throwing('bad'), (error) => [error])).toStrictEqual(err(['bad']));
  });

  it('lets a throw from mapError through', () => {
    expect(thrownBy(() => Result.try(throwing('bad'), throwing('worse')))).toBe('worse');
  });
});

describe('all', () => {
  const { all } = Result;

  it('keeps the shape of its input', () => {
    expect(all([ok(1), ok()])).toStrictEqual(ok([1, undefined]));
    expect(all({ a: ok(null) })).toStrictEqual(ok({ a: null }));
  });

  it('stops at the first Err and closes the iterable', () => {
    const [items, log] = tracked(ok(1), err('a'), err('b'));
    expect(all(items)).toStrictEqual(err('a'));
    expect(log).toStrictEqual({ read: 2, closed: true });
  });

  it('takes a million items', () => {
    expect(all(new Array(1e6).fill(ok(1))).unwrap()).toHaveLength(1e6);
  });
});

describe('partition', () => {
  it('keeps every value and every error, in order', () => {
    const [items] = tracked(ok(1), err('a'), ok(), err(null));
    expect(Result.partition(items)).toStrictEqual({ values: [1, undefined], errors: ['a', null] });
  });

  it('takes a million items', () => {
    expect(Result.partition(new Array(1e6).fill(err(1))).errors).toHaveLength(1e6);
  });
});

describe('throwing', () => {
  it.each([
    [
      () => err('e').unwrap(),
      'unwrap() was called on an Err. Check isOk() first, or use unwrapOr.',
    ],
    [() => err('e').expect('no reply'), 'no reply'],
  ])('%s gives an UnwrapError with the payload as its cause', (call, message) => {
    const error = thrownBy(call);
    expect(error).toBeInstanceOf(UnwrapError);
    expect([error.message, error.cause]).toStrictEqual([message, 'e']);
  });

  it('gives the error of an Err to unwrapErr', () => {
    expect(err('late').unwrapErr()).toBe('late');
  });

  it('keeps the value of an Ok out of the error of unwrapErr', () => {
    const error = thrownBy(() => ok('hunter2').unwrapErr());
    expect(error).toBeInstanceOf(UnwrapError);
    expect(error.message).toBe('unwrapErr() was called on an Ok. Check isErr() first.');
    expect('cause' in error).toBe(false);
  });

  it('throws your own error, untouched', () => {
    const own = Object.freeze(new RangeError('far'));
    expect(thrownBy(() => err(1).expect(own))).toBe(own);
    expect(thrownBy(() => err(own).expect((error) => error))).toBe(own);
    expect(ok(0).expect(forbidden)).toBe(0);
  });
});

it.each([
  [
    () => ok(1).andThen(some),
    'andThen() expected a Result but got a Some. Use map for a plain value, or andThenAsync for a promise.',
  ],
  [
    () => err(1).orElse(() => 2),
    'orElse() expected a Result but got a number. Use unwrapOrElse for a plain value, or orElseAsync for a promise.',
  ],
  [
    () => Result.all([1]),
    'Result.all() expected a Result but got a number. Wrap a plain value with ok or err, or await a promise.',
  ],
  [
    () => ok(1).andThen(async () => ok(2)),
    'andThen() expected a Result but got a promise. Use map for a plain value, or andThenAsync for a promise.',
  ],
  [
    () => err(1).orElse(async () => ok(2)),
    'orElse() expected a Result but got a promise. Use unwrapOrElse for a plain value, or orElseAsync for a promise.',
  ],
  [
    () => ok().flatten(),
    'flatten() expected a Result but got undefined. Remove flatten, or await a promise.',
  ],
  [
    () => ok(some(1)).flatten(),
    'flatten() expected a Result but got a Some. Remove flatten, or await a promise.',
  ],
  [
    () => ok(AsyncResult.ok(1)).flatten(),
    'flatten() expected a Result but got a promise. Remove flatten, or await a promise.',
  ],
  [
    () => Result.partition(ok(1)),
    'Result.partition() expected a collection but got an Ok. Pass an array.',
  ],
  [
    () => Result.partition([1]),
    'Result.partition() expected a Result but got a number. Wrap a plain value with ok or err, or await a promise.',
  ],
  [() => Result.all(null), 'Result.all() expected a collection but got null. Pass an array.'],
  [
    () => Result.try(1),
    'Result.try() expected a function but got a number. Put () => before the call.',
  ],
])('%s is a TypeError that names the mend', (call, message) => {
  expect(thrownBy(call)).toStrictEqual(new TypeError(message));
});
