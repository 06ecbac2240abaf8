// The recipes of the pages on migration, by library. A row has their call, our recipe, and any inputs of
// its own. «…» marks what stands on the page. `inputs.ts` has the inputs that the rows share.
import {
  boom,
  FAILURE,
  foreign,
  giving,
  input,
  nullable,
  options,
  optionsButNaN,
  plus,
  present,
  promised,
  results,
  slowly,
} from './inputs.js';

const nested = input('Result<Result<V, E>, E>', (make) => [
  ...results.values(make).map((inner) => make.ok(inner)),
  make.err('outer'),
]);
const someFunctions = input('Option<(value: T) => V>', ({ some, none }) => [
  some((n) => [n]),
  none(),
]);
const okFunctions = input('Result<(value: V) => T, E>', ({ ok, err }) => [
  ok((n) => [n]),
  err('no function'),
]);
const someLists = input('Option<V[]>', ({ some, none }) => [
  some([1, 2]),
  some([null, NaN]),
  none(),
  some([]),
]);
const fields = {
  object: input('Record<string, V>', () => [{ a: 0, b: null, c: NaN }]),
  key: input('string', () => ['a', 'b', 'c', 'd']),
};
const jsonOf = ({ values }, type) => ({
  json: input(type, (_make, theirs) => JSON.parse(JSON.stringify(values(theirs)))),
});
const either = (a, b) =>
  input(`${a.type} | ${b.type}`, (make) => [...a.values(make), ...b.values(make)]);
const args = input('unknown[]', () => [[1, 2], []]);
const eithers = foreign("{ _tag: 'Right'; right: V } | { _tag: 'Left'; left: E }", results);

/** The tables for any library. Each row is run beside some of those that have its call. */
export const COMMON = {
  'oxide.ts': [
    ['result.and(other)', 'result.«andThen(() => other)»', { other: results }],
    ['result.or(other)', 'result.«orElse(() => other)»', { other: results }],
    ['result.flatten()', 'result.«andThen((inner) => inner)»', { result: nested }],
    ['Result.any(...results)', '«firstOk(results)»'],
    ['result.ok()', 'Option.fromResult(result)'],
  ],
  'ts-results-es': [
    ['result.mapOr(x, fn)', 'result.«map(fn).unwrapOr(x)»'],
    ['result.mapOrElse(onErr, onOk)', 'result.«match({ ok: onOk, err: onErr })»'],
    ['result.expectErr(message)', 'result.«unwrapErr()»'],
    ['Result.any(results)', '«firstOk(results)»'],
    ['Option.all(...options)', 'Option.all(options)'],
    ['chain.or(other)', 'chain.«orElse(() => other)»', { other: results }],
    ['option.toResult(e)', 'option.okOr(e)'],
    ['result.toOption()', 'Option.fromResult(result)'],
  ],
  '@sapphire/result': [
    ['result.isOkAnd(test)', '«result.isOk() && test(result.value)»'],
    ['result.unwrapRaw()', 'result.«unwrapOrElse((e) => { throw e; })»'],
    ['result.ok()', 'Option.fromResult(result)'],
  ],
  Boxed: [['chain.resultToPromise()', 'chain.«unwrapOrElse((e) => { throw e; })»']],
  'purify-ts': [
    [
      'result.unsafeCoerce()',
      'result.«unwrapOrElse((e) => { throw e; })»',
      { result: input('Result<V, E>', ({ ok, err }) => [ok(undefined), err(FAILURE)]) },
    ],
  ],
  neverthrow: [['result.match(onOk, onErr)', 'result.«match({ ok: onOk, err: onErr })»']],
};

export const ROWS = {
  neverthrow: [
    ['okAsync(x)', '«AsyncResult.from(ok(x))»'],
    ['errAsync(e)', '«AsyncResult.from(err(e))»'],
    ['ResultAsync.fromPromise(p, mapError)', '«AsyncResult.try(() => p, mapError)»'],
    ['ResultAsync.fromSafePromise(p)', '«AsyncResult.from(p.then(ok))»'],
    ['new ResultAsync(p)', '«AsyncResult.from(p)»', { p: promised(results) }],
    ['result.asyncMap(async (n) => fn(n))', '«AsyncResult.from(result)».map(async (n) => fn(n))'],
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
      jsonOf(optionsButNaN, "{ variant: 'Just'; value: T } | { variant: 'Nothing' }"),
    ],
    [
      'R.fromJSON(json)',
      '«resultFrom(json)»',
      jsonOf(results, "{ variant: 'Ok'; value: V } | { variant: 'Err'; error: E }"),
    ],
    ['maybe.just(object).get(key)', 'some(object).«prop(key)»', fields],
    ['maybe.property(key, object)', '«some(object).prop(key)»', fields],
    ['maybe.transposeArray(options)', 'Option.all(options)'],
    ['R.transposeAll(results)', 'Result.accumulate(results)'],
    ['R.transposeAny(results)', 'firstOk(results)'],
    ['maybe.safe(fn)(x)', '«Option.lift(fn)»(x)'],
    [
      'maybe.map(fn)(option)',
      '(«(option) => option.map(fn)»)(option)',
      { fn: plus(giving(present), boom) },
    ],
    ['R.safe(fn)(x)', '«Result.try(() => fn(x))»'],
    ['R.tryOr(e, fn)', '«Result.try(fn, () => e)»'],
    ['task.safelyTryOrElse(mapError, slow)', 'AsyncResult.try(slow, mapError)'],
    ['R.tryOrElse(mapError, fn)', '«Result.try(fn, mapError)»'],
    ['result.cast()', 'result.isOk() ? «ok(result.value)» : «err(result.error)»'],
    ['task.fromPromise(p)', '«AsyncResult.try(() => p)»'],
    ['task.fromUnsafePromise(p)', '«AsyncResult.from(p)»', { p: promised(results) }],
    [
      'task.safeNullable(fn)()',
      '«AsyncResult.try(fn).map(Option.fromNullable)»',
      { fn: plus(slowly(nullable), boom) },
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
    ['result.isRight() && result.extract()', 'result.isOk() && result.value'],
    ['Maybe.fromPredicate(test, x)', '«Option.fromPredicate(x, test)»'],
    [
      'MaybeAsync.liftMaybe(option).alt(MaybeAsync.liftMaybe(other))',
      'AsyncOption.from(option).orElse(() => other)',
      { other: options },
    ],
    ['Maybe.fromFalsy(x)', '«Option.fromPredicate(x, Boolean)»'],
    ['Maybe.mapMaybe(fn, items)', '«Option.values(items.map(fn))»', { fn: giving(options) }],
    ['x.ap(fn)', '«fn.andThen((f) => x.map(f))»', { fn: someFunctions, x: options }],
    ['x.ap(fn)', '«fn.andThen((f) => x.map(f))»', { fn: okFunctions, x: results }],
    ['option.extend(fn)', 'option.«map(() => fn(option))»'],
    ['option.extend(fn)', 'option.«map(() => fn(option))»', { option: results }],
    ['option.reduce(fn, x)', 'option.«mapOr(x, (v) => fn(x, v))»'],
    ['result.reduce(fn, x)', 'result.map((v) => fn(x, v)).unwrapOr(x)'],
    [
      'EitherAsync.sequence(ids.map((id) => EitherAsync.fromPromise(() => save(id))))',
      '«AsyncResult.traverse(ids, save)»',
    ],
    ['chain.toMaybeAsync()', '«AsyncOption.from(chain.then(Option.fromResult))»'],
    ['chain.void()', 'chain.«map(() => {})»'],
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
    ['result.toAsyncResult().promise', '«AsyncResult.from(result)»'],
    ['option.toAsyncOption().promise', '«AsyncOption.from(option)»'],
    ['Result.partition(results)', 'Object.values(Result.partition(results))'],
    ['[...result]', '«result.map((v) => [v]).unwrapOr([])»'],
    ['chain.toOption()', '«AsyncOption.from(chain.then(Option.fromResult))»'],
  ],
  Effect: [
    ['O.liftNullishOr(fn)(x)', '«Option.lift(fn)»(x)'],
    ['O.liftThrowable(fn)(x)', '«Option.try(() => fn(x))»'],
    ['O.liftPredicate(x, test)', '«Option.fromPredicate(x, test)»'],
    ['O.fromIterable(items)', '«Option.fromArray([...items])»'],
    [
      'O.getSuccess(r)',
      '«Option.fromResult(resultFrom(r))»',
      { r: foreign("{ _tag: 'Success'; success: V } | { _tag: 'Failure'; failure: E }", results) },
    ],
    ['O.tap(option, fn)', 'option.«andThen((x) => fn(x).map(() => x))»', { fn: giving(options) }],
    ['O.as(option, x)', 'option.«map(() => x)»'],
    ['O.zipRight(option, other)', 'option.«and(other)»', { other: options }],
    ['O.zipLeft(option, other)', 'option.«zipWith(other, (x) => x)»', { other: options }],
    ['O.orElseSome(option, fn)', 'option.«orElse(Option.lift(fn))»'],
    ['O.getOrThrowWith(option, fn)', 'option.«unwrapOrElse(() => { throw fn(); })»'],
    ['O.let(O.Do, "a", fn)', 'some({}).«map((all) => ({ ...all, a: fn(all) }))»'],
    ['O.bind(O.Do, "a", () => option)', '«some({})».assign("a", option)'],
    [
      'O.gen(function* () { return [yield* option]; })',
      'Option.gen(function* () { return [«yield* option.bind()»]; })',
    ],
  ],
  'fp-ts': [
    ['O.fromEither(e)', '«Option.fromResult(resultFrom(e))»', { e: eithers }],
    ['O.match(fn, onOk)(option)', 'option.mapOrElse(fn, onOk)'],
  ],
  'oxide.ts': [
    ['Option.nonNull(x)', '«Option.fromNullable(x).reject(Number.isNaN)»'],
    ['Option.safe(fn, ...args)', '«Option.try(() => fn(...args))»', { args }],
    ['Option.safe(promise)', '«AsyncOption.try(() => promise)»', { promise: promised(nullable) }],
    ['Option.safe(p)', 'AsyncOption.try(() => p)'],
    ['[...option]', '«[...option.unwrapOr([])]»', { option: someLists }],
    ['result.filter(test)', '«Option.fromResult(result).filter(test)»'],
    ['result.unwrapOrElse(fn)', 'result.«unwrapOrElse(() => fn())»'],
  ],
  Boxed: [
    ['Result.fromPromise(p)', '«AsyncResult.try(() => p)»'],
    ['option.orElse(other)', 'option.«or(other)»', { other: options }],
    ['chain.map(fn)', '«chain.then(fn)»', { fn: giving(nullable) }],
  ],
  '@sapphire/result': [
    ['Option.from(x)', '«Option.ensure(x)»', { x: either(nullable, options) }],
    [
      'Option.from(fn)',
      '«Option.try(fn).andThen(Option.ensure)»',
      { fn: plus(giving(either(nullable, options)), boom) },
    ],
    ['Result.from(fn)', 'Result.try(fn)'],
    [
      'Result.from(fn)',
      'Result.try(fn).«andThen((inner) => inner)»',
      { fn: plus(giving(results), boom) },
    ],
    [
      'result',
      '«result.match({ ok, err })»',
      {
        result: foreign(
          '{ match<A, B>(on: { ok(value: V): A; err(error: E): B }): A | B }',
          results,
        ),
      },
    ],
    ['[...option.iter()]', '«[...option]»'],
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
    ['opt(x)', 'Option.fromNullable(x).reject(Number.isNaN)'],
    ['option.chainToOpt(fn)', 'option.map(fn).reject(Number.isNaN)'],
    ['option.head()', 'option.«at(0)».reject(Number.isNaN)', { option: someLists }],
    ['option.last()', 'option.«at(-1)».reject(Number.isNaN)', { option: someLists }],
    ['option.swap(x)', 'option.«map(() => x)»'],
    [
      'option.bimap(onSome, onNone)',
      '«Option.fromNullable(option.mapOrElse(onNone, onSome))».reject(Number.isNaN)',
      { onNone: giving(nullable), onSome: giving(nullable) },
    ],
    ['option.length', 'option.«toArray().length»'],
    ['option.someOrCrash(message)', '«some(option.expect(message))»'],
    ['option.const()()', '(«() => option.toNullable()»)()'],
  ],
  'option-monad': [
    [
      'Option(x, noneValue)',
      '«Option.fromPredicate(x, (v) => !Object.is(v, noneValue))»',
      { noneValue: nullable },
    ],
    ['Option.fromReturn(fn, ...args)', '«Option.lift(fn)(...args)»', { args }],
    ['option.select(x)', 'option.«filter((v) => v === x)»'],
    ['option.reject(x)', 'option.«reject((v) => v === x)»'],
  ],
  '@honeycomb-cheesecake/optional': [
    ['Option(x)', '«Option.fromNullable(x)»'],
    [
      'OptionEmptyString(x)',
      '«Option.fromPredicate(x, Boolean)»',
      { x: input('string | null', () => ['a', '', ' ', null]) },
    ],
    [
      'option.getOrError(error)',
      'option.«expect(error)»',
      { error: input('Error', () => [FAILURE]) },
    ],
  ],
  'typescript-nullsafe': [
    ['valueOf(x, fallback)', '«N.firstValue(x) ?? fallback»', { fallback: nullable }],
    ['valueOf(x, fn)', '«N.firstValue(x) ?? fn()»'],
    [
      'valueOfFloat(text, x)',
      '«findFloat(text).unwrapOr(x)»',
      { text: input('string | null', () => ['1.5', 'none', '', null]) },
    ],
  ],
};
