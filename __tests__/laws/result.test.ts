import fc from 'fast-check';
import { AsyncResult, err, ok, Result } from 'mayhap';
import { resultFrom } from 'mayhap/interop';
import * as neverthrow from 'neverthrow';

const payload = fc.option(fc.nat(3));
const result = fc.oneof(payload.map(ok), payload.map(err));
const arrow = fc.func(result);
const { from } = AsyncResult;

const same = async (a, b) => expect(await a).toStrictEqual(await b);
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts));

it('obeys the monad laws, on the value and on the error', () =>
  holds(payload, result, arrow, arrow, async (x, start, f, g) => {
    for (const [method, unit] of [
      ['andThen', ok],
      ['orElse', err],
    ]) {
      await same(from(unit(x))[method](f), f(x));
      await same(from(start)[method](unit), start);
      await same(
        from(start)[method](f)[method](g),
        from(start)[method]((y) => from(f(y))[method](g)),
      );
    }
  }));

it('obeys the functor laws', () =>
  holds(result, fc.func(payload), fc.func(payload), async (start, f, g) => {
    for (const method of ['map', 'mapErr']) {
      await same(
        from(start)[method]((x) => x),
        start,
      );
      await same(
        from(start)[method](f)[method](g),
        start[method]((x) => g(f(x))),
      );
    }
  }));

it('gives the same in a block, in all and in partition', () =>
  holds(fc.scheduler(), fc.array(result), async (scheduler, results) => {
    function* each() {
      const values = [];
      for (const item of results) values.push(yield* item.bind());
      return ok(values);
    }
    const { values, errors } = Result.partition(results);
    const expected = errors.length > 0 ? err(errors[0]) : ok(values);
    const all = AsyncResult.all(results.map((item) => scheduler.schedule(Promise.resolve(item))));
    await same(scheduler.waitFor(Promise.resolve(all)), expected);
    for (const got of [Result.all(results), Result.gen(each), AsyncResult.gen(each)])
      await same(got, expected);
  }));

/** A step: our name for it, neverthrow's, its callback, and whether that is async. */
const step = fc.tuple(
  fc.oneof(
    ...[
      ['map', 'map'],
      ['mapErr', 'mapErr'],
      ['tap', 'andTee'],
      ['tapErr', 'orTee'],
    ].map((names) => fc.func(payload).map((fn) => [...names, fn])),
    ...['andThen', 'orElse'].map((name) => arrow.map((fn) => [name, name, fn])),
  ),
  fc.boolean(),
);
const theirs = (x) =>
  Result.isResult(x) ? x.match({ ok: neverthrow.ok, err: neverthrow.err }) : x;

it("gives in a random chain what neverthrow's gives, by the same calls", () =>
  holds(result, fc.array(step), async (start, steps) => {
    async function observe(chain, side, convert) {
      const calls = [];
      for (const [index, [parts, isAsync]] of steps.entries()) {
        chain = chain[parts[side]]((x) => {
          calls.push([index, x]);
          const answer = convert(parts[2](x));
          return isAsync ? Promise.resolve(answer) : answer;
        });
      }
      return [resultFrom(await chain), calls];
    }
    await same(
      observe(from(start), 0, (x) => x),
      observe(new neverthrow.ResultAsync(Promise.resolve(theirs(start))), 1, theirs),
    );
  }));
