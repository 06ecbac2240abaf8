// One suite for every runtime. It uses the language alone: no test runner, and no module of a host.
import {
  AsyncOption,
  AsyncResult,
  err,
  lazy,
  None,
  none,
  ok,
  Option,
  Result,
  Some,
  some,
  UnwrapError,
} from 'mayhap';
import {
  optionFrom,
  resultFrom,
  resultFromReply,
  toPlain,
  validate,
  validateAsync,
} from 'mayhap/interop';
import { matchers } from 'mayhap/matchers';
import * as N from 'mayhap/nullable';
import { findFloat, findInteger } from 'mayhap/number';
import { Any, taggedUnion } from 'mayhap/union';
import { BLOCK_CASES } from './behaviour-blocks.mjs';

const Load = taggedUnion({ busy: [Number, Number], done: [Any] }, 'Load');
const million = () => Array.from({ length: 1e6 }, (_, n) => some(n));
const bug = () => {
  throw new RangeError('bug');
};
const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

/** Each case is code, its result or error as text, and perhaps a name. */
const CASES = [
  ...BLOCK_CASES,
  [
    () => [0, '', false, NaN, null].map(Option.fromNullable),
    'Some(0),Some(""),Some(false),Some(NaN),None',
  ],
  [
    () =>
      some({ a: null })
        .map((x) => x.a)
        .map(bug),
    'None',
  ],
  [
    () =>
      some([1, 2])
        .at(-1)
        .filter((n) => n > 1)
        .andThen(some)
        .zip(some('a')),
    'Some([2,"a"])',
  ],
  [() => [some(1).xor(some(2)), none().or(some(2)), some(1).and(none())], 'None,Some(2),None'],
  [
    () => [some(1) instanceof Option, new None().equals(none()), some(NaN).contains(NaN)],
    'true,true,true',
  ],
  [() => some({ w: 1 }).assign('h', some(2)), 'Some({"w":1,"h":2})'],
  [() => Option.all({ ['__proto__']: some(1) }), 'Some({"__proto__":1})'],
  [() => some({}).prop('constructor'), 'None'],
  // These start and end in one expression, and so `mayhap/babel` compiles them.
  [
    () =>
      [null, 1, 60, 62].map((x) =>
        Option.fromNullable(x)
          .map((n) => n * 2)
          .filter((n) => n > 100)
          .andThen((n) => (n % 3 ? some(n + 1) : none()))
          .unwrapOr(0),
      ),
    '0,0,0,125',
  ],
  [
    () =>
      ['a', 'b', 'constructor'].map((key) =>
        some({ a: 1 })
          .prop(key)
          .orElse(() => some(key))
          .match({ some: (value) => value, none: bug }),
      ),
    '1,b,constructor',
  ],
  [
    async () => some(await later(null)).isSome(),
    'TypeError: some() expected a value but got null. Use Option.fromNullable.',
  ],
  [() => some(1).tapNone(bug).unwrapOr(bug()), 'RangeError: bug'],
  [
    () => [Option.all(million()).unwrap().length, Option.values(million()).length],
    '1000000,1000000',
  ],
  [
    () => JSON.stringify([...some([1]), some(new Date(0)), none(), err(1)]),
    '[[1],"1970-01-01T00:00:00.000Z",null,{"kind":"err","error":1}]',
  ],
  [() => Option.fromNullable(structuredClone(some(0)).value), 'Some(0)'],
  [() => some(null), 'TypeError: some() expected a value but got null. Use Option.fromNullable.'],
  [
    () => some(1).or(2),
    'TypeError: or() expected an Option but got a number. Use unwrapOr for a plain value.',
  ],
  [() => some(1).map(bug), 'RangeError: bug'],
  [() => none().expect('no user'), 'UnwrapError: no user'],
  [
    () => Result.try(() => err(7).unwrap()).mapErr((e) => [e instanceof UnwrapError, e.cause]),
    'Err([true,7])',
  ],
  [() => [Result.all([ok(1), err('a')]), some(ok(1)).transpose()], 'Err("a"),Ok(Some(1))'],
  [
    () => {
      const log = [];
      const result = Option.gen(function* (start) {
        try {
          log.push(yield* start.bind());
          yield* none().bind();
        } finally {
          log.push('finally');
        }
      }, some(1));
      return [result, ...log];
    },
    'None,1,finally',
  ],
  [
    () => {
      const deferred = lazy(() => some(1));
      return [deferred.isResolved, deferred instanceof Some, deferred, deferred.isResolved];
    },
    'false,true,Some(1),true',
  ],
  [() => [lazy(none) instanceof None, lazy(bug)], 'true,Lazy(threw RangeError: bug)'],
  [
    () =>
      AsyncOption.gen(async function* (start) {
        return (yield* start.bind()) + 1;
      }, some(1)),
    'Some(2)',
  ],
  [
    () =>
      AsyncOption.fromNullable(later(1))
        .map(later)
        .andThen((n) => later(some(n + 1))),
    'Some(2)',
  ],
  [() => AsyncOption.from(some(1)).map(bug).unwrapOr(0), 'RangeError: bug'],
  [() => AsyncOption.try(bug), 'None'],
  [
    () =>
      AsyncOption.from(some({ a: some(1) }))
        .prop('a')
        .flatten()
        .reject(isNaN),
    'Some(1)',
  ],
  [
    () => JSON.stringify(Result.partition([ok(1).tap(String), err(2).tapErr(String)])),
    '{"values":[1],"errors":[2]}',
  ],
  [
    () =>
      [ok(2), err('late')].map((result) =>
        Result.gen(function* (start) {
          return ok(start + (yield* result.bind()));
        }, 1),
      ),
    'Ok(3),Err("late")',
  ],
  [
    () => [Result.accumulate([err(1), ok(), err(2)]), Result.traverse('ab', ok)],
    'Err([1,2]),Ok(["a","b"])',
  ],
  [
    () =>
      AsyncResult.accumulate([
        AsyncResult.traverse(new Set([1, 2, 3]), (n) => later(n > 1 ? err(n) : ok(n)), {
          concurrency: 2,
        }),
        later(err(4)),
      ]),
    'Err([2,4])',
  ],
  [() => Option.findMap(new Set([null, 0, 1]), Option.fromNullable), 'Some(0)'],
  [() => [ok(ok(1)).flatten(), ok(err(2)).flatten(), err(3).flatten()], 'Ok(1),Err(2),Err(3)'],
  [
    () => ok(1).flatten(),
    'TypeError: flatten() expected a Result but got a number. Remove flatten, or await a promise.',
  ],
  [
    () =>
      Promise.all([
        ok(1).mapAsync(later),
        ok(2).andThenAsync(AsyncResult.err),
        err(3).orElseAsync(AsyncResult.ok),
        ok(4).mapAsync(bug).catch(String),
      ]),
    'Ok(1),Err(2),Ok(3),RangeError: bug',
  ],
  [() => AsyncResult.ok(later(err(1))).flatten(), 'Err(1)'],
  [() => err({ balance: 5n }), 'Err({"balance":"5"})'],
  [() => AsyncResult.try(bug, later).mapErr(String).finally(later), 'Err("RangeError: bug")'],
  [
    () =>
      AsyncResult.all([later(ok(1)), later(err(2)), err(3)])
        .orElse(ok)
        .map(bug)
        .catch(String),
    'RangeError: bug',
  ],
  [
    () =>
      AsyncResult.gen(async function* (start) {
        const n = yield* validateAsync(
          { '~standard': { validate: (value) => later({ value }) } },
          start,
        ).bind();
        return ok(yield* AsyncResult.from(later(err(n))).bind());
      }, 1),
    'Err(1)',
  ],
  [
    () => AsyncOption.all(million().slice(0, 1e5).map(AsyncOption.from)).map((all) => all.length),
    'Some(100000)',
  ],
  [
    () => [
      N.coalesce(null, 0),
      N.firstValue(NaN, 1),
      N.map(String)(2),
      [3, null].filter(N.isPresent),
    ],
    '0,1,2,3',
  ],
  [
    () => ['-R$\u00a01.234,56', '1,234', '(5)', 'item-5'].map(findFloat),
    'Ok(-1234.56),Err("ambiguous"),Ok(-5),Ok(5)',
  ],
  [() => findFloat((-12345.5).toLocaleString('sv-SE')), 'Ok(-12345.5)'],
  [() => findInteger(`1${',000'.repeat(249_000)}`), 'Err("out-of-range")'],
  [
    () => [Load.busy(1, 4), Load.busy(1, 4).match({ busy: (n, of) => n / of, _: bug })],
    'Load.busy(1, 4),0.25',
  ],
  [
    () => Load.busy(1),
    'TypeError: Load.busy() expected 2 values but got 1. Call it as Load.busy(Number, Number).',
  ],
  [() => [optionFrom({ _tag: 'Some', value: 0 }), resultFromReply({ error: 1 })], 'Some(0),Err(1)'],
  [async () => (await Promise.allSettled([1, Promise.reject(2)])).map(resultFrom), 'Ok(1),Err(2)'],
  [() => validate({ '~standard': { validate: (value) => ({ value }) } }, 0), 'Ok(0)'],
  [
    () => {
      const error = Object.assign(new RangeError('far'), { fields: new Set([some('age')]) });
      const copy = toPlain([err(error)])[0].error;
      return [copy, copy.stack === error.stack, copy.fields.has('age')];
    },
    'RangeError: far,true,true',
  ],
  [() => matchers.toBeNone.call({}, none()).pass, 'true'],
];

/** Gives the number of cases that passed, and a line for each that failed. */
export async function runSuite() {
  const failures = [];
  for (const [run, expected, name = run] of CASES) {
    const actual = await Promise.resolve().then(run).then(String, String);
    if (actual !== expected) failures.push(`${name} gave ${actual}, not ${expected}`);
  }
  return { passed: CASES.length - failures.length, failures };
}
