// Calls that the tables leave out: renamed ones on another kind of value or with an async callback, and
// lists of chains that take their time. A row has their call and ours.
import { saving } from './inputs.js';

/** Rows for the methods of one input. */
const on = (name, calls) => calls.map((pair) => pair.map((call) => `${name}.${call}`));

const TEES = [
  ['andTee(slow)', 'tap(slow)'],
  ['orTee(slow)', 'tapErr(slow)'],
];

const BY_LIBRARY = {
  neverthrow: [
    ...on('result', TEES),
    ...on('chain', [...TEES, ['andThrough(step)', 'andThen((v) => step(v).map(() => v))']]),
    ['result.asyncAndThen((v) => new ResultAsync(slowStep(v)))', 'result.andThenAsync(slowStep)'],
    [
      'result.asyncAndThrough((v) => new ResultAsync(slowStep(v)))',
      'result.andThenAsync((x) => AsyncResult.from(slowStep(x)).map(() => x))',
    ],
    [
      'ResultAsync.combine(ids.map((id) => new ResultAsync(save(id))))',
      'AsyncResult.all(ids.map((id) => save(id)))',
    ],
    [
      'ResultAsync.combineWithAllErrors(ids.map((id) => new ResultAsync(save(id))))',
      'AsyncResult.accumulate(ids.map((id) => save(id)))',
    ],
  ],
  'true-myth': [
    ...on('chain', [
      ['inspect(slow)', 'tap(slow)'],
      ['inspectRejected(slow)', 'tapErr(slow)'],
    ]),
    [
      'Task.all(ids.map((id) => Task.fromUnsafePromise(save(id))))',
      'AsyncResult.all(ids.map((id) => save(id)))',
      { save: saving([], [2]) },
    ],
  ],
  'purify-ts': [
    ...on('chain', [
      ['mapLeft(slow)', 'mapErr(slow)'],
      ['chain(slowStep)', 'andThen(slowStep)'],
      ['chainLeft(slowStep)', 'orElse(slowStep)'],
      ['ifRight(slow)', 'tap(slow)'],
      ['ifLeft(slow)', 'tapErr(slow)'],
      ['orDefault(x)', 'unwrapOr(x)'],
    ]),
    ['nestedChain.join()', 'nestedChain.flatten()'],
    ...on('optionChain', [
      ['chain(slowNext)', 'andThen(slowNext)'],
      ['ifJust(slow)', 'tap(slow)'],
      ['ifNothing(slow)', 'tapNone(slow)'],
      ['orDefault(x)', 'unwrapOr(x)'],
    ]),
    [
      'EitherAsync.all(ids.map((id) => EitherAsync.fromPromise(() => save(id))))',
      'AsyncResult.all(ids.map((id) => save(id)))',
    ],
    [
      'EitherAsync.rights(ids.map((id) => EitherAsync.fromPromise(() => save(id))))',
      'Promise.all(ids.map((id) => save(id))).then((all) => Result.partition(all).values)',
    ],
  ],
  'ts-results-es': [
    ...on('chain', [
      ['andThen(slowStep)', 'andThen(slowStep)'],
      ['orElse(slowStep)', 'orElse(slowStep)'],
    ]),
    ['Result.wrapAsync(() => p)', 'AsyncResult.try(() => p)'],
  ],
  'fp-ts': [
    ['pipe(option, O.matchW(onNone, onSome))', 'option.mapOrElse(onNone, onSome)'],
    ['pipe(option, O.getOrElseW(fn))', 'option.unwrapOrElse(fn)'],
    ['pipe(option, O.altW(next))', 'option.orElse(next)'],
    ['pipe(result, E.chainW(step))', 'result.andThen(step)'],
    ['pipe(result, E.orElseW(step))', 'result.orElse(step)'],
  ],
  Boxed: [
    ...on('chain', [
      ['tapOk(slow)', 'tap(slow)'],
      ['tapError(slow)', 'tapErr(slow)'],
    ]),
    ['Future.all(results.map(Future.value))', 'Promise.all(results.map(AsyncResult.from))'],
  ],
};

export const UNLISTED_CALLS = Object.entries(BY_LIBRARY).flatMap(([library, rows]) =>
  rows.map((row) => [library, row]),
);
