import { setImmediate as tick } from 'node:timers/promises';
import { jest } from '@jest/globals';
import { AsyncOption, err, none, ok, some, UnwrapError } from 'mayhap';
import { forbidden, secondCopy, throwing } from '../helpers.js';

const { all, from, fromNullable } = AsyncOption;

describe.each([
  ['plain values', (value) => value],
  ['promises', (value) => tick(value)],
  ['foreign thenables', (value) => ({ then: (resolve) => void resolve(value) })],
])('with %s', (_name, give) => {
  it('starts a chain', async () => {
    expect(await from(give(some(0)))).toStrictEqual(some(0));
    expect(await fromNullable(give(0))).toStrictEqual(some(0));
    expect(await fromNullable(give(null))).toStrictEqual(none());
    expect(await AsyncOption.try(() => give(0), forbidden)).toStrictEqual(some(0));
    expect(await AsyncOption.try(() => give(null))).toStrictEqual(none());
    expect(await all([give(some(1)), some(2), give(some(3))])).toStrictEqual(some([1, 2, 3]));
    expect(await all({ a: give(some(1)) })).toStrictEqual(some({ a: 1 }));
    expect(await all(new Set([give(none()), some(1)]))).toStrictEqual(none());
  });

  it.each([
    ['map', (a) => a.map((n) => give(n + 1)), some(1), none()],
    ['map to null', (a) => a.map(() => give(null)), none(), none()],
    ['andThen', (a) => a.andThen((n) => give(some(n + 1))), some(1), none()],
    ['andThen a chain', (a) => a.andThen((n) => fromNullable(give([n]))), some([0]), none()],
    ['filter in', (a) => a.filter((n) => give(n === 0)), some(0), none()],
    ['filter out', (a) => a.filter((n) => give(n !== 0)), none(), none()],
    ['reject', (a) => a.reject((n) => give(n === 0)), none(), none()],
    ['reject nothing', (a) => a.reject((n) => give(n !== 0)), some(0), none()],
    ['prop', (a) => a.map((n) => ({ n: give(n) })).prop('n'), some(0), none()],
    ['prop of every object', (a) => a.map(() => ({})).prop('constructor'), none(), none()],
    ['flatten', (a) => a.andThen((n) => some(give(some(n)))).flatten(), some(0), none()],
    ['finally', (a) => a.finally(() => give(1)).map((n) => n + 1), some(1), none()],
    ['catch', (a) => a.catch(forbidden), some(0), none()],
    ['orElse', (a) => a.orElse(() => give(some(1))), some(0), some(1)],
    ['orElse a chain', (a) => a.orElse(() => fromNullable(give(1))), some(0), some(1)],
    ['tap', (a) => a.tap(() => give(1)), some(0), none()],
    ['tapNone', (a) => a.tapNone(() => give(1)), some(0), none()],
    ['zip', (a) => a.zip(give(some(1)), a), some([0, 1, 0]), none()],
    [
      'bind',
      (a) =>
        AsyncOption.gen(async function* () {
          return give([yield* a.bind()]);
        }),
      some([0]),
      none(),
    ],
    ['match', (a) => a.match({ some: (n) => give([n]), none: () => give('x') }), [0], 'x'],
    ['unwrapOr', (a) => a.unwrapOr(give(1)), 0, 1],
    ['unwrapOrElse', (a) => a.unwrapOrElse(() => give(1)), 0, 1],
    ['toNullable', (a) => a.toNullable(), 0, null],
    ['toUndefined', (a) => a.toUndefined(), 0, undefined],
    ['okOr', (a) => a.okOr('x'), ok(0), err('x')],
    ['okOrElse', (a) => a.okOrElse(() => give('x')), ok(0), err('x')],
  ])('%s', async (_method, call, onSome, onNone) => {
    expect(await call(from(some(0)))).toStrictEqual(onSome);
    expect(await call(from(none()))).toStrictEqual(onNone);
  });

  it('unwraps or rejects', async () => {
    const own = new RangeError('no page');
    expect([await from(some(0)).unwrap(), await from(some(0)).expect(forbidden)]).toStrictEqual([
      0, 0,
    ]);
    await expect(from(none()).unwrap()).rejects.toBeInstanceOf(UnwrapError);
    await expect(from(none()).expect('no page')).rejects.toStrictEqual(new UnwrapError('no page'));
    await expect(from(none()).expect(own)).rejects.toBe(own);
    await expect(from(none()).expect(() => give(own))).rejects.toBe(own);
  });

  it.each([
    ['AsyncOption.from', (x) => from(x), 'Use AsyncOption.fromNullable for a plain value'],
    ['flatten', (x) => from(some({ then: (resolve) => resolve(x) })).flatten(), 'Remove flatten'],
    ['andThen', (x) => from(some(1)).andThen(() => x), 'Use map for a plain value'],
    ['orElse', (x) => from(none()).orElse(() => x), 'Use unwrapOrElse for a plain value'],
    [
      'AsyncOption.all',
      (x) => all([none(), x]),
      'Wrap a plain value or its promise with AsyncOption.fromNullable',
    ],
    [
      'zip',
      (x) => from(none()).zip(x),
      'Wrap a plain value or its promise with AsyncOption.fromNullable',
    ],
  ])('%s rejects a non-Option', async (method, call, mend) => {
    const chain = call(give(null));
    for (const end of [chain, chain.map(forbidden), chain.unwrapOr(0)]) {
      await expect(end).rejects.toStrictEqual(
        new TypeError(`${method}() expected an Option but got null. ${mend}.`),
      );
    }
  });
});

describe.each([
  ...['map', 'andThen', 'filter', 'reject', 'tap'].map((method) => [method, some(1), [1], none()]),
  ...['orElse', 'tapNone', 'unwrapOrElse', 'okOrElse'].map((method) => [
    method,
    none(),
    [],
    some(1),
  ]),
])('the callback of %s', (method, needs, args, skips) => {
  it('runs once however often it is awaited, and only if needed', async () => {
    const callback = jest.fn(() => some(2));
    const chain = from(needs)[method](callback);
    await Promise.all([chain, chain, from(skips)[method](callback)]);
    expect(callback.mock.calls).toStrictEqual([args]);
  });

  it('passes a throw and a rejection on', async () => {
    await expect(from(needs)[method](throwing('bug'))).rejects.toBe('bug');
    await expect(from(needs)[method](() => tick().then(throwing('bug')))).rejects.toBe('bug');
  });
});

it('skips every step after a rejection', async () => {
  const chain = from(Promise.reject('down')).orElse(forbidden).tapNone(forbidden).map(forbidden);
  await expect(chain.unwrapOr(0)).rejects.toBe('down');
  expect(await chain.then(forbidden, (error) => [error])).toStrictEqual(['down']);
  expect(await from(some(1)).then()).toStrictEqual(some(1));
});

describe('try', () => {
  it.each([throwing('bad'), () => Promise.reject('bad')])(
    'catches, and waits for onError (%#)',
    async (fn) => {
      const seen = [];
      expect(await AsyncOption.try(fn)).toStrictEqual(none());
      expect(
        await AsyncOption.try(fn, async (error) => seen.push(await tick(error))),
      ).toStrictEqual(none());
      expect(seen).toStrictEqual(['bad']);
      await expect(AsyncOption.try(fn, throwing('worse'))).rejects.toBe('worse');
    },
  );

  it('rejects a promise in place of a function', async () => {
    await expect(AsyncOption.try(tick())).rejects.toThrow(
      'AsyncOption.try() expected a function but got a promise',
    );
  });
});

describe('all', () => {
  it('awaits its items together, and keeps their order', async () => {
    const slow = tick().then(() => tick(some('slow')));
    expect(await all([slow, tick(some('fast'))])).toStrictEqual(some(['slow', 'fast']));
    await expect(all([new Promise(() => {}), Promise.reject('down')])).rejects.toBe('down');
    expect(await all([])).toStrictEqual(some([]));
  });

  it('lets no None hide a rejection', async () => {
    await expect(all([none(), tick().then(throwing('down'))])).rejects.toBe('down');
  });

  it('rejects what is no collection', async () => {
    await expect(all(from(some(1)))).rejects.toThrow(
      'AsyncOption.all() expected a collection but got a promise',
    );
    expect(String(from(some(1)))).toBe('[object AsyncOption]');
  });

  it('takes 100,000 items', async () => {
    const values = await all(Array.from({ length: 1e5 }, (_, n) => fromNullable(n))).unwrap();
    expect([values.length, values.at(-1)]).toStrictEqual([1e5, 99_999]);
  });
});

describe('gen', () => {
  it('awaits a finally block', async () => {
    let closed = false;
    const result = await AsyncOption.gen(async function* () {
      try {
        yield* from(none()).bind();
      } finally {
        closed = await tick(true);
      }
    });
    expect([result, closed]).toStrictEqual([none(), true]);
  });

  it('throws a rejection into the block', async () => {
    const result = await AsyncOption.gen(async function* () {
      try {
        return yield* from(Promise.reject('down')).bind();
      } catch (error) {
        return `caught ${error}`;
      }
    });
    expect(result).toStrictEqual(some('caught down'));
  });

  it.each([
    [
      async function* () {
        yield* from(none());
      },
      'a bound Option but got None. Write yield* option.bind().',
    ],
    [async () => 1, 'a generator but got a promise. Use async function*.'],
    [() => {}, 'a generator but got undefined. Use async function*.'],
  ])('rejects misuse (%#)', async (body, message) => {
    await expect(AsyncOption.gen(body)).rejects.toStrictEqual(
      new TypeError(`AsyncOption.gen() expected ${message}`),
    );
  });
});

it('is stack-safe in long and in recursive chains', async () => {
  let chain = fromNullable(0);
  for (let step = 0; step < 1e5; step++) chain = chain.map((n) => n + 1);
  const countDown = (n) =>
    fromNullable(n).andThen(() => (n === 0 ? some('done') : countDown(n - 1)));
  expect(await chain.zip(countDown(2e4))).toStrictEqual(some([1e5, 'done']));
});

it('works through a proxy', async () => {
  expect(await new Proxy(from(some(1)), {}).map((n) => n + 1)).toStrictEqual(some(2));
});

it('takes the chains of another copy', async () => {
  const other = await secondCopy();
  expect(await from(some(1)).andThen(other.AsyncOption.fromNullable).unwrap()).toBe(1);
});
