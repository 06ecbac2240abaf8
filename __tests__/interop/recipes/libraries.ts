// For each library: what its calls have in scope, its constructors, and how to read its values.
import * as boxed from '@bloodyowl/boxed';
import honeycomb from '@honeycomb-cheesecake/optional';
import * as sapphire from '@sapphire/result';
import * as effect from 'effect/Option';
import * as effectResult from 'effect/Result';
import * as fpEither from 'fp-ts/lib/Either.js';
import * as fp from 'fp-ts/lib/Option.js';
import { err, ok, Option } from 'mayhap';
import { optionFrom, resultFrom } from 'mayhap/interop';
import * as neverthrow from 'neverthrow';
import optionMonad from 'option-monad';
import * as oxide from 'oxide.ts';
import * as purify from 'purify-ts';
import * as maybe from 'true-myth/maybe';
import * as mythResult from 'true-myth/result';
import * as task from 'true-myth/task';
import tsOpt from 'ts-opt';
import * as tsResults from 'ts-results-es';
import nullsafe from 'typescript-nullsafe';

const byShape = (value) =>
  Option.try(() => optionFrom(value)).value ?? Option.try(() => resultFrom(value)).value;

/** `read` gives our Option or Result for one of theirs, and `undefined` for any other value. */
const library = (scope, some, none, ok, err, read = byShape) => ({
  scope,
  make: { some, none: () => none, ok, err },
  read,
});

const ofOptions = (scope, some, none, read) => library(scope, some, none, null, null, read);

export const LIBRARIES = {
  neverthrow: library(neverthrow, null, null, neverthrow.ok, neverthrow.err),
  'true-myth': library(
    { maybe, R: mythResult, task },
    maybe.just,
    maybe.nothing(),
    mythResult.ok,
    mythResult.err,
  ),
  'purify-ts': library(purify, purify.Just, purify.Nothing, purify.Right, purify.Left),
  'ts-results-es': library(tsResults, tsResults.Some, tsResults.None, tsResults.Ok, tsResults.Err),
  Effect: library(
    { O: effect },
    effect.some,
    effect.none(),
    effectResult.succeed,
    effectResult.fail,
  ),
  'fp-ts': library({ O: fp }, fp.some, fp.none, fpEither.right, fpEither.left),
  'oxide.ts': library(oxide, oxide.Some, oxide.None, oxide.Ok, oxide.Err),
  Boxed: library(
    boxed,
    boxed.Option.Some,
    boxed.Option.None(),
    boxed.Result.Ok,
    boxed.Result.Error,
  ),
  '@sapphire/result': library(
    sapphire,
    sapphire.some,
    sapphire.none,
    sapphire.ok,
    sapphire.err,
    (value) => (sapphire.Result.is(value) ? value.match({ ok, err }) : byShape(value)),
  ),
  'ts-opt': ofOptions({ opt: tsOpt.opt }, tsOpt.some, tsOpt.none, (value) =>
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
  'typescript-nullsafe': ofOptions(nullsafe),
};
