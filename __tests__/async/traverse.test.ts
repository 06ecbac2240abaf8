import fc from 'fast-check';
import { AsyncResult, err, ok } from 'mayhap';
import { forbidden, throwing, tracked } from '../helpers.js';

const { traverse } = AsyncResult;
const tick = () => new Promise((resolve) => setImmediate(resolve));

/** For each item: how its step ends, and how early among those that run. */
const plans = fc.array(
  fc.record({
    end: fc.constantFrom('ok', 'ok', 'ok', 'ok', 'ok', 'ok', 'err', 'reject'),
    turn: fc.nat(9),
  }),
  { maxLength: 12 },
);

it('keeps its limit, its order and its errors under any schedule', () =>
  fc.assert(
    fc.asyncProperty(plans, fc.constantFrom(1, 2, 3, 8, Infinity), async (plan, concurrency) => {
      const [items, log] = tracked(...plan);
      const running = new Map();
      const started = [];
      const step = (item, index) =>
        new Promise((resolve, reject) => {
          started.push(item);
          const ends = { ok: () => resolve(ok(index)), err: () => resolve(err(index)) };
          running.set(index, ends[item.end] ?? (() => reject(index)));
        });
      let outcome;
      traverse(items, step, { concurrency }).then(
        (result) => (outcome = result),
        (index) => (outcome = `rejected ${index}`),
      );

      let [ended, startedAtFailure] = [0];
      for (await tick(); running.size > 0; await tick()) {
        // The limit is reached and not passed until a failure, and after it nothing starts.
        const expected = startedAtFailure ?? Math.min(plan.length, ended + concurrency);
        expect([started.length, log.read, outcome]).toEqual([expected, expected, undefined]);
        if (startedAtFailure) expect(log.closed).toBe(true);

        const [index] = [...running.keys()].sort((a, b) => plan[a].turn - plan[b].turn);
        running.get(index)();
        running.delete(index);
        ended++;
        if (plan[index].end !== 'ok') startedAtFailure ??= started.length;
      }

      const first = (end) => started.findIndex((item) => item.end === end);
      if (first('reject') >= 0) expect(outcome).toBe(`rejected ${first('reject')}`);
      else expect(outcome).toEqual(first('err') >= 0 ? err(first('err')) : ok([...plan.keys()]));
    }),
    { numRuns: 400 },
  ));

it('runs one at a time by default, and takes Results, promises and chains', async () => {
  const steps = [(n) => ok(n), async (n) => ok(n), (n) => AsyncResult.from(ok(n))];
  for (const options of [undefined, {}, { concurrency: undefined }]) {
    const [items, log] = tracked(...steps);
    const chain = traverse(items, (step, index) => step(index), options);
    expect([log.read, await chain]).toEqual([2, ok([0, 1, 2])]);
  }
});

it('starts nothing after a step that fails at once', async () => {
  const [items, log] = tracked(1, 2, 3);
  expect(await traverse(items, err, { concurrency: Infinity })).toStrictEqual(err(1));
  expect(log).toEqual({ read: 1, closed: true });
  await expect(traverse([1, 2], (n) => (n > 1 ? forbidden : throwing('bug'))())).rejects.toBe(
    'bug',
  );
});

it('waits for the steps that run when the iterable throws, and does not close it', async () => {
  const log = [];
  const values = [1].values();
  const items = {
    [Symbol.iterator]: () => ({
      next: () => ({ value: values.next().value ?? throwing('broken')() }),
      return: () => log.push('closed'),
    }),
  };
  const step = async (n) => (await tick(), log.push(n), err(n));
  await expect(traverse(items, step, { concurrency: 2 })).rejects.toBe('broken');
  expect(log).toEqual([1]);
});

it('closes the iterable once however many steps fail, and only if it can be closed', async () => {
  let closed = 0;
  const endless = { [Symbol.iterator]: () => ({ next: () => ({}), return: () => closed++ }) };
  const fail = async (_item, index) => err(index);
  expect([await traverse(endless, fail, { concurrency: 3 }), closed]).toEqual([err(0), 1]);
  expect(await traverse([1, 2], fail)).toEqual(err(0));
});

it('rejects with what closing throws, unless a step has thrown', async () => {
  const endless = { [Symbol.iterator]: () => ({ next: () => ({}), return: throwing('stuck') }) };
  await expect(traverse(endless, err)).rejects.toBe('stuck');
  await expect(traverse(endless, throwing(undefined))).rejects.toBeUndefined();
});

it.each([
  ...[0, -1, 1.5, NaN, '2', null].map((concurrency) => [
    [[], ok, { concurrency }],
    'a positive integer or Infinity',
  ]),
  [[[], ok, 4], 'options but got a number'],
  [[{ a: 1 }, ok], 'a collection'],
  [[[], ok()], 'a function'],
  [[[1], async (n) => n], 'a Result but got a number'],
])('rejects misuse (%#)', async (args, expected) => {
  const error = await traverse(...args).catch(String);
  expect(error).toMatch(`TypeError: AsyncResult.traverse() expected ${expected}`);
});
