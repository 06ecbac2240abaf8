import { setImmediate as tick } from 'node:timers/promises';
import { jest } from '@jest/globals';
import { AsyncResult, err, ok, some } from 'mayhap';
import { forbidden, throwing } from '../helpers.js';

describe.each([
  ['a plain value', (value) => value],
  ['a promise', (value) => tick(value)],
  ['a foreign thenable', (value) => ({ then: (resolve) => void resolve(value) })],
])('with a callback that gives %s', (_name, give) => {
  it.each([
    ['mapAsync', (n) => give([n]), ok([0]), err('e')],
    ['mapAsync', () => give(null), ok(null), err('e')],
    ['mapAsync', (n) => give(err(n)), ok(err(0)), err('e')],
    ['andThenAsync', (n) => give(ok([n])), ok([0]), err('e')],
    ['andThenAsync', (n) => give(err(n)), err(0), err('e')],
    ['andThenAsync', (n) => give(AsyncResult.err(n)), err(0), err('e')],
    ['orElseAsync', (e) => give(ok(e)), ok(0), ok('e')],
    ['orElseAsync', (e) => give(err([e])), ok(0), err(['e'])],
    ['orElseAsync', (e) => give(AsyncResult.ok(e)), ok(0), ok('e')],
  ])('%s(%s)', async (method, fn, onOk, onErr) => {
    expect(await ok(0)[method](fn)).toStrictEqual(onOk);
    expect(await err('e')[method](fn)).toStrictEqual(onErr);
  });

  it.each([
    ['andThenAsync', ok(1), 'Use mapAsync for a plain value, or okOr for an Option'],
    ['orElseAsync', err(1), 'Wrap a plain value with ok or err, or await a promise'],
  ])('%s rejects a non-Result', async (method, result, mend) => {
    await expect(result[method](() => give(some(1)))).rejects.toStrictEqual(
      new TypeError(`${method}() expected a Result but got a Some. ${mend}.`),
    );
  });
});

describe.each([
  ['mapAsync', ok(1), err(1)],
  ['andThenAsync', ok(1), err(1)],
  ['orElseAsync', err(1), ok(1)],
])('%s', (method, needs, skips) => {
  it('gives a plain promise on both variants', () => {
    for (const result of [needs, skips]) expect(result[method](ok).constructor).toBe(Promise);
  });

  it('calls back at once, with the payload alone', async () => {
    const callback = jest.fn(ok);
    const promise = needs[method](callback);
    expect(callback.mock.calls).toStrictEqual([[1]]);
    await promise;
    expect(callback).toHaveBeenCalledTimes(1);
  });

  it('passes the other variant on as it is', async () => {
    expect(await skips[method](forbidden)).toBe(skips);
  });

  it('rejects for a throw, as for a rejection', async () => {
    for (const bug of [throwing('bug'), () => tick().then(throwing('bug'))]) {
      await expect(needs[method](bug)).rejects.toBe('bug');
    }
  });
});

it('does not wait for a promise that the Result holds already', async () => {
  const pending = new Promise(() => {});
  expect(await ok(pending).mapAsync((value) => value === pending)).toStrictEqual(ok(true));
  expect((await ok(pending).orElseAsync(forbidden)).value).toBe(pending);
});

it('gives a Result no pipe or then, by which it would pass for a stream or a promise', () => {
  for (const result of [ok(1), err(1)])
    expect(['pipe', 'then'].filter((key) => key in result)).toEqual([]);
});
