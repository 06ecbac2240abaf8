import { setImmediate as tick } from 'node:timers/promises';
import { jest } from '@jest/globals';
import { AsyncOption, AsyncResult, err, none, ok, some, UnwrapError } from 'mayhap';
import { forbidden, secondCopy, throwing } from '../helpers.js';

const { all, from, gen, try: attempt } = AsyncResult;

describe.each([
  ['plain values', (value) => value],
  ['promises', (value) => tick(value)],
  ['foreign thenables', (value) => ({ then: (resolve) => void resolve(value) })],
])('with %s', (_name, give) => {
  it('starts a chain', async () => {
    expect(await from(give(err(0)))).toStrictEqual(err(0));
    expect(await attempt(() => give(null), forbidden)).toStrictEqual(ok(null));
    expect(await attempt(throwing('bad'), (error) => give([error]))).toStrictEqual(err(['bad']));
    expect(await all([give(ok(1)), ok(), from(ok(3))])).toStrictEqual(ok([1, undefined, 3]));
    expect(await all({ a: give(ok(1)) })).toStrictEqual(ok({ a: 1 }));
    expect(await all(new Set([give(err(1)), err(2)]))).toStrictEqual(err(1));
  });

  it.each([
    ['map', (a) => a.map(() => give(null)), ok(null), err('e')],
    ['mapErr', (a) => a.mapErr((e) => give([e])), ok(0), err(['e'])],
    ['andThen', (a) => a.andThen((n) => give(err(n))), err(0), err('e')],
    ['andThen a chain', (a) => a.andThen((n) => from(give(ok([n])))), ok([0]), err('e')],
    ['orElse', (a) => a.orElse((e) => give(ok(e))), ok(0), ok('e')],
    ['tap', (a) => a.tap(() => give(err(1))), ok(0), err('e')],
    ['tapErr', (a) => a.tapErr(() => give(ok(1))), ok(0), err('e')],
    ['finally', (a) => a.finally(() => give(1)).mapErr((e) => [e]), ok(0), err(['e'])],
    [
      'bind',
      (a) =>
        gen(async function* () {
          return give(ok([yield* a.bind()]));
        }),
      ok([0]),
      err('e'),
    ],
    ['match', (a) => a.match({ ok: (n) => give([n]), err: give }), [0], 'e'],
    ['unwrapOr', (a) => a.unwrapOr(give(1)), 0, 1],
    ['unwrapOrElse', (a) => a.unwrapOrElse((e) => give([e])), 0, ['e']],
    ['unwrap', (a) => a.unwrap().catch((error) => [error.cause]), 0, ['e']],
    ['unwrapErr', (a) => a.unwrapErr().catch((error) => error.name), 'UnwrapError', 'e'],
    ['expect', (a) => a.expect((e) => give(new RangeError(e))).catch(String), 0, 'RangeError: e'],
  ])('%s', async (_method, call, onOk, onErr) => {
    expect(await call(from(ok(0)))).toStrictEqual(onOk);
    expect(await call(from(err('e')))).toStrictEqual(onErr);
  });

  it('flattens one level', async () => {
    for (const inner of [ok(), err('e'), ok(ok(1))]) {
      expect(await from(ok(give(inner))).flatten()).toBe(inner);
      expect(await from(ok(from(give(inner)))).flatten()).toBe(inner);
    }
    const outer = err(give(ok(1)));
    expect(await from(outer).flatten()).toBe(outer);
  });

  it('does not wait for what ok and err are given', async () => {
    const payload = give(1);
    expect(await AsyncResult.ok(payload).then(({ value }) => value === payload)).toBe(true);
    expect(await AsyncResult.err(payload).then(({ error }) => error === payload)).toBe(true);
  });

  it.each([
    [
      'AsyncResult.from',
      from,
      'Use AsyncResult.try for a promise of a plain value, or okOr for an Option',
    ],
    [
      'andThen',
      (x) => from(ok(1)).andThen(() => x),
      'Use map for a plain value, or okOr for an Option',
    ],
    ['flatten', (x) => from(ok(x)).flatten(), 'Remove flatten'],
    [
      'orElse',
      (x) => from(err(1)).orElse(() => x),
      'Wrap a plain value with ok or err, or await a promise',
    ],
    [
      'AsyncResult.all',
      (x) => all([err(1), x]),
      'Wrap a plain value with ok, or a promise of one with AsyncResult.try',
    ],
  ])('%s rejects a non-Result', async (method, call, mend) => {
    await expect(call(give(some(1))).unwrapOr(0)).rejects.toStrictEqual(
      new TypeError(`${method}() expected a Result but got a Some. ${mend}.`),
    );
  });
});

describe.each([
  ...['map', 'andThen', 'tap'].map((method) => [method, ok(1), err(1)]),
  ...['mapErr', 'orElse', 'tapErr', 'unwrapOrElse'].map((method) => [method, err(1), ok(1)]),
])('the callback of %s', (method, needs, skips) => {
  it('runs once, only if needed, and its failure is a rejection', async () => {
    const callback = jest.fn(() => ok(2));
    const chain = from(needs)[method](callback);
    await Promise.all([chain, chain, from(skips)[method](callback)]);
    expect(callback.mock.calls).toStrictEqual([[1]]);

    for (const bug of [throwing('bug'), () => tick().then(throwing('bug'))]) {
      await expect(from(needs)[method](bug)).rejects.toBe('bug');
    }
  });
});

it('starts a chain with ok and err, which need no this and ignore an index', async () => {
  const chains = [AsyncResult.ok(), ...[null].map(AsyncResult.ok), ...[ok(1)].map(AsyncResult.err)];
  for (const chain of chains) expect(chain).toBeInstanceOf(AsyncResult);
  expect(await Promise.all(chains)).toStrictEqual([ok(), ok(null), err(ok(1))]);
});

it('rejects in flatten where the inner promise does, or the Ok is empty', async () => {
  await expect(AsyncResult.ok(Promise.reject('down')).flatten()).rejects.toBe('down');
  await expect(AsyncResult.ok().flatten()).rejects.toThrow('expected a Result but got undefined');
});

it('tells a value, no value and an outage apart', async () => {
  const find = (query) =>
    attempt(query, () => 'outage').andThen((row) => AsyncOption.fromNullable(row).okOr('missing'));
  const queries = [async () => 1, async () => null, () => Promise.reject('down')];
  expect(await Promise.all(queries.map(find))).toStrictEqual([
    ok(1),
    err('missing'),
    err('outage'),
  ]);
  expect(await from(AsyncOption.from(none()).okOr('missing'))).toStrictEqual(err('missing'));
});

it('keeps the error as the cause of expect', async () => {
  const error = await from(err('late'))
    .expect('no reply')
    .catch((thrown) => thrown);
  expect([error instanceof UnwrapError, error.message, error.cause]).toStrictEqual([
    true,
    'no reply',
    'late',
  ]);
});

it('catches only in try, and only what its function throws', async () => {
  expect(await attempt(() => Promise.reject('bad'))).toStrictEqual(err('bad'));
  await expect(attempt(throwing('bad'), throwing('worse'))).rejects.toBe('worse');
  await expect(attempt(tick())).rejects.toThrow(
    'AsyncResult.try() expected a function but got a promise',
  );
  await expect(from(Promise.reject('down')).orElse(forbidden).unwrapOr(0)).rejects.toBe('down');
});

it('waits for finally, also after a rejection', async () => {
  const log = [];
  const chain = from(Promise.reject('down')).finally(async (...args) => log.push(await tick(args)));
  expect(chain).toBeInstanceOf(AsyncResult);
  expect([await chain.catch((error) => error), log]).toStrictEqual(['down', [[]]]);
});

it('gives in all the first Err by position, once every item has settled', async () => {
  let settled = false;
  const slow = tick()
    .then(() => tick())
    .then(() => ok((settled = true)));
  expect([await all([tick(err('first')), err('second'), slow]), settled]).toStrictEqual([
    err('first'),
    true,
  ]);
  await expect(all([err(1), tick().then(throwing('down'))])).rejects.toBe('down');
  await expect(all(from(ok(1)))).rejects.toThrow('expected a collection but got a promise');
});

it('is stack-safe in a recursive chain', async () => {
  const countDown = (n) => from(ok(n)).andThen(() => (n === 0 ? err('done') : countDown(n - 1)));
  expect(await countDown(2e4)).toStrictEqual(err('done'));
});

it('takes the chains of another copy', async () => {
  const other = await secondCopy();
  const theirs = other.AsyncResult.from(other.ok(1));
  const sum = gen(async function* () {
    const [a, b] = yield* all([theirs, from(ok()).andThen(() => theirs)]).bind();
    return other.ok(a + b + (yield* theirs.bind()));
  });
  expect(await sum.unwrap()).toBe(3);
});

describe.each([
  ['sync', (fn) => fn],
  ['async', (fn) => async (value) => fn(value)],
])('filter with %s callbacks', (_name, as) => {
  it('keeps an Ok that passes, and makes an Err of one that does not', async () => {
    const isZero = as((n) => n === 0);
    expect(await AsyncResult.ok(0).filter(isZero, forbidden)).toStrictEqual(ok(0));
    expect(
      await AsyncResult.ok(1).filter(
        isZero,
        as((n) => [n]),
      ),
    ).toStrictEqual(err([1]));
    expect(await AsyncResult.err('e').filter(forbidden, forbidden)).toStrictEqual(err('e'));
  });

  it('rejects with what either callback throws', async () => {
    await expect(AsyncResult.ok(1).filter(as(forbidden), String)).rejects.toThrow(
      'must not be called',
    );
    await expect(AsyncResult.ok(0).filter(Boolean, as(forbidden))).rejects.toThrow(
      'must not be called',
    );
  });
});
