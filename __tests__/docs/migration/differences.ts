// Where we differ by design. Each entry has the library, what differs, a row with
// one value for each input, and what theirs and ours then do.
import { boom, foreign, only, saving, turns } from './inputs.js';

const [anOk, aSome] = [only(({ ok }) => ok(1)), only(({ some }) => some(1))];
const okChain = only(({ chain, ok }) => chain(ok(1)));
const errChain = only(({ chain, err }) => chain(err(1)));
const fn = only(() => () => 2);
const slow = only(() => () => turns(1).then(() => 2));
const fails = only(() => boom);
const ids = only(() => [1, 2, 3]);

const same = (code, inputs) => [code, code, inputs];

/** Those that the rules on the main page state. */
export const BY_RULE = [
  [
    'oxide.ts',
    'A `map` to `undefined` gives None',
    same('option.map(() => {}).okOr(0)', { option: aSome }),
    'Ok(undefined)',
    'Err(0)',
  ],
  [
    'oxide.ts',
    'The printed text',
    same('String(option)', { option: aSome }),
    "'[object Object]'",
    "'Some(1)'",
  ],
  [
    'purify-ts',
    '`some` throws a `TypeError` for them',
    ['Just(undefined)', 'some(undefined)'],
    'Some(absent)',
    'throws its own error',
  ],
  [
    'purify-ts',
    'A `catch` in a block never sees an Err or a None',
    [
      'MaybeAsync(async ({ liftMaybe }) => { try { await liftMaybe(Nothing); } catch { return 1; } })',
      'AsyncOption.gen(async function* () { try { yield* none().bind(); } catch { return 1; } })',
    ],
    'Some(1)',
    'None',
  ],
];

/** Those that the text on the library states. */
export const BY_LIBRARY = [
  [
    'purify-ts',
    'Their chains start only at `run()` or `await`',
    ['void EitherAsync(async () => fn())', 'void AsyncResult.try(async () => fn())', { fn }],
    'undefined',
    'fn() starts; fn() ends; returns; gives undefined',
  ],
  [
    'neverthrow',
    '`andThenAsync` give a plain promise',
    ["'map' in ok(1).asyncAndThen(okAsync)", "'map' in ok(1).andThenAsync(AsyncResult.ok)"],
    'true',
    'false',
  ],
  [
    'Boxed',
    'A Future that has finished calls back at once',
    ['chain.mapOk(fn)', 'chain.map(fn)', { chain: okChain, fn }],
    'fn(1) starts; fn(1) ends; returns; gives Ok(2)',
    'returns; fn(1) starts; fn(1) ends; gives Ok(2)',
  ],
  [
    'true-myth',
    "A Task's `map` and `inspect` do not wait",
    same('chain.map(slow)', { chain: okChain, slow }),
    'returns; slow(1) starts; gives Ok(a promise); slow(1) ends',
    'returns; slow(1) starts; slow(1) ends; gives Ok(2)',
  ],
  [
    'true-myth',
    '`inspect` do not wait for an async callback',
    ['chain.inspect(slow)', 'chain.tap(slow)', { chain: okChain, slow }],
    'returns; slow(1) starts; gives Ok(1); slow(1) ends',
    'returns; slow(1) starts; slow(1) ends; gives Ok(1)',
  ],
  [
    'purify-ts',
    '`ifRight` does not wait',
    ['chain.ifRight(slow)', 'chain.tap(slow)', { chain: okChain, slow }],
    'returns; slow(1) starts; gives Ok(1); slow(1) ends',
    'returns; slow(1) starts; slow(1) ends; gives Ok(1)',
  ],
  [
    'purify-ts',
    'a list of our chains is already running',
    [
      'EitherAsync.sequence(ids.map((id) => EitherAsync.fromPromise(() => save(id))))',
      'AsyncResult.all(ids.map((id) => save(id)))',
      { ids, save: saving([1]) },
    ],
    'returns; save(1) starts; save(1) ends; gives Err(1)',
    'save(1) starts; save(2) starts; save(3) starts; returns; save(3) ends; save(2) ends; save(1) ends; gives Err(1)',
  ],
  [
    'true-myth',
    '`Task.all` gives the first rejection in time',
    [
      'Task.all(ids.map((id) => Task.fromUnsafePromise(save(id))))',
      'AsyncResult.all(ids.map((id) => save(id)))',
      { ids: only(() => [1, 3]), save: saving([1, 3]) },
    ],
    'save(1) starts; save(3) starts; returns; save(3) ends; gives Err(3); save(1) ends',
    'save(1) starts; save(3) starts; returns; save(3) ends; save(1) ends; gives Err(1)',
  ],
  [
    'true-myth',
    'Their `map` throws when its callback returns `null`',
    same('option.map(() => null)', { option: aSome }),
    'throws its own error',
    'None',
  ],
  [
    'ts-results-es',
    '`Option.fromResult(ok())` is None',
    ['Ok(undefined).toOption()', 'Option.fromResult(ok())'],
    'Some(absent)',
    'None',
  ],
  [
    'Boxed',
    'compare two Options with `===`',
    ['Option.Some(1) === Option.Some(1)', 'some(1) === some(1)'],
    'true',
    'false',
  ],
  [
    'Effect',
    'by structure in Effect 4',
    ['O.contains(O.some({ id: 1 }), { id: 1 })', 'some({ id: 1 }).contains({ id: 1 })'],
    'true',
    'false',
  ],
  ...['true-myth', 'purify-ts', '@sapphire/result'].map((library) => [
    library,
    'finds `NaN` unequal to itself',
    [
      '(option.equals ?? option.eq).call(option, option)',
      'option.equals(option)',
      { option: only(({ some }) => some(NaN)) },
    ],
    'false',
    'true',
  ]),
  [
    'true-myth',
    'does not look into a nested Maybe',
    [
      'Maybe.just(Maybe.just(1)).equals(Maybe.just(Maybe.just(1)))',
      'some(some(1)).equals(some(some(1)))',
    ],
    'false',
    'true',
  ],
  [
    'purify-ts',
    'Their chains turn a throw into a Left',
    same('chain.map(fn)', { chain: okChain, fn: fails }),
    'returns; fn(1) starts; gives Err(the failure)',
    'returns; fn(1) starts; throws the failure',
  ],
  [
    'purify-ts',
    'a Left or a Nothing. Ours reject',
    same('chain.map(fn)', {
      chain: only(({ optionChain, some }) => optionChain(some(1))),
      fn: fails,
    }),
    'returns; fn(1) starts; gives None',
    'returns; fn(1) starts; throws the failure',
  ],
  [
    'neverthrow',
    '`andTee` and `orTee` swallow',
    ['ok(1).andTee(fn)', 'ok(1).tap(fn)', { fn: fails }],
    'fn(1) starts; returns; gives Ok(1)',
    'fn(1) starts; throws the failure',
  ],
  [
    'purify-ts',
    'leaves out a field that is Nothing',
    ['JSON.stringify({ a: Nothing })', 'JSON.stringify({ a: none() })'],
    "'{}'",
    `'{"a":null}'`,
  ],
  [
    'purify-ts',
    'JSON of an Either has no tag',
    same('JSON.stringify(result)', { result: anOk }),
    "'1'",
    `'{"kind":"ok","value":1}'`,
  ],
  [
    'neverthrow',
    '`safeTry` skips `finally` after an Err',
    [
      'safeTry(function* () { try { yield* err(1); } finally { fn(); } })',
      'Result.gen(function* () { try { yield* err(1).bind(); } finally { fn(); } })',
      { fn },
    ],
    'Err(1)',
    'fn() starts; fn() ends; returns; gives Err(1)',
  ],
  [
    'ts-results-es',
    'Ours fails with the bare error',
    ['Result.all({ a: Err(1) })', 'Result.all({ a: err(1) })'],
    "Err({ key: 'a', error: 1 })",
    'Err(1)',
  ],
  [
    'oxide.ts',
    'an invalid Date',
    ['Option(new Date(NaN)).isSome()', 'Option.fromNullable(new Date(NaN)).isSome()'],
    'false',
    'true',
  ],
  [
    'oxide.ts',
    'makes an Error of what is thrown',
    ['Result.safe(() => { throw 1; })', 'Result.try(() => { throw 1; })'],
    'Err(its own error)',
    'Err(1)',
  ],
  [
    'Boxed',
    'also see an Error',
    same('chain.map(fn)', { chain: errChain, fn }),
    'fn(Err(1)) starts; fn(Err(1)) ends; returns; gives 2',
    'Err(1)',
  ],
  [
    'Boxed',
    'Their `tap` runs on both variants',
    same('result.tap(fn)', { result: only(({ err }) => err(1)), fn }),
    'fn(Err(1)) starts; fn(Err(1)) ends; returns; gives Err(1)',
    'Err(1)',
  ],
  [
    'fp-ts',
    'Their `tap` is a guard, and ours is not',
    ['pipe(O.some(1), O.tap(() => O.none))', 'some(1).tap(() => none())'],
    'None',
    'Some(1)',
  ],
  [
    'purify-ts',
    '`traverse` also passes the index',
    [
      'EitherAsync.sequence([7].map((id) => EitherAsync(async () => fn(id))))',
      'AsyncResult.traverse([7], (...all) => ok(fn(...all)))',
      { fn },
    ],
    'returns; fn(7) starts; fn(7) ends; gives Ok([ 2 ])',
    'fn(7, 0) starts; fn(7, 0) ends; returns; gives Ok([ 2 ])',
  ],
  [
    'true-myth',
    'Ours passes no index',
    ['Maybe.find(fn, [7])', 'Option.find([7], fn)', { fn }],
    'fn(7, 0, [ 7 ]) starts; fn(7, 0, [ 7 ]) ends; returns; gives Some(7)',
    'fn(7) starts; fn(7) ends; returns; gives Some(7)',
  ],
  [
    'ts-results-es',
    'it fails with a record of errors',
    ["Result.all({ a: Err(1) }, { errors: 'all' })", 'Result.accumulate({ a: err(1) })'],
    'Err({ a: 1 })',
    'Err([ 1 ])',
  ],
  [
    'option-monad',
    'only if the test gives `true`',
    same('option.filter(() => 1)', { option: aSome }),
    'None',
    'Some(1)',
  ],
  [
    'typescript-nullsafe',
    'takes `NaN` for absent',
    ['Optional.ofNullable(NaN).isPresent()', 'Option.fromNullable(NaN).isSome()'],
    'false',
    'true',
  ],
  [
    'Boxed',
    '`optionFrom` refuses the JSON',
    [
      'Option.fromJSON(option.toJSON())',
      'optionFrom(option.toJSON())',
      { option: foreign('never', aSome) },
    ],
    'Some(1)',
    'throws its own error',
  ],
  [
    'Boxed',
    'runs on after an Error',
    [
      'Future.concurrent([1, 2].map((n) => () => Future.value(Result.Error(n))), { concurrency: 1 })',
      'AsyncResult.traverse([1, 2], (n) => err(n))',
    ],
    '[ Err(1), Err(2) ]',
    'Err(1)',
  ],
  [
    '@sapphire/result',
    '`Result.try(step).flatten()`',
    ['Result.from(() => err(1))', 'Result.try(() => err(1))'],
    'Err(1)',
    'Ok(Err(1))',
  ],
  [
    '@sapphire/result',
    '`resultFrom` refuses their Results',
    ['result', 'resultFrom(result)', { result: foreign('never', anOk) }],
    'Ok(1)',
    'throws its own error',
  ],
  [
    'ts-opt',
    'drop `NaN`',
    ['option.chainToOpt(() => NaN)', 'option.map(() => NaN)', { option: aSome }],
    'None',
    'Some(NaN)',
  ],
  [
    'purify-ts',
    'In their blocks, `catch` sees a Left',
    [
      'EitherAsync(async ({ liftEither }) => { try { await liftEither(Left(1)); } catch { return 2; } })',
      'AsyncResult.gen(async function* () { try { yield* err(1).bind(); } catch { return ok(2); } })',
    ],
    'Ok(2)',
    'Err(1)',
  ],
  [
    'purify-ts',
    'and run again each time',
    [
      '((made) => made.run().then(() => made.run()))(EitherAsync(async () => fn()))',
      '((made) => made.then(() => made))(AsyncResult.try(fn))',
      { fn },
    ],
    'fn() starts; fn() ends; returns; fn() starts; fn() ends; gives Ok(2)',
    'fn() starts; fn() ends; returns; gives Ok(2)',
  ],
  [
    'true-myth',
    '`optionFrom` throws on our JSON',
    ['Maybe.fromJSON(option.toJSON())', 'optionFrom(option.toJSON())', { option: aSome }],
    'Some(1)',
    'throws its own error',
  ],
  [
    'true-myth',
    '`Result.try` refuses a promise',
    ['Task.tryOr(0, slow)', 'Result.try(slow, () => 0)', { slow }],
    'slow() starts; returns; slow() ends; gives Ok(2)',
    'slow() starts; throws its own error; slow() ends',
  ],
  [
    'true-myth',
    '`toMaybe` of an Ok that holds `null`',
    ['toolbelt.toMaybe(Result.ok(null))', 'Option.fromResult(ok(null))'],
    'throws its own error',
    'None',
  ],
  [
    'true-myth',
    'the test is always true',
    same('Boolean(result.isOk)', { result: only(({ err }) => err(1)) }),
    'false',
    'true',
  ],
  [
    'ts-results-es',
    'keeps `undefined` in a Some',
    same('Option.fromNullable(undefined)'),
    'Some(absent)',
    'None',
  ],
];

/** Those that the text below the shared tables states. */
export const BY_SHARED = [
  [
    'oxide.ts',
    'Their `result.and(save())` always calls `save`',
    ['Err(1).and(Ok(fn()))', 'err(1).andThen(() => ok(fn()))', { fn }],
    'fn() starts; fn() ends; returns; gives Err(1)',
    'Err(1)',
  ],
];
