// How each library writes the calls of the application with Results. `r` is the code of a Result, and
// `body` that of a callback over `v`. Where a library lacks a method, it gets the nearest that it has.
import { call } from './dialects.mjs';

/** Most have Rust's names. `ok` and `err` are the names of their constructors. */
const likeRust = (imports, ok, err) => ({
  imports,
  make: (fails, value) => `${fails} ? ${err}('absent') : ${ok}(${value})`,
  map: call('map'),
  mapErr: call('mapErr'),
  andThen: call('andThen'),
  unwrapOr: (r) => `${r}.unwrapOr(0)`,
  match: (r, body) => `${r}.match({ ok: (v) => ${body}, err: (why) => why.length })`,
  isErr: (r) => `${r}.isErr()`,
});

const withOrElse = (r, body) => `${r}.mapOrElse((why) => why.length, (v) => ${body})`;

/** Plain code returns an instance of `Failure` in the place of the value. */
const ifFailed = (r, failed, body) => `((v = ${r}) instanceof Failure ? ${failed} : ${body})`;

export const RESULT_DIALECTS = {
  plain: {
    imports: 'class Failure { constructor(why) { this.why = why; } }',
    make: (fails, value) => `${fails} ? new Failure('absent') : ${value}`,
    map: (r, body) => ifFailed(r, 'v', body),
    mapErr: (r, body) => ifFailed(r, `(v = v.why, new Failure(${body}))`, 'v'),
    andThen: (r, body) => ifFailed(r, 'v', body),
    unwrapOr: (r) => ifFailed(r, '0', 'v'),
    match: (r, body) => ifFailed(r, 'v.why.length', body),
    isErr: (r) => `(${r} instanceof Failure)`,
  },
  mayhap: likeRust(`import { err, ok } from 'mayhap';`, 'ok', 'err'),
  'better-result': {
    ...likeRust(`import { Result } from 'better-result';`, 'Result.ok', 'Result.err'),
    mapErr: call('mapError'),
  },
  Boxed: {
    ...likeRust(`import { Result } from '@bloodyowl/boxed';`, 'Result.Ok', 'Result.Error'),
    mapErr: call('mapError'),
    andThen: call('flatMap'),
    unwrapOr: (r) => `${r}.getOr(0)`,
    match: (r, body) => `${r}.match({ Ok: (v) => ${body}, Error: (why) => why.length })`,
    isErr: (r) => `${r}.isError()`,
  },
  Effect: {
    ...likeRust(`import * as R from 'effect/Result';`, 'R.succeed', 'R.fail'),
    map: (r, body) => `R.map(${r}, (v) => ${body})`,
    mapErr: (r, body) => `R.mapError(${r}, (v) => ${body})`,
    andThen: (r, body) => `R.flatMap(${r}, (v) => ${body})`,
    unwrapOr: (r) => `R.getOrElse(${r}, () => 0)`,
    match: (r, body) =>
      `R.match(${r}, { onSuccess: (v) => ${body}, onFailure: (why) => why.length })`,
    isErr: (r) => `R.isFailure(${r})`,
  },
  'fp-ts': {
    ...likeRust(`import * as E from 'fp-ts/lib/Either.js';`, 'E.right', 'E.left'),
    map: (r, body) => `E.map((v) => ${body})(${r})`,
    mapErr: (r, body) => `E.mapLeft((v) => ${body})(${r})`,
    andThen: (r, body) => `E.flatMap(${r}, (v) => ${body})`,
    unwrapOr: (r) => `E.getOrElse(() => 0)(${r})`,
    match: (r, body) => `E.match((why) => why.length, (v) => ${body})(${r})`,
    isErr: (r) => `E.isLeft(${r})`,
  },
  neverthrow: {
    ...likeRust(`import { err, ok } from 'neverthrow';`, 'ok', 'err'),
    match: (r, body) => `${r}.match((v) => ${body}, (why) => why.length)`,
  },
  'oxide.ts': {
    ...likeRust(`import { Err, Ok } from 'oxide.ts';`, 'Ok', 'Err'),
    match: withOrElse,
  },
  'purify-ts': {
    ...likeRust(`import { Left, Right } from 'purify-ts';`, 'Right', 'Left'),
    mapErr: call('mapLeft'),
    andThen: call('chain'),
    unwrapOr: (r) => `${r}.orDefault(0)`,
    match: (r, body) => `${r}.caseOf({ Right: (v) => ${body}, Left: (why) => why.length })`,
    isErr: (r) => `${r}.isLeft()`,
  },
  'true-myth': {
    ...likeRust(`import { err, ok } from 'true-myth/result';`, 'ok', 'err'),
    match: (r, body) => `${r}.match({ Ok: (v) => ${body}, Err: (why) => why.length })`,
    isErr: (r) => `${r}.isErr`,
  },
  'ts-results-es': {
    ...likeRust(`import { Err, Ok } from 'ts-results-es';`, 'Ok', 'Err'),
    match: withOrElse,
  },
};

/** The module of one library's part in the chain: `read(x).map(f).andThen(g).unwrapOr(0)`. */
export function writeResultChain({ imports, make, map, andThen, unwrapOr }) {
  const chain = unwrapOr(andThen(map('read(x)', 'v * 2'), `(${make('v % 3 === 0', 'v + 1')})`));
  return `${imports}
const read = (x) => ${make('x == null', 'x')};
export const resultChain = (x) => { let v; return ${chain}; };
`;
}
