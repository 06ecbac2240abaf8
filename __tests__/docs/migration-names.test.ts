// Holds the pages on migration against what each library really has, so that no name is left out.
import * as boxed from '@bloodyowl/boxed';
import * as sapphire from '@sapphire/result';
import * as effect from 'effect/Option';
import * as ours from 'mayhap';
import * as neverthrow from 'neverthrow';
import * as oxide from 'oxide.ts';
import * as purify from 'purify-ts';
import * as maybe from 'true-myth/maybe';
import * as result from 'true-myth/result';
import * as task from 'true-myth/task';
import * as toolbelt from 'true-myth/toolbelt';
import * as tsResults from 'ts-results-es';
import { codeIn, lackingIn, SECTIONS } from './migration/pages.js';
import { CALLS } from './migration/rows.js';

function namesOf(...values) {
  const names = new Set();
  for (let value of values) {
    for (; value; value = Object.getPrototypeOf(value)) {
      for (const name of Object.getOwnPropertyNames(value)) names.add(name);
    }
  }
  return names;
}

/** What is no function or method for users: classes, private fields and protocols. */
const INNER =
  /^(?:[A-Z]|_(?!unsafe)|fantasy|module\.|(?:default|repr|val|runPromise|thenInternal|inspect)$)/;

const { some, ok, err, Option, Result, AsyncOption, AsyncResult } = ours;
const OURS = namesOf(
  ...[ours, Option, Result, AsyncOption, AsyncResult, some(1), ok(1), err(1)],
  ...[AsyncOption.prototype, AsyncResult.prototype],
);

/** The names that a sentence deals with, and no row. */
const IN_PROSE = { Boxed: ['fromJSON'] };

/** For each library, the objects whose functions and methods its text must cover. */
const LIBRARIES = {
  neverthrow: [
    neverthrow,
    neverthrow.Result,
    neverthrow.ResultAsync,
    neverthrow.ok(1),
    neverthrow.okAsync(1),
  ],
  'true-myth': [maybe, result, task, toolbelt, maybe.just(1), result.ok(1), task.resolve(1)],
  'purify-ts': [
    ...[purify.Maybe, purify.Either, purify.Just(1), purify.Right(1)],
    ...[purify.MaybeAsync, purify.MaybeAsync.liftMaybe(purify.Nothing)],
    ...[purify.EitherAsync, purify.EitherAsync.liftEither(purify.Right(1))],
  ],
  'ts-results-es': [
    ...[tsResults.Option, tsResults.Result, tsResults.Some(1), tsResults.Ok(1), tsResults.Err(1)],
    ...[tsResults.Ok(1).toAsyncResult(), tsResults.Some(1).toAsyncOption()],
  ],
  Effect: [effect],
  'oxide.ts': [oxide.Option, oxide.Result, oxide.Some(1), oxide.Ok(1)],
  Boxed: [boxed.Option, boxed.Result, boxed.Option.Some(1), boxed.Result.Ok(1)],
  '@sapphire/result': [sapphire.Option, sapphire.Result, sapphire.some(1), sapphire.ok(1)],
};

describe.each(Object.entries(LIBRARIES))('the text on %s', (library, owners) => {
  const real = namesOf(...owners);

  it('names each function and method whose name we lack', () => {
    const calls = CALLS.filter(([name]) => name === library).map(([, [theirs]]) => theirs);
    const named = [...calls, ...lackingIn(library), ...(IN_PROSE[library] ?? [])]
      .join()
      .match(/\w+/g);
    expect(
      [...real].filter((name) => !INNER.test(name) && !OURS.has(name) && !named.includes(name)),
    ).toEqual([]);
    expect(codeIn(SECTIONS[library])).toEqual(expect.arrayContaining(IN_PROSE[library] ?? []));
  });

  it('says that we lack only what the library has', () => {
    expect(lackingIn(library).filter((name) => !real.has(name))).toEqual([]);
  });
});
