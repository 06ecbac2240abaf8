// For each library: what its calls have in scope, its constructors, and how to read its values.
import * as boxed from '@bloodyowl/boxed';
import honeycomb from '@honeycomb-cheesecake/optional';
import * as sapphire from '@sapphire/result';
import * as effect from 'effect/Option';
import * as effectResult from 'effect/Result';
import * as fpEither from 'fp-ts/lib/Either.js';
import { pipe } from 'fp-ts/lib/function.js';
import * as fp from 'fp-ts/lib/Option.js';
import * as fpTask from 'fp-ts/lib/Task.js';
import { err, ok, Option } from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import * as neverthrow from 'neverthrow';
import optionMonad from 'option-monad';
import * as oxide from 'oxide.ts';
import * as purify from 'purify-ts';
import * as maybe from 'true-myth/maybe';
import * as mythResult from 'true-myth/result';
import * as task from 'true-myth/task';
import * as toolbelt from 'true-myth/toolbelt';
import Unit from 'true-myth/unit';
import tsOpt from 'ts-opt';
import * as tsResults from 'ts-results-es';
import nullsafe from 'typescript-nullsafe';
import { optionsButNaN } from './inputs.js';

const byShape = (value) =>
  Option.try(() => optionFrom(value)).value ?? Option.try(() => resultFrom(value)).value;

/**
 * `make` has the constructors, where `chain` and `optionChain` start an async chain from a Result and
 * an Option. `read` gives our Option or Result for one of theirs, and `undefined` for any other value.
 */
const library = (scope, { some, none, ...make }, read = byShape) => ({
  scope,
  make: { ...make, some: some && ((value) => some(value)), none: () => none },
  read,
});

const ofOptions = (scope, some, none, read) => library(scope, { some, none }, read);

export const LIBRARIES = {
  neverthrow: library(
    neverthrow,
    {
      ok: neverthrow.ok,
      err: neverthrow.err,
      chain: (result) => new neverthrow.ResultAsync(Promise.resolve(result)),
    },
    // Its `_unsafeUnwrap` throws a plain object where the others throw an Error.
    (value) => (value?.message?.startsWith('Called `_unsafe') ? new Error() : byShape(value)),
  ),
  'true-myth': library(
    // As on the page, `Task` is both the class and its module.
    {
      Maybe: maybe,
      Result: mythResult,
      Task: Object.assign(class extends task.Task {}, task),
      toolbelt,
      Unit,
    },
    {
      some: maybe.just,
      none: maybe.nothing(),
      ok: mythResult.ok,
      err: mythResult.err,
      chain: (result) => task.fromResult(result),
    },
  ),
  'purify-ts': library(purify, {
    some: purify.Just,
    none: purify.Nothing,
    ok: purify.Right,
    err: purify.Left,
    chain: purify.EitherAsync.liftEither,
    optionChain: purify.MaybeAsync.liftMaybe,
  }),
  'ts-results-es': library(tsResults, {
    some: tsResults.Some,
    none: tsResults.None,
    ok: tsResults.Ok,
    err: tsResults.Err,
    chain: (result) => result.toAsyncResult(),
    optionChain: (option) => option.toAsyncOption(),
  }),
  Effect: library(
    { O: effect, R: effectResult },
    { some: effect.some, none: effect.none(), ok: effectResult.succeed, err: effectResult.fail },
  ),
  'fp-ts': library(
    { O: fp, E: fpEither, T: fpTask, pipe },
    { some: fp.some, none: fp.none, ok: fpEither.right, err: fpEither.left },
  ),
  'oxide.ts': library(oxide, { some: oxide.Some, none: oxide.None, ok: oxide.Ok, err: oxide.Err }),
  Boxed: library(boxed, {
    some: boxed.Option.Some,
    none: boxed.Option.None(),
    ok: boxed.Result.Ok,
    err: boxed.Result.Error,
    chain: (result) => boxed.Future.value(result),
  }),
  '@sapphire/result': library(
    sapphire,
    { some: sapphire.some, none: sapphire.none, ok: sapphire.ok, err: sapphire.err },
    (value) => (sapphire.Result.is(value) ? value.match({ ok, err }) : byShape(value)),
  ),
  'ts-opt': ofOptions(tsOpt, tsOpt.some, tsOpt.none, (value) =>
    tsOpt.isOpt(value) ? Option.fromNullable(value.orNull()) : undefined,
  ),
  'option-monad': ofOptions(
    optionMonad,
    optionMonad.Some.create,
    optionMonad.None.create(),
    (value) =>
      value instanceof optionMonad.Option ? Option.fromNullable(value.getOrElse(null)) : undefined,
  ),
  '@honeycomb-cheesecake/optional': ofOptions(
    honeycomb,
    honeycomb.Some,
    honeycomb.None(),
    (value) => (value?.getOrNull ? Option.fromNullable(value.getOrNull()) : undefined),
  ),
  'typescript-nullsafe': {
    ...ofOptions(nullsafe, nullsafe.Optional.of, nullsafe.Optional.empty(), (value) =>
      value instanceof nullsafe.Optional ? Option.fromNullable(value.orElse(null)) : undefined,
    ),
    // An Optional cannot hold `NaN`.
    inputs: { option: optionsButNaN },
  },
};
