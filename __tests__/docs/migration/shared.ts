// The calls with which each name that a library shares with us is run.
import { membersOf, subjectOf } from './classes.js';

const on = (owner, calls) => calls.map((call) => `${owner}.${call}`);

const UNWRAPPING = ['unwrap()', 'expect(message)', 'unwrapOr(x)', 'unwrapOrElse(fn)', 'toString()'];
const ASYNC = ['map(fn)', 'map(slow)', 'then(onResult)', 'finally(fn)', 'finally(slow)'];

/** How we call a member. A library that has the name gets the same call, unless it has its own below. */
const OUR_CALLS = [
  ...['some(value)', 'ok(x)', 'ok()', 'err(e)', 'none()'],
  ...['new Some(value)', 'new None()', 'new Ok(x)', 'new Err(e)'],
  ...on('Option', [
    ...['fromNullable(x)', 'fromPredicate(x, test)', 'fromArray(items)', 'ensure(optionOrValue)'],
    ...['all(options)', 'any(options)', 'isOption(anything)', 'fromResult(result)'],
  ]),
  ...on('Result', ['all(results)', 'partition(results)', 'try(fn)', 'isResult(anything)']),
  'AsyncResult.all(chains)',
  ...on('option', [
    ...UNWRAPPING,
    ...['value', 'isSome()', 'isNone()', 'isSomeAnd(test)', 'isNoneOr(test)', 'contains(x)'],
    ...['equals(otherOption)', 'map(fn)', 'andThen(next)', 'filter(test)', 'tap(fn)', 'pipe(fn)'],
    ...['and(otherOption)', 'or(otherOption)', 'xor(otherOption)', 'orElse(next)'],
    ...['zip(otherOption)', 'zipWith(otherOption, fn)', 'match({ some: onSome, none: onNone })'],
    ...['mapOr(x, fn)', 'mapOrElse(onNone, onSome)', 'okOr(e)', 'okOrElse(fn)'],
    ...['toNullable()', 'toUndefined()', 'toArray()', 'toJSON()'],
  ]),
  ...['nestedOption.flatten()', 'optionOfResult.transpose()', 'optionOfPair.unzip()'],
  ...['optionOfList.at(index)', 'optionOfObject.prop(key)'],
  ...on('result', [
    ...UNWRAPPING,
    ...['value', 'error', 'isOk()', 'isErr()', 'unwrapErr()', 'map(fn)', 'mapErr(fn)', 'tap(fn)'],
    ...['isOkAnd(test)', 'isErrAnd(test)', 'filter(test, fn)'],
    ...['andThen(step)', 'orElse(step)', 'match({ ok: onOk, err: onErr })'],
  ]),
  'nestedResult.flatten()',
  ...on('chain', [
    ...ASYNC,
    ...['mapErr(fn)', 'mapErr(slow)', 'tap(fn)', 'unwrapOr(x)'],
    ...['andThen(step)', 'andThen(chainStep)', 'orElse(step)', 'orElse(chainStep)'],
  ]),
  'nestedChain.flatten()',
  ...on('optionChain', [
    ...ASYNC,
    ...['filter(test)', 'andThen(next)', 'andThen(slowNext)', 'orElse(next)', 'orElse(slowNext)'],
  ]),
  ...on('N', ['hasValue(x)', 'hasNoValue(x)', 'valuesOf(gaps)']),
];

const CONSTRUCTORS = ['Some(value)', 'None', 'Ok(x)', 'Err(e)'];

/**
 * The calls of a library that take other arguments than ours, or that have more forms. They are written
 * as methods and statics of ours, which is what a port by name gives. A pair has their call first.
 */
export const THEIR_CALLS = {
  neverthrow: ['result.match(onOk, onErr)', 'chain.match(onOk, onErr)'],
  'true-myth': [
    'option.match({ Just: onSome, Nothing: onNone })',
    'result.match({ Ok: onOk, Err: onErr })',
    'chain.match({ Resolved: onOk, Rejected: onErr })',
    ...['result.isOk', 'result.isErr', 'Option.find((item) => test(item), items)'],
    // A throw in a Task's callback ends the process, so `migration.test.ts` gives it one of its own.
    ...['chain.map(onOk)', 'chain.map(slow)'],
    ['Result.isOk(result)', 'result.isOk()'],
    ['Result.isErr(result)', 'result.isErr()'],
  ],
  'purify-ts': ['Option.fromPredicate(test, x)'],
  'ts-results-es': [
    ...[...CONSTRUCTORS, 'new Ok(x)', 'new Err(e)'],
    ...on('Option', ['all(options)', 'all(...options)', 'any(options)', 'any(...options)']),
    ...on('Result', ['all(results)', 'all(record)']),
    "Result.all(record, { errors: 'all' }).mapErr(Object.values)",
    ...on('Result', ['partition(results)[0]', 'partition(results)[1]']),
  ],
  Effect: [
    ...on('option', ['andThen(next)', 'andThen(fn)', 'andThen(otherOption)', 'tap(next)']),
    ...on('option', ['match({ onSome, onNone })', 'pipe(fn)', 'pipe(fn, otherFn)']),
    ...on('Option', ['all(options)', 'all({ a: option, b: otherOption })']),
    'Option.gen(function* () { return yield* option; })',
    ...on('result', ['andThen(step)', 'andThen(fn)', 'andThen(otherResult)', 'tap(step)']),
    ...on('result', ['match({ onSuccess: onOk, onFailure: onErr })']),
    ...on('Result', ['all(results)', 'all(record)']),
    ...on('Result', ['try(fn)', 'try({ try: fn, catch: mapError })']),
    'Result.gen(function* () { return yield* result; })',
    ...["optionOfObject.bind('a', next)", "resultOfObject.bind('a', step)"],
  ],
  'fp-ts': [
    ...['none', 'option.tap(next)', 'option.match(onNone, onSome)'],
    ...['result.tap(step)', 'result.match(onErr, onOk)'],
    ...["optionOfObject.bind('a', next)", "resultOfObject.bind('a', step)"],
    ['O.fromPredicate(test)(x)', 'Option.fromPredicate(x, test)'],
    [
      'O.traverse(T.ApplicativePar)((v) => () => asyncFn(v))(option)()',
      'Option.traverse(option, asyncFn)',
    ],
    [
      'E.traverse(T.ApplicativePar)((v) => () => asyncFn(v))(result)()',
      'Result.traverse(result, asyncFn)',
    ],
  ],
  'oxide.ts': [
    ...CONSTRUCTORS,
    ...['Option.all(...options)', 'Option.any(...options)', 'Result.all(...results)'],
    'result.filter(test)',
  ],
  Boxed: [
    ...['option.orElse(otherOption)', 'chain.map(onResult)', 'chain.then(fn)'],
    'option.match({ Some: onSome, None: onNone })',
    'result.match({ Ok: onOk, Error: onErr })',
  ],
  '@sapphire/result': ['none'],
  'ts-opt': [
    ...['none', 'option.orElse(x)', 'option.pipe(fn)', 'option.pipe(fn, otherFn)'],
    ...['option.equals(otherOption)', 'option.equals(otherOption, isSame)'],
    ['pipe(option, fn)', 'option.pipe(fn)'],
    ['pipe(option, fn, otherFn)', 'option.pipe(fn, otherFn)'],
  ],
  'option-monad': ['option.orElse(otherOption)', 'option.reject(x)'],
  '@honeycomb-cheesecake/optional': ['Some(value)', 'None()'],
  'typescript-nullsafe': ['option.orElse(x)'],
};

/** For each member that `library` shares with us, its calls: theirs, and ours by the same name. */
export function sharedBy(library) {
  return membersOf(library)
    .filter(({ ours }) => ours)
    .map(({ theirs, ours, write }) => {
      const own = THEIR_CALLS[library];
      const pairs = own.filter((call) => Array.isArray(call) && subjectOf(call[0]) === theirs);
      const among = (calls) =>
        calls
          .filter((call) => !Array.isArray(call) && subjectOf(call) === ours)
          .map((call) => [write(call), call]);
      const choices = [pairs, among(own), among(OUR_CALLS)];
      return { member: theirs, calls: choices.find((calls) => calls.length > 0) ?? [] };
    });
}
