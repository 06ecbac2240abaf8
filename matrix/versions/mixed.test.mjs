// Each of two versions must accept the other's values. `versions.mjs` builds the older one.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as today from 'mayhap';
import * as todayInterop from 'mayhap/interop';
import * as olderMain from './older/index.js';
import * as olderInterop from './older/interop/index.js';

const [current, older] = [
  { ...today, ...todayInterop },
  { ...olderMain, ...olderInterop },
];

/** In each case, `a` is the version that is called, and `b` the one that made the value. */
const IN_BOTH = [
  [(a, b) => [a.Option.isOption(b.none()), a.Result.isResult(b.err(1))], 'true,true'],
  [(a, b) => a.some(1).andThen(b.some).zip(b.some(2)), 'Some([1,2])'],
  [(a, b) => a.some(a.some(1)).equals(b.some(b.some(1))), 'true'],
  [(a, b) => [a.some(b.none()).flatten(), a.some(b.ok(1)).transpose()], 'None,Ok(Some(1))'],
  [(a, b) => [a.Option.fromResult(b.ok(1)), a.lazy(() => b.some(2))], 'Some(1),Some(2)'],
  [(a, b) => [a.ok(1).andThen(b.err), a.err(2).orElse(b.ok)], 'Err(1),Ok(2)'],
  [(a, b) => [a.Result.all([b.ok(1)]), a.Result.accumulate([b.err(2)])], 'Ok([1]),Err([2])'],
  [
    (a, b) =>
      a.Result.gen(function* () {
        return a.ok(yield* b.err(1).bind());
      }),
    'Err(1)',
  ],
  [
    (a, b) =>
      a.AsyncResult.gen(async function* () {
        return b.ok(yield* b.AsyncResult.from(b.ok(1)).bind());
      }),
    'Ok(1)',
  ],
  [(a, b) => a.AsyncResult.from(b.ok(1)).map(String).andThen(b.err).orElse(b.ok), 'Ok("1")'],
  [(a, b) => a.AsyncResult.traverse([1], (n) => b.AsyncResult.from(b.ok(n))), 'Ok([1])'],
  [
    (a, b) =>
      a.AsyncOption.from(b.some(b.some(1)))
        .flatten()
        .okOr('missing'),
    'Ok(1)',
  ],
  [(a, b) => JSON.stringify(a.toPlain([b.some(1), b.err(2)])), '[1,{"kind":"err","error":2}]'],
];

/** These call members that only today's version has, with the values of the older one. */
const ONLY_TODAY = [
  [(a, b) => [a.ok(b.ok(1)).flatten(), a.ok(b.err(2)).flatten()], 'Ok(1),Err(2)'],
  [(a, b) => a.ok(1).mapAsync(b.ok), 'Ok(Ok(1))'],
  [(a, b) => a.ok(1).andThenAsync((n) => b.AsyncResult.from(b.err(n))), 'Err(1)'],
  [(a, b) => a.err(1).orElseAsync(async (n) => b.ok(n)), 'Ok(1)'],
  [(a, b) => a.Option.findMap([null, 1], b.Option.fromNullable), 'Some(1)'],
  [(a, b) => a.AsyncResult.ok(b.AsyncResult.from(b.err(1))).flatten(), 'Err(1)'],
  [(a, b) => b.AsyncResult.all([a.AsyncResult.ok(1), a.AsyncResult.err(2)]), 'Err(2)'],
  // Here the chain itself holds an older Result, which has no `flatten` to call.
  [
    (a, b) =>
      a.AsyncResult.from(b.ok(b.ok(b.ok(1))))
        .flatten()
        .flatten(),
    'Ok(1)',
  ],
  [(a, b) => a.AsyncResult.from(b.err(1)).flatten(), 'Err(1)'],
  // The conversion that the manual gives.
  [(a, b) => b.ok(a.ok(1)).match({ ok: a.ok, err: a.err }).flatten(), 'Ok(1)'],
];

for (const [call, text] of [...IN_BOTH, ...ONLY_TODAY]) {
  it(`today: ${call}`, async () => assert.equal(String(await call(current, older)), text));
}

for (const [call, text] of IN_BOTH) {
  it(`older: ${call}`, async () => assert.equal(String(await call(older, current)), text));
}

it('hands an older Result on as it is, and so without the new methods', () => {
  const result = older.ok(1);
  assert.equal(result.flatten, undefined);
  assert.equal(
    current.ok(1).andThen(() => result),
    result,
  );
  assert.equal(current.resultFrom(result), result);
});
