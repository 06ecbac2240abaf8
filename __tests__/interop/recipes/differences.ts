// Where we differ by design. Each entry has the library, the words of the page that say so, a row with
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

/** Those that the rules at the top of the page state. */
export const BY_RULE = [
  [
    'purify-ts',
    "purify's chains start only at `run()`",
    ['void EitherAsync(async () => fn())', 'void AsyncResult.try(async () => fn())', { fn }],
    'undefined',
    'fn() starts; fn() ends; returns; gives undefined',
  ],
  [
    'neverthrow',
    "neverthrow's `asyncAndThen` and a finished Future call back at once",
    [
      'result.asyncAndThen((v) => okAsync(fn(v)))',
      'AsyncResult.from(result).andThen((v) => ok(fn(v)))',
      { result: anOk, fn },
    ],
    'fn(1) starts; fn(1) ends; returns; gives Ok(2)',
    'returns; fn(1) starts; fn(1) ends; gives Ok(2)',
  ],
  [
    'Boxed',
    'a finished Future call back at once',
    ['chain.mapOk(fn)', 'chain.map(fn)', { chain: okChain, fn }],
    'fn(1) starts; fn(1) ends; returns; gives Ok(2)',
    'returns; fn(1) starts; fn(1) ends; gives Ok(2)',
  ],
  [
    'true-myth',
    "Task's `map` and `inspect`, and purify's `ifRight`, do not wait",
    same('chain.map(slow)', { chain: okChain, slow }),
    'returns; slow(1) starts; gives Ok(a promise); slow(1) ends',
    'returns; slow(1) starts; slow(1) ends; gives Ok(2)',
  ],
  [
    'true-myth',
    "Task's `map` and `inspect`",
    ['chain.inspect(slow)', 'chain.tap(slow)', { chain: okChain, slow }],
    'returns; slow(1) starts; gives Ok(1); slow(1) ends',
    'returns; slow(1) starts; slow(1) ends; gives Ok(1)',
  ],
  [
    'purify-ts',
    "purify's `ifRight`, do not wait",
    ['chain.ifRight(slow)', 'chain.tap(slow)', { chain: okChain, slow }],
    'returns; slow(1) starts; gives Ok(1); slow(1) ends',
    'returns; slow(1) starts; slow(1) ends; gives Ok(1)',
  ],
  [
    'purify-ts',
    'a list of chains is already running',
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
    "Task's `all` gives the first in time",
    [
      'task.all(ids.map((id) => task.fromUnsafePromise(save(id))))',
      'AsyncResult.all(ids.map((id) => save(id)))',
      { ids: only(() => [1, 3]), save: saving([1, 3]) },
    ],
    'save(1) starts; save(3) starts; returns; save(3) ends; gives Err(3); save(1) ends',
    'save(1) starts; save(3) starts; returns; save(3) ends; save(1) ends; gives Err(1)',
  ],
  [
    'oxide.ts',
    'After a `map` to `undefined`, `okOr` gives an Err',
    same('option.map(() => {}).okOr(0)', { option: aSome }),
    'Ok(undefined)',
    'Err(0)',
  ],
  [
    'true-myth',
    '`null`, `undefined` and a void success become None',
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
    'never with `===` as Boxed allows',
    ['Option.Some(1) === Option.Some(1)', 'some(1) === some(1)'],
    'true',
    'false',
  ],
  [
    'Effect',
    'Effect 4 goes by structure',
    ['O.contains(O.some({ id: 1 }), { id: 1 })', 'some({ id: 1 }).contains({ id: 1 })'],
    'true',
    'false',
  ],
  ...['true-myth', 'purify-ts', '@sapphire/result'].map((library) => [
    library,
    'find `NaN` equal to itself',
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
    'look into nested Options',
    [
      'maybe.just(maybe.just(1)).equals(maybe.just(maybe.just(1)))',
      'some(some(1)).equals(some(some(1)))',
    ],
    'false',
    'true',
  ],
  [
    'purify-ts',
    "purify's chains turn a throw into Nothing or Left",
    same('chain.map(fn)', { chain: okChain, fn: fails }),
    'returns; fn(1) starts; gives Err(the failure)',
    'returns; fn(1) starts; throws the failure',
  ],
  [
    'purify-ts',
    'turn a throw into Nothing',
    same('chain.map(fn)', {
      chain: only(({ optionChain, some }) => optionChain(some(1))),
      fn: fails,
    }),
    'returns; fn(1) starts; gives None',
    'returns; fn(1) starts; throws the failure',
  ],
  [
    'neverthrow',
    '`andTee` and `orTee` swallow it',
    ['ok(1).andTee(fn)', 'ok(1).tap(fn)', { fn: fails }],
    'fn(1) starts; returns; gives Ok(1)',
    'fn(1) starts; throws the failure',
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
    'purify leaves out a Nothing',
    ['JSON.stringify({ a: Nothing })', 'JSON.stringify({ a: none() })'],
    "'{}'",
    `'{"a":null}'`,
  ],
  [
    'purify-ts',
    'writes an Either with no tag',
    same('JSON.stringify(result)', { result: anOk }),
    "'1'",
    `'{"kind":"ok","value":1}'`,
  ],
];

/** Those that the library's own section states. */
export const BY_LIBRARY = [
  [
    'neverthrow',
    'Ours runs `finally` after an Err',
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
    '`Result.all`, whose error is bare',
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
    'which also see an Error',
    same('chain.tap(fn)', { chain: errChain, fn }),
    'fn(Err(1)) starts; fn(Err(1)) ends; returns; gives Err(1)',
    'Err(1)',
  ],
  [
    'Boxed',
    '`optionFrom` refuses that JSON',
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
    'which runs on after an Error',
    [
      'Future.concurrent([1, 2].map((n) => () => Future.value(Result.Error(n))), { concurrency: 1 })',
      'AsyncResult.traverse([1, 2], (n) => err(n))',
    ],
    '[ Err(1), Err(2) ]',
    'Err(1)',
  ],
  [
    '@sapphire/result',
    'if `fn` gives a Result',
    ['Result.from(() => err(1))', 'Result.try(() => err(1))'],
    'Err(1)',
    'Ok(Err(1))',
  ],
  [
    '@sapphire/result',
    '`resultFrom` refuses them',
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
];
