import fc from 'fast-check';
import { AsyncOption, Option } from 'mayhap';

const nullable = fc.option(fc.integer({ min: 0, max: 3 }), { freq: 4 });
const option = nullable.map(Option.fromNullable);

/** A step: the method, its callback, whether that throws, and how its answer is delivered. */
const step = fc.tuple(
  fc.oneof(
    fc.tuple(fc.constantFrom('map', 'tap', 'tapNone'), fc.func(nullable)),
    fc.tuple(fc.constantFrom('andThen', 'orElse'), fc.func(option)),
    fc.tuple(fc.constant('filter'), fc.func(fc.boolean())),
  ),
  fc.nat(15).map((n) => n === 7),
  fc.constantFrom(
    (run) => run(),
    async (run) => run(),
    (run) => ({ then: (resolve, reject) => Promise.resolve().then(run).then(resolve, reject) }),
  ),
);

/** Everything that can be seen of a chain: each call, and the result or the error. */
async function observe(start, steps, isAsync) {
  const calls = [];
  try {
    let chain = start;
    for (const [index, [[method, fn], throws, deliver]] of steps.entries()) {
      const callback = (...args) => {
        calls.push([index, ...args]);
        if (throws) throw index;
        return fn(...args);
      };
      chain = chain[method](isAsync ? (...args) => deliver(() => callback(...args)) : callback);
    }
    return { calls, result: await chain };
  } catch (error) {
    return { calls, error };
  }
}

it('gives in a random async chain what the same sync chain gives', () =>
  fc.assert(
    fc.asyncProperty(option, fc.array(step), async (start, steps) => {
      expect(await observe(AsyncOption.from(start), steps, true)).toStrictEqual(
        await observe(start, steps, false),
      );
    }),
  ));

it('gives in all what Option.all gives, in whatever order the items settle', () =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.array(option), async (scheduler, options) => {
      const all = AsyncOption.all(options.map((item) => scheduler.schedule(Promise.resolve(item))));
      expect(await scheduler.waitFor(Promise.resolve(all))).toStrictEqual(Option.all(options));
    }),
  ));
