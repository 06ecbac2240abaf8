// Holds the tables of the migration page against what each library really has.
import * as boxed from '@bloodyowl/boxed';
import * as sapphire from '@sapphire/result';
import * as effect from 'effect/Option';
import * as effect3 from 'effect3/Option';
import * as fp from 'fp-ts/lib/Option.js';
import * as ours from 'mayhap';
import * as neverthrow from 'neverthrow';
import * as oxide from 'oxide.ts';
import * as purify from 'purify-ts';
import * as maybe from 'true-myth/maybe';
import * as result from 'true-myth/result';
import * as task from 'true-myth/task';
import * as tsResults from 'ts-results-es';
import { codeIn, RULES, sectionOf, SHARED } from './recipes/pages.js';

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

/** For each section: what it must cover, and what else its rows may name. */
const LIBRARIES = {
  neverthrow: [
    [
      neverthrow,
      neverthrow.Result,
      neverthrow.ResultAsync,
      neverthrow.ok(1),
      neverthrow.okAsync(1),
    ],
  ],
  'true-myth': [[maybe, result, task, maybe.just(1), result.ok(1), task.resolve(1)]],
  'purify-ts': [
    [
      purify.Maybe,
      purify.Either,
      purify.MaybeAsync,
      purify.Just(1),
      purify.Right(1),
      purify.MaybeAsync.liftMaybe(purify.Nothing),
      purify.EitherAsync,
      purify.EitherAsync.liftEither(purify.Right(1)),
    ],
    [purify],
  ],
  'ts-results-es': [
    [
      tsResults.Option,
      tsResults.Result,
      tsResults.Some(1),
      tsResults.Ok(1),
      tsResults.Ok(1).toAsyncResult(),
    ],
    [tsResults],
  ],
  Effect: [[effect], [effect3, effect.some(1)]],
  'fp-ts': [[], [fp, await import('fp-ts/lib/function.js')]],
  'oxide.ts': [[oxide.Option, oxide.Result, oxide.Some(1), oxide.Ok(1)], [oxide]],
  Boxed: [
    [boxed.Option, boxed.Result, boxed.Option.Some(1), boxed.Result.Ok(1)],
    [boxed, boxed.Future, boxed.Future.value(1)],
  ],
  '@sapphire/result': [
    [sapphire.Option, sapphire.Result, sapphire.some(1), sapphire.ok(1)],
    [sapphire],
  ],
};

/** The last name of each `owner.name(…)` in a left column. The types of neverthrow are not there at run time. */
const namedIn = (title) =>
  codeIn(title, 0)
    .flatMap((code) => code.match(/^(?:\w+\.)*(\w+)(?:\(.*\))?$/)?.[1] ?? [])
    .filter((name) => !/^(?:Infer|NaN$)/.test(name));

it.each([...Object.entries(LIBRARIES), [SHARED, Object.values(LIBRARIES).flat()]])(
  'names only real members under %s',
  (title, owners) => {
    const real = namesOf(...owners.flat());
    expect(namedIn(title).length).toBeGreaterThan(5);
    expect(namedIn(title).filter((name) => !real.has(name))).toEqual([]);
  },
);

it.each(Object.entries(LIBRARIES).filter(([, [covered]]) => covered.length > 0))(
  'mentions each function and method of %s whose name we lack',
  (title, [covered]) => {
    const text = sectionOf(title) + sectionOf(SHARED) + sectionOf(RULES);
    const isMentioned = (name) => new RegExp(`[\`. ]${name}[\`(]`).test(text);
    const left = [...namesOf(...covered)].filter(
      (name) => !INNER.test(name) && !OURS.has(name) && !isMentioned(name),
    );
    expect(left).toEqual([]);
  },
);
