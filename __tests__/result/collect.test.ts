import fc from 'fast-check';
import { AsyncResult, err, ok, Option, Result, some } from 'mayhap';
import { resultFrom } from 'mayhap/interop';
import * as neverthrow from 'neverthrow';
import { forbidden, tracked } from '../helpers.js';

const outcomes = fc.array(fc.tuple(fc.boolean(), fc.anything({ maxDepth: 1 })), { maxLength: 6 });
const made = (library, list) => list.map(([isOk, x]) => (isOk ? library.ok(x) : library.err(x)));

describe.each([
  ['Result.accumulate', Result.accumulate],
  ['AsyncResult.accumulate', AsyncResult.accumulate],
])('%s', (name, accumulate) => {
  it("agrees with neverthrow's combineWithAllErrors", () =>
    fc.assert(
      fc.asyncProperty(outcomes, async (list) => {
        const theirs = neverthrow.Result.combineWithAllErrors(made(neverthrow, list));
        expect(await accumulate(made({ ok, err }, list))).toEqual(resultFrom(theirs));
      }),
    ));

  it('keeps the shape of its input, and reads all of it', async () => {
    expect(await accumulate({ a: ok(1), b: ok(null) })).toStrictEqual(ok({ a: 1, b: null }));
    expect(await accumulate({ a: err([1]), b: ok(), c: err(undefined) })).toStrictEqual(
      err([[1], undefined]),
    );
    const [items, log] = tracked(err(1), ok(2), err(3));
    expect([await accumulate(items), log.read]).toStrictEqual([err([1, 3]), 3]);
  });

  it('refuses what is no Result, even after an Err', async () => {
    const run = async (input) => accumulate(input);
    await expect(run([err(1), some(2)])).rejects.toThrow(`${name}() expected a Result but got`);
    await expect(run(ok(1).value)).rejects.toThrow(`${name}() expected a collection`);
  });
});

it('AsyncResult.accumulate gives errors by position, and keeps a rejection', async () => {
  const slow = new Promise((resolve) => setTimeout(resolve, 5, err('slow')));
  expect(await AsyncResult.accumulate([slow, AsyncResult.from(err('fast'))])).toStrictEqual(
    err(['slow', 'fast']),
  );
  await expect(AsyncResult.accumulate([err(1), Promise.reject('down')])).rejects.toBe('down');
});

describe('Result.traverse', () => {
  it('gives the values, with each index', () => {
    const results = Result.traverse(new Set('ab'), (item, index) => ok(item + index));
    expect([results, Result.traverse([], forbidden)]).toStrictEqual([ok(['a0', 'b1']), ok([])]);
  });

  it('stops at the first Err, and closes the iterable', () => {
    const [items, log] = tracked(1, 2, 3);
    expect(Result.traverse(items, (n) => (n > 1 ? err(n) : ok(n)))).toStrictEqual(err(2));
    expect(log).toEqual({ read: 2, closed: true });
  });

  it('refuses what is no Result', () => {
    expect(() => Result.traverse([1], async (n) => ok(n))).toThrow(
      'Result.traverse() expected a Result but got a promise. Wrap a plain value with ok or err, or await a promise.',
    );
  });
});

it('Result.partition names what works for a promise', async () => {
  const results = [AsyncResult.from(ok(1))];
  expect(() => Result.partition(results)).toThrow(
    'but got a promise. Wrap a plain value with ok or err, or await a promise.',
  );
  expect(Result.partition(await Promise.all(results))).toEqual({ values: [1], errors: [] });
});

it.each([
  ['Option.fromResult', Option.fromResult, some(1)],
  ['transpose', (result) => some(result).transpose(), ok(some(1))],
])('%s names what works for a promise', async (method, call, expected) => {
  const result = AsyncResult.from(ok(1));
  expect(() => call(result)).toThrow(
    `${method}() expected a Result but got a promise. Wrap a plain value with ok or err, or await a promise.`,
  );
  expect(call(await result)).toStrictEqual(expected);
});
