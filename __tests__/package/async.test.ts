// In a process of its own: Jest hides unhandled rejections, and slows promises down.
import { node } from './consumer.js';

it('leaves no rejection unhandled', () => {
  const output = node(
    'rejections.mjs',
    `import { setTimeout as delay } from 'node:timers/promises';
     import { AsyncOption, none, some } from 'mayhap';
     process.on('unhandledRejection', (error) => console.log('unhandled', error));
     const fail = (why, ms = 0) => delay(ms).then(() => Promise.reject(why));
     const report = (chain) => chain.then(console.log, (error) => console.log(error.name ?? error));

     await report(AsyncOption.all([fail('second', 20), fail('first')]));
     await report(AsyncOption.all([none(), 1, fail('after misuse')]));
     await report(AsyncOption.from(delay(20, none())).zip(AsyncOption.from(Promise.reject('early'))));
     await report(AsyncOption.all((function* () { yield fail('yielded'); throw 'broken'; })()));
     await report(AsyncOption.from(some(1)).map(() => fail('mapped')).orElse(none).tap(String));`,
  );
  expect(output.split('\n')).toStrictEqual(['first', 'after misuse', 'early', 'broken', 'mapped']);
});

it('leaves none unhandled in an AsyncResult either', () => {
  const output = node(
    'result-rejections.mjs',
    `import { setTimeout as delay } from 'node:timers/promises';
     import { AsyncResult, err, ok } from 'mayhap';
     import { validateAsync } from 'mayhap/interop';
     process.on('unhandledRejection', (error) => console.log('unhandled', error));
     const fail = (why, ms = 0) => delay(ms).then(() => Promise.reject(why));
     const report = (chain) => chain.then(console.log, console.log);

     await report(AsyncResult.all([fail('second', 20), AsyncResult.from(fail('first'))]));
     await report(AsyncResult.all([err(1), 1, fail('after misuse')]));
     await report(AsyncResult.try(() => fail('caught'), fail).tapErr(String).finally(() => delay(5)));
     await report(AsyncResult.from(fail('lost')).finally(() => fail('clean-up')));
     await report(validateAsync({ '~standard': { validate: fail } }, 'schema'));
     await report(AsyncResult.gen(async function* () {
       try { return ok(yield* err(1).bind()); } finally { await fail('block'); }
     }));`,
  );
  expect(output.split('\n')).toStrictEqual([
    'first',
    'after misuse',
    'caught',
    'clean-up',
    'schema',
    'block',
  ]);
});

it('takes a million promised Results', () => {
  const output = node(
    'million.mjs',
    `import { AsyncResult, ok } from 'mayhap';
     const items = Array.from({ length: 1e6 }, (_, n) => AsyncResult.from(ok(n)));
     console.log((await AsyncResult.all(items).unwrap()).every((n, index) => n === index));`,
  );
  expect(output).toBe('true');
});

it('reports a failure that nobody awaits, as a promise does', () => {
  expect(() =>
    node(
      'forgotten.mjs',
      `import { AsyncOption, some } from 'mayhap'; AsyncOption.from(some(1)).andThen(() => 2);`,
    ),
  ).toThrow('andThen() expected an Option');
});

it('takes more items than Promise.all does, in order', () => {
  const output = node(
    'many.mjs',
    `import { AsyncOption, AsyncResult, ok, some } from 'mayhap';
     for (const [{ all }, wrap] of [[AsyncOption, some], [AsyncResult, ok]]) {
       const items = Array.from({ length: 2 ** 21 }, (_, n) => Promise.resolve(wrap(n)));
       const values = await all(items).unwrap();
       console.log(values.length, values.every((value, n) => value === n));
     }`,
  );
  expect(output).toBe('2097152 true\n2097152 true');
});
