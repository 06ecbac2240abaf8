// Calls that the tables leave out: those that keep their name, and renamed ones on another kind of value
// or with an async callback. A row has their call and ours.
import { giving, input, options, optionsButNaN, present, saving } from './inputs.js';

/** Rows for the methods of one input. A pair is a new name, and a text alone is the same call. */
const on = (name, calls, own) =>
  calls.map((call) => {
    const [theirs, ours = theirs] = [call].flat();
    return [`${name}.${theirs}`, `${name}.${ours}`, own];
  });

const RUST = ['map(fn)', 'unwrapOr(x)', 'unwrap()'];
const RUST_OPTION = [
  ...RUST,
  'andThen(next)',
  'orElse(next)',
  'or(other)',
  'unwrapOrElse(fn)',
  'mapOr(x, fn)',
  'mapOrElse(onErr, onOk)',
  'expect(message)',
];
const RUST_RESULT = [
  ...RUST,
  'mapErr(fn)',
  'andThen(step)',
  'orElse(step)',
  'unwrapErr()',
  'expect(message)',
];
const other = { other: options };
const butNaN = { option: optionsButNaN, other: options };

const BY_LIBRARY = {
  neverthrow: [
    ...on('result', [
      'map(fn)',
      'mapErr(fn)',
      'andThen(step)',
      'orElse(step)',
      'unwrapOr(x)',
      ['andTee(slow)', 'tap(slow)'],
      ['orTee(slow)', 'tapErr(slow)'],
    ]),
    ...on('chain', [
      'map(fn)',
      'map(slow)',
      'mapErr(slow)',
      'andThen(step)',
      'orElse(step)',
      'unwrapOr(x)',
      ['andTee(slow)', 'tap(slow)'],
      ['orTee(slow)', 'tapErr(slow)'],
    ]),
    [
      'result.asyncAndThen((v) => new ResultAsync(slowStep(v)))',
      'AsyncResult.from(result).andThen(slowStep)',
    ],
    [
      'result.asyncAndThrough((v) => new ResultAsync(slowStep(v)))',
      'AsyncResult.from(result).andThen((x) => AsyncResult.from(slowStep(x)).map(() => x))',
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
    ...on(
      'option',
      [
        'unwrapOr(x)',
        'andThen(next)',
        'orElse(next)',
        'or(other)',
        'and(other)',
        'unwrapOrElse(fn)',
        'mapOr(x, fn)',
        'mapOrElse(onErr, onOk)',
        ['match({ Just: onOk, Nothing: onErr })', 'match({ some: onOk, none: onErr })'],
      ],
      other,
    ),
    ...on('option', ['equals(other)'], butNaN),
    ...on('option', ['map(fn)'], { fn: giving(present) }),
    ...on('result', [
      'map(fn)',
      'mapErr(fn)',
      'andThen(step)',
      'orElse(step)',
      'unwrapOr(x)',
      'unwrapOrElse(fn)',
    ]),
    ...on('chain', [
      'map(onOk)',
      'andThen(step)',
      'orElse(step)',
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
    ...on('option', ['map(fn)', 'filter(test)'], other),
    ...on('result', ['map(fn)', ['orDefault(x)', 'unwrapOr(x)']]),
    ...on('chain', [
      'map(slow)',
      ['mapLeft(slow)', 'mapErr(slow)'],
      ['chain(slowStep)', 'andThen(slowStep)'],
      ['chainLeft(slowStep)', 'orElse(slowStep)'],
      ['ifRight(slow)', 'tap(slow)'],
      ['ifLeft(slow)', 'tapErr(slow)'],
      ['orDefault(x)', 'unwrapOr(x)'],
      'finally(slow)',
    ]),
    ...on('optionChain', [
      'map(slow)',
      'filter(test)',
      ['chain(slowNext)', 'andThen(slowNext)'],
      ['ifJust(slow)', 'tap(slow)'],
      ['ifNothing(slow)', 'tapNone(slow)'],
      ['orDefault(x)', 'unwrapOr(x)'],
    ]),
    ...on('option', ['equals(other)'], butNaN),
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
    ...on('option', RUST_OPTION, other),
    ...on('result', [...RUST_RESULT, 'unwrapOrElse(fn)']),
    ...on('chain', [
      'map(fn)',
      'map(slow)',
      'mapErr(slow)',
      'andThen(slowStep)',
      'orElse(slowStep)',
    ]),
    ...on('optionChain', ['map(slow)', 'andThen(slowNext)', 'orElse(slowNext)']),
    ['Result.wrapAsync(() => p)', 'AsyncResult.try(() => p)'],
    ['Result.all(results)', 'Result.all(results)'],
  ],
  Effect: [
    ['O.map(option, fn)', 'option.map(fn)'],
    ['O.filter(option, test)', 'option.filter(test)'],
    ['O.orElse(option, next)', 'option.orElse(next)'],
    ['O.contains(option, x)', 'option.contains(x)', { x: input('V', () => [2, 0, NaN, null]) }],
    ['O.all(options)', 'Option.all(options)'],
  ],
  'fp-ts': [['O.map(fn)(option)', 'option.map(fn)']],
  'oxide.ts': [
    ...on(
      'option',
      [...RUST_OPTION, 'and(other)', 'filter(test)', 'okOr(e)', 'okOrElse(fn)'],
      other,
    ),
    ...on('result', RUST_RESULT),
  ],
  Boxed: [
    ...on('option', ['map(fn)', 'filter(test)', 'mapOr(x, fn)']),
    ...on('result', ['map(fn)']),
    ...on('chain', [
      ['mapError(onErr)', 'mapErr(onErr)'],
      ['tapOk(slow)', 'tap(slow)'],
      ['tapError(slow)', 'tapErr(slow)'],
    ]),
    ['Result.all(results)', 'Result.all(results)'],
    ['Option.fromPredicate(x, test)', 'Option.fromPredicate(x, test)'],
    ['Future.all(results.map(Future.value))', 'Promise.all(results.map(AsyncResult.from))'],
  ],
  '@sapphire/result': [
    ...on(
      'option',
      [
        ...RUST_OPTION,
        'and(other)',
        'xor(other)',
        'zip(other)',
        'zipWith(other, fn)',
        'filter(test)',
        'isSomeAnd(test)',
        'isNoneOr(test)',
        'okOr(e)',
      ],
      other,
    ),
    ...on('result', [...RUST_RESULT, 'unwrapOrElse(fn)']),
    ...on('option', ['contains(x)'], butNaN),
    ['Result.all(results)', 'Result.all(results)'],
    ['Option.any(options)', 'Option.any(options)'],
  ],
  'ts-opt': on('option', ['map(fn)', 'filter(test)']),
  'option-monad': on('option', ['map(fn)']),
  '@honeycomb-cheesecake/optional': on('option', ['map(fn)']),
};

export const UNLISTED_CALLS = Object.entries(BY_LIBRARY).flatMap(([library, rows]) =>
  rows.map((row) => [library, row]),
);
