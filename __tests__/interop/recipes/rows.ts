// The recipes of the migration page, by library. A row has their call, our recipe, and any inputs of
// its own. «…» marks what stands on the page. `compare.ts` has the inputs that the rows share.
import { boom, foreign, giving, nullable, options, results } from './compare.js';

const promised = (values) => (make) => values(make).map((value) => Promise.resolve(value));
const steps = () => [(n) => n + 1, () => 0, boom];
const finders = () => [(n) => n, () => null, () => undefined, boom];
const holding = (values) => (make) => [...values(make).map(make.ok), make.err('outer')];
const someFunctions = ({ some, none }) => [some((n) => [n]), none()];
const okFunctions = ({ ok, err }) => [ok((n) => [n]), err('no function')];
const someLists = ({ some, none }) => [some([1, 2]), none(), some([])];

/** The table for a Result from any library. Each row is run beside those that have its call. */
export const COMMON = {
  'oxide.ts': [
    ['result.and(other)', 'result.«andThen(() => other)»', { other: results }],
    ['result.or(other)', 'result.«orElse(() => other)»', { other: results }],
    ['result.flatten()', 'result.«andThen((inner) => inner)»', { result: holding(results) }],
    ['Result.any(...results)', '«firstOk(results)»'],
  ],
  'ts-results-es': [
    ['result.mapOr(x, fn)', 'result.«map(fn).unwrapOr(x)»'],
    ['result.mapOrElse(onErr, onOk)', 'result.«match({ ok: onOk, err: onErr })»'],
    ['result.expectErr(message)', 'result.«unwrapErr()»'],
    ['Result.any(results)', '«firstOk(results)»'],
    ['Option.all(...options)', 'Option.all(options)'],
  ],
  '@sapphire/result': [['result.isOkAnd(test)', '«result.isOk() && test(result.value)»']],
};

export const ROWS = {
  neverthrow: [
    ['okAsync(x)', '«AsyncResult.from(ok(x))»'],
    ['errAsync(e)', '«AsyncResult.from(err(e))»'],
    ['ResultAsync.fromPromise(p, mapError)', '«AsyncResult.try(() => p, mapError)»'],
    ['ResultAsync.fromSafePromise(p)', '«AsyncResult.from(p.then(ok))»'],
    ['new ResultAsync(p)', '«AsyncResult.from(p)»', { p: promised(results) }],
    ['result.asyncMap(async (n) => fn(n))', '«AsyncResult.from(result)».map(async (n) => fn(n))'],
    ['result.match(onOk, onErr)', 'result.«match({ ok: onOk, err: onErr })»'],
    ['fromThrowable(fn, mapError)(x)', '«Result.try(() => fn(x), mapError)»'],
    [
      'result.andThrough(fn)',
      'result.«andThen((x) => fn(x).map(() => x))»',
      { fn: giving(results) },
    ],
    ['Result.combine(results)', 'Result.all(results)'],
    ['Result.combineWithAllErrors(results)', 'Result.accumulate(results)'],
    [
      'safeTry(function* () { return ok([yield* result]); })',
      'Result.gen(function* () { return ok([«yield* result.bind()»]); })',
    ],
  ],
  'true-myth': [
    ['maybe.find(test, items)', '«Option.find(items, test)»'],
    ['maybe.first(items).flatten()', '«some(items).at(0)»'],
    ['maybe.last(items).flatten()', 'some(items)«.at(-1)»'],
    ['fn.ap(x)', '«x.andThen((v) => fn.map((f) => f(v)))»', { fn: someFunctions, x: options }],
    ['fn.ap(x)', '«x.andThen((v) => fn.map((f) => f(v)))»', { fn: okFunctions, x: results }],
    [
      'maybe.fromJSON(json)',
      '«optionFrom(json)»',
      { json: () => [{ variant: 'Just', value: 0 }, { variant: 'Nothing' }] },
    ],
    [
      'R.fromJSON(json)',
      '«resultFrom(json)»',
      {
        json: () => [
          { variant: 'Ok', value: 0 },
          { variant: 'Err', error: 1 },
        ],
      },
    ],
    [
      'maybe.just(object).get(key)',
      'some(object).«prop(key)»',
      { object: () => [{ a: 0, b: null }], key: () => ['a', 'b', 'c'] },
    ],
    [
      'maybe.property(key, object)',
      '«some(object).prop(key)»',
      { object: () => [{ a: 0, b: null }], key: () => ['a', 'b', 'c'] },
    ],
    ['maybe.transposeArray(options)', 'Option.all(options)'],
    ['R.transposeAll(results)', 'Result.accumulate(results)'],
    ['R.transposeAny(results)', 'firstOk(results)'],
    ['maybe.safe(fn)(x)', '«Option.lift(fn)»(x)', { fn: finders }],
    ['maybe.map(fn)(option)', '(«(option) => option.map(fn)»)(option)', { fn: steps }],
    ['R.tryOrElse(mapError, fn)', '«Result.try(fn, mapError)»'],
    ['result.isErr ? result.cast() : 0', 'result.isErr() ? «err(result.error)» : 0'],
    ['task.fromPromise(p)', '«AsyncResult.try(() => p)»'],
    ['task.fromUnsafePromise(p)', '«AsyncResult.from(p)»', { p: promised(results) }],
    [
      'task.safeNullable(fn)()',
      '«AsyncResult.try(fn).map(Option.fromNullable)»',
      { fn: () => [async () => 0, async () => null, boom] },
    ],
    ['task.all(results.map(task.fromResult))', 'AsyncResult.all(results)'],
    [
      'task.allSettled(results.map(task.fromResult)).toPromise().then((all) => all.value)',
      'Promise.all(results.map(AsyncResult.from))',
    ],
  ],
  'purify-ts': [
    ['option.mapOrDefault(fn, x)', 'option.«mapOr(x, fn)»'],
    ['result.extract()', 'result.«unwrapOrElse((e) => e)»'],
    [
      'result.unsafeCoerce()',
      'result.«expect((error) => error)»',
      { result: (make) => results(make).slice(0, 3) },
    ],
    ['result.isRight() && result.extract()', 'result.isOk() && result.value'],
    ['Maybe.fromPredicate(test, x)', '«Option.fromPredicate(x, test)»'],
    [
      'MaybeAsync.liftMaybe(option).alt(MaybeAsync.liftMaybe(other))',
      'AsyncOption.from(option).«orElse(() => other)»',
      { other: options },
    ],
    ['Maybe.fromFalsy(x)', '«Option.fromPredicate(x, Boolean)»', { x: nullable }],
    ['Maybe.mapMaybe(fn, items)', '«Option.values(items.map(fn))»', { fn: giving(options) }],
    ['x.ap(fn)', '«fn.andThen((f) => x.map(f))»', { fn: someFunctions, x: options }],
    ['x.ap(fn)', '«fn.andThen((f) => x.map(f))»', { fn: okFunctions, x: results }],
    ['option.extend(fn)', 'option.«map(() => fn(option))»'],
    ['option.extend(fn)', 'option.«map(() => fn(option))»', { option: results }],
    ['option.reduce(fn, x)', 'option.«map((v) => fn(x, v)).unwrapOr(x)»'],
    ['result.reduce(fn, x)', 'result.«map((v) => fn(x, v)).unwrapOr(x)»'],
    ['[Either.rights(results), Either.lefts(results)]', 'Object.values(Result.partition(results))'],
    [
      'MaybeAsync(async ({ liftMaybe }) => [await liftMaybe(x)])',
      'AsyncOption.gen(async function* () { return [«yield* x.bind()»]; })',
      { x: options },
    ],
    [
      'EitherAsync(async ({ liftEither }) => [await liftEither(x)])',
      'AsyncResult.gen(async function* () { const value = [«yield* x.bind()»]; return «ok(value)»; })',
      { x: results },
    ],
    ['MaybeAsync.liftMaybe(x)', '«AsyncOption.from(x)»', { x: options }],
    ['EitherAsync.liftEither(x)', '«AsyncResult.from(x)»', { x: results }],
    ['MaybeAsync.fromPromise(fn)', '«AsyncOption.from(fn())»', { fn: giving(promised(options)) }],
    [
      'MaybeAsync.liftMaybe(option).toEitherAsync(e)',
      '((chain) => «AsyncResult.from(chain.okOr(e))»)(AsyncOption.from(option))',
    ],
  ],
  'ts-results-es': [
    ['option.toResult(e)', '«option.okOr(e)»'],
    ['result.toOption()', '«Option.fromResult(result)»'],
    ['result.toAsyncResult().promise', '«AsyncResult.from(result)»'],
    ['option.toAsyncOption().promise', '«AsyncOption.from(option)»'],
    ['Result.partition(results)', 'Object.values(Result.partition(results))'],
    ['[...result]', '«[...Option.fromResult(result)]»'],
    [
      'result.toAsyncResult().or(other).promise',
      'AsyncResult.from(result).«orElse(() => other)»',
      { other: results },
    ],
    [
      'result.toAsyncResult().toOption().promise',
      '((chain) => «AsyncOption.from(chain.then(Option.fromResult))»)(AsyncResult.from(result))',
    ],
  ],
  Effect: [
    ['O.liftNullishOr(fn)(x)', '«Option.lift(fn)»(x)', { fn: finders }],
    ['O.liftThrowable(fn)(x)', '«Option.try(() => fn(x))»'],
    ['O.liftPredicate(x, test)', '«Option.fromPredicate(x, test)»'],
    ['O.fromIterable(items)', '«Option.fromArray([...items])»'],
    ['O.getSuccess(r)', '«Option.fromResult(resultFrom(r))»', { r: foreign(results) }],
    ['O.tap(option, fn)', 'option.«andThen((x) => fn(x).map(() => x))»', { fn: giving(options) }],
    ['O.as(option, x)', 'option.«map(() => x)»'],
    ['O.zipRight(option, other)', 'option.«and(other)»', { other: options }],
    ['O.zipLeft(option, other)', 'option.«zipWith(other, (x) => x)»', { other: options }],
    ['O.orElseSome(option, fn)', 'option.«orElse(() => some(fn()))»'],
    ['O.bind(O.Do, "a", () => option)', '«some({})».assign("a", option)'],
    [
      'O.gen(function* () { return [yield* option]; })',
      'Option.gen(function* () { return [«yield* option.bind()»]; })',
    ],
  ],
  'fp-ts': [
    ['O.fromEither(e)', '«Option.fromResult(resultFrom(e))»', { e: foreign(results) }],
    ['O.match(fn, onOk)(option)', 'option.mapOrElse(fn, onOk)'],
  ],
  'oxide.ts': [
    ['Option.nonNull(x)', '«Option.fromPredicate(x, N.hasValue)»', { x: nullable }],
    ['Option.safe(fn, ...args)', '«Option.try(() => fn(...args))»', { args: () => [[1, 2], []] }],
    [
      'Option.safe(promise)',
      '«AsyncOption.try(() => promise)»',
      { promise: () => [Promise.resolve(0)] },
    ],
    ['Option.safe(p)', 'AsyncOption.try(() => p)'],
    ['[...option]', '«[...option.unwrapOr([])]»', { option: someLists }],
    ['result.ok()', '«Option.fromResult(result)»'],
    ['result.filter(test)', '«Option.fromResult(result)».filter(test)'],
  ],
  Boxed: [
    ['Result.fromPromise(p)', '«AsyncResult.try(() => p)»'],
    ['option.orElse(other)', 'option.«or(other)»', { other: options }],
    [
      'Future.value(result).resultToPromise()',
      'AsyncResult.from(result).«expect((error) => error)»',
    ],
  ],
  '@sapphire/result': [
    ['Option.from(x)', '«Option.ensure(x)»', { x: (make) => [...nullable(), ...options(make)] }],
    [
      'Option.from(fn)',
      '«Option.try(fn).andThen(Option.ensure)»',
      { fn: (make) => [...giving(nullable)(), ...giving(options)(make), boom] },
    ],
    ['Result.from(fn)', '«Result.try(fn)»', { fn: () => [...giving(nullable)(), boom] }],
    [
      'Result.from(fn)',
      'Result.try(fn).«andThen((inner) => inner)»',
      { fn: (make) => [...giving(results)(make), boom] },
    ],
    ['result', '«result.match({ ok, err })»', { result: foreign(results) }],
    ['result.ok()', '«Option.fromResult(result)»'],
    ['[...option.iter()]', '«[...option]»'],
    ['result.unwrapRaw()', 'result.«expect((error) => error)»'],
    ['result.intoOkOrErr()', 'result.«unwrapOrElse((e) => e)»'],
    [
      'Result.safeTry(function* ({ $ }) { return ok([yield* result[$]]); })',
      'Result.gen(function* () { return ok([«yield* result.bind()»]); })',
    ],
    ['option.map(async (n) => n).intoPromise()', 'option.map(async (n) => n).«mapAsync((x) => x)»'],
    [
      'result.map(async (n) => n).mapErr(async (n) => n).intoPromise()',
      '((result) => «AsyncResult.from(result).map((x) => x).mapErr((e) => e)»)(result.map(async (n) => n).mapErr(async (n) => n))',
    ],
  ],
  'ts-opt': [
    ['opt(x)', '«Option.fromPredicate(x, N.hasValue)»', { x: nullable }],
    ['[option.head(), option.last()]', '[option.«at(0)», option.«at(-1)»]', { option: someLists }],
    ['option.swap(x)', 'option.«and(some(x))»'],
    [
      'option.bimap(onSome, onNone)',
      '«Option.fromNullable(option.mapOrElse(onNone, onSome))»',
      { onNone: giving(() => [1, null]), onSome: steps },
    ],
    ['option.length', 'option.«toArray().length»'],
    ['option.someOrCrash(message)', '«some(option.expect(message))»'],
    ['option.const()()', '(«() => option.toNullable()»)()'],
  ],
  'option-monad': [
    [
      'Option(x, noneValue)',
      '«Option.fromPredicate(x, (v) => v !== noneValue)»',
      { x: nullable, noneValue: () => [0, null] },
    ],
    [
      'Option.fromReturn(fn, ...args)',
      '«Option.lift(fn)(...args)»',
      { fn: finders, args: () => [[1], []] },
    ],
    ['option.select(x)', 'option.«filter((v) => v === x)»'],
    ['option.reject(x)', 'option.«reject((v) => v === x)»'],
  ],
  '@honeycomb-cheesecake/optional': [
    ['Option(x)', '«Option.fromNullable(x)»', { x: nullable }],
    [
      'OptionEmptyString(x)',
      `«Option.fromPredicate(x, (text) => text !== '')»`,
      { x: () => ['a', '', ' ', null] },
    ],
    ['option.getOrError(error)', 'option.«expect(error)»', { error: () => [new Error()] }],
  ],
  'typescript-nullsafe': [
    ['valueOf(x, fallback)', '«N.firstValue(x, fallback)»', { x: nullable, fallback: () => [7] }],
    ['valueOf(x, fn)', '«N.firstValue(x) ?? fn()»', { x: nullable }],
    [
      'valueOfFloat(text, x)',
      '«findFloat(text).unwrapOr(x)»',
      { text: () => ['1.5', 'none', '', null] },
    ],
  ],
};

const THROWS = "throws 'the failure'";

/** Where the page says that the two differ: the library, a row, and what theirs and ours give. */
export const DIFFERENCES = [
  ['neverthrow', ['ok(1).andTee(fn)', 'ok(1).tap(fn)', { fn: () => [boom] }], 'Ok(1)', THROWS],
  [
    'purify-ts',
    [
      'MaybeAsync.liftMaybe(Just(1)).map(fn)',
      'AsyncOption.from(some(1)).map(fn)',
      { fn: () => [boom] },
    ],
    'None',
    THROWS,
  ],
  [
    'purify-ts',
    ['JSON.stringify({ a: Nothing })', 'JSON.stringify({ a: none() })'],
    "'{}'",
    `'{"a":null}'`,
  ],
  [
    'ts-results-es',
    ['Result.all({ a: Err(1) })', 'Result.all({ a: err(1) })'],
    "Err({ key: 'a', error: 1 })",
    'Err(1)',
  ],
  [
    'oxide.ts',
    ['Option(new Date(NaN)).isSome()', 'Option.fromNullable(new Date(NaN)).isSome()'],
    'false',
    'true',
  ],
  [
    'Boxed',
    [
      'Future.concurrent([1, 2].map((n) => () => Future.value(Result.Error(n))), { concurrency: 1 })',
      'AsyncResult.traverse([1, 2], (n) => err(n))',
    ],
    '[ Err(1), Err(2) ]',
    'Err(1)',
  ],
  [
    '@sapphire/result',
    ['Result.from(() => err(1))', 'Result.try(() => err(1))'],
    'Err(1)',
    'Ok(Err(1))',
  ],
  [
    '@sapphire/result',
    ['result', 'resultFrom(result)', { result: foreign(({ ok }) => [ok(1)]) }],
    'Ok(1)',
    "throws 'an error of its own'",
  ],
];
