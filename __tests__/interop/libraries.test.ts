import * as Boxed from '@bloodyowl/boxed';
import * as Exit from 'effect/Exit';
import * as Option4 from 'effect/Option';
import * as Result4 from 'effect/Result';
import * as Either3 from 'effect3/Either';
import * as Option3 from 'effect3/Option';
import Either from 'fp-ts/lib/Either.js';
import FpOption from 'fp-ts/lib/Option.js';
import { err, lazy, none, ok, some } from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import * as neverthrow from 'neverthrow';
import oxide from 'oxide.ts';
import * as purify from 'purify-ts';
import * as MythMaybe from 'true-myth/maybe';
import * as MythResult from 'true-myth/result';
import * as tsResults from 'ts-results-es';
import { forbidden, secondCopy, thrownBy } from '../helpers.js';

const VALUES = [0, '', false, NaN, [1, 2], { value: 1 }];

describe.each([
  ['fp-ts', FpOption.some, () => FpOption.none],
  ['Effect 3', Option3.some, Option3.none],
  ['Effect 4', Option4.some, Option4.none],
  ['true-myth', MythMaybe.of, MythMaybe.nothing],
  ['purify-ts', purify.Just, () => purify.Nothing],
  ['ts-results-es', tsResults.Some, () => tsResults.None],
  ['oxide.ts', oxide.Some, () => oxide.None],
  ['Boxed', Boxed.Option.Some, Boxed.Option.None],
])('the Option of %s', (_name, theirSome, theirNone) => {
  it('goes in and out', () => {
    const pairs = [
      ...VALUES.map((value) => [theirSome(value), some(value)]),
      [theirNone(), none()],
    ];
    for (const [theirs, ours] of pairs) {
      expect(optionFrom(theirs)).toStrictEqual(ours);
      expect(optionFrom(ours.match({ some: theirSome, none: theirNone }))).toStrictEqual(ours);
    }
  });

  it('is None if it holds an absent value', () => {
    expect([theirSome(null), theirSome(undefined)].map(optionFrom)).toStrictEqual([none(), none()]);
  });

  it('is no Result', () => {
    for (const theirs of [theirSome(1), theirNone()])
      expect(() => resultFrom(theirs)).toThrow('resultFrom() expected');
  });
});

describe.each([
  ['neverthrow', neverthrow.ok, neverthrow.err],
  ['fp-ts', Either.right, Either.left],
  ['Effect 3', Either3.right, Either3.left],
  ['Effect 4', Result4.succeed, Result4.fail],
  ['true-myth', MythResult.ok, MythResult.err],
  ['purify-ts', purify.Right, purify.Left],
  ['ts-results-es', tsResults.Ok, tsResults.Err],
  ['oxide.ts', oxide.Ok, oxide.Err],
  ['Boxed', Boxed.Result.Ok, Boxed.Result.Error],
  ['mayhap', ok, err],
])('the Result of %s', (_name, theirOk, theirErr) => {
  it.each([...VALUES, null, undefined].map((value) => [value]))(
    'goes in and out with %p',
    (value) => {
      for (const [theirs, ours] of [
        [theirOk(value), ok(value)],
        [theirErr(value), err(value)],
      ]) {
        expect(resultFrom(theirs)).toStrictEqual(ours);
        expect(resultFrom(ours.match({ ok: theirOk, err: theirErr }))).toStrictEqual(ours);
      }
    },
  );

  it('is no Option', () => {
    for (const theirs of [theirOk(1), theirErr(1)])
      expect(() => optionFrom(theirs)).toThrow('optionFrom() expected');
  });
});

it('returns our own values as they are', () => {
  const [option, result] = [lazy(forbidden), ok(1)];
  expect([optionFrom(option) === option, resultFrom(result) === result]).toStrictEqual([
    true,
    true,
  ]);
});

it('reads the entries of Promise.allSettled', async () => {
  const settled = await Promise.allSettled([0, undefined, Promise.reject(undefined)]);
  expect(settled.map(resultFrom)).toStrictEqual([ok(0), ok(), err(undefined)]);
});

it.each([
  ['{"kind":"ok","value":0}', ok(0)],
  ['{"kind":"ok","value":null}', ok(null)],
  ['{"kind":"ok"}', ok()],
  ['{"kind":"err","error":{"code":1}}', err({ code: 1 })],
  ['{"kind":"err"}', err(undefined)],
])('writes and reads the stored form %s', (json, result) => {
  expect(JSON.stringify(result)).toBe(json);
  expect(resultFrom(JSON.parse(json))).toStrictEqual(result);
});

it.each([undefined, null, 0])("reads true-myth's JSON for a payload of %p", (payload) => {
  const stored = JSON.stringify([MythResult.ok(payload), MythResult.err(payload)]);
  expect(JSON.parse(stored).map(resultFrom)).toStrictEqual([ok(payload), err(payload)]);
});

it.each([
  null,
  undefined,
  0,
  'None',
  {},
  { value: 1 },
  { _tag: 'Some' },
  { _tag: 'Right' },
  { status: 'fulfilled' },
  { variant: 'Ok', data: 1 },
  { variant: 'Err', kind: 'err' },
  { tag: 'None' },
  { kind: 'none' },
  { kind: 'ok', data: 1 },
  { kind: 'err', message: 'late' },
  { status: 'rejected', by: 'editor' },
  { isJust: () => false },
  { isNone: () => true },
  { isSome: () => true, isNone: () => false },
  { isRight: () => true },
  { isOk: () => true, error: 1 },
  { isOk: () => false, value: 1 },
  { isOk: async () => false, value: 1, error: 1 },
  Promise.resolve(some(1)),
  neverthrow.okAsync(1),
  Exit.succeed(1),
  Exit.fail(1),
  Boxed.AsyncData.Done(1),
])('refuses an unknown shape (%#)', (value) => {
  expect(() => optionFrom(value)).toThrow('optionFrom() expected an Option or Maybe');
  expect(() => resultFrom(value)).toThrow('resultFrom() expected a Result or Either');
});

it('says what arrived, and what to do', () => {
  expect(thrownBy(() => optionFrom({ a: 1 }))).toStrictEqual(
    new TypeError(
      'optionFrom() expected an Option or Maybe but got an object. Use resultFrom for a Result, or Option.fromNullable for a plain value.',
    ),
  );
  expect(thrownBy(() => resultFrom({ data: 1 }))).toStrictEqual(
    new TypeError(
      'resultFrom() expected a Result or Either but got an object. Use optionFrom for an Option, or resultFromReply for { data, error }.',
    ),
  );
});

it('gives a value of this copy for one of another, and one of this copy as it is', async () => {
  const other = await secondCopy();
  const results = [other.ok(1), other.ok(), other.err(2)].map(resultFrom);
  const options = [other.some(1), other.none(), other.lazy(() => other.some(2))].map(optionFrom);
  expect([results, options]).toStrictEqual([
    [ok(1), ok(), err(2)],
    [some(1), none(), some(2)],
  ]);
  expect(resultFrom(results[0])).toBe(results[0]);
  expect(optionFrom(options[0])).toBe(options[0]);
});
