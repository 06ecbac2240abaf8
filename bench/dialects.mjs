// How each library writes the calls of `application.mjs`. `o` is the code of an Option, and `body`
// that of a callback over `v`. Where a library lacks a method, it gets the nearest that it has.

export const call = (name) => (o, body) => `${o}.${name}((v) => ${body})`;

/** Most have Rust's names. `some` and `none` are the code of their constructors. */
const likeRust = (imports, wrap, some, none) => ({
  imports,
  wrap: (x) => `${wrap}(${x})`,
  map: call('map'),
  andThen: call('andThen'),
  tap: (o, body) => call('map')(o, `(${body}, v)`),
  filter: (o, body) => call('andThen')(o, `(${body} ? ${some}(v) : ${none})`),
  unwrapOr: (o) => `${o}.unwrapOr(0)`,
  mapOrElse: (o, body) => `${o}.mapOrElse(() => 0, (v) => ${body})`,
  isSome: (o) => `${o}.isSome()`,
  isSomeAnd: (o, body) => `${o}.mapOr(false, (v) => ${body})`,
});

const PLAIN = {
  imports: '',
  wrap: (x) => x,
  map: (o, body) => `((v = ${o}) == null ? null : ${body})`,
  andThen: (o, body) => PLAIN.map(o, body),
  tap: (o, body) => PLAIN.map(o, `(${body}, v)`),
  filter: (o, body) => `((v = ${o}) != null && ${body} ? v : null)`,
  unwrapOr: (o) => `(${o} ?? 0)`,
  mapOrElse: (o, body) => `((v = ${o}) == null ? 0 : ${body})`,
  isSome: (o) => `(${o} != null)`,
  isSomeAnd: (o, body) => `((v = ${o}) != null && ${body})`,
};

export const DIALECTS = {
  plain: PLAIN,
  mayhap: {
    ...likeRust(`import { Option } from 'mayhap';`, 'Option.fromNullable'),
    tap: call('tap'),
    filter: call('filter'),
    isSomeAnd: call('isSomeAnd'),
  },
  Boxed: {
    ...likeRust(`import { Option } from '@bloodyowl/boxed';`, 'Option.fromNullable'),
    andThen: call('flatMap'),
    tap: call('tapSome'),
    filter: call('filter'),
    unwrapOr: (o) => `${o}.getOr(0)`,
    mapOrElse: (o, body) => `${o}.mapOr(0, (v) => ${body})`,
  },
  Effect: {
    imports: `import * as O from 'effect/Option';`,
    wrap: (x) => `O.fromNullishOr(${x})`,
    map: (o, body) => `O.map(${o}, (v) => ${body})`,
    andThen: (o, body) => `O.flatMap(${o}, (v) => ${body})`,
    tap: (o, body) => `O.map(${o}, (v) => (${body}, v))`,
    filter: (o, body) => `O.filter(${o}, (v) => ${body})`,
    unwrapOr: (o) => `O.getOrElse(${o}, () => 0)`,
    mapOrElse: (o, body) => `O.match(${o}, { onNone: () => 0, onSome: (v) => ${body} })`,
    isSome: (o) => `O.isSome(${o})`,
    isSomeAnd: (o, body) => `O.exists(${o}, (v) => ${body})`,
  },
  'fp-ts': {
    imports: `import * as O from 'fp-ts/lib/Option.js';`,
    wrap: (x) => `O.fromNullable(${x})`,
    map: (o, body) => `O.map((v) => ${body})(${o})`,
    andThen: (o, body) => `O.flatMap(${o}, (v) => ${body})`,
    tap: (o, body) => `O.map((v) => (${body}, v))(${o})`,
    filter: (o, body) => `O.filter((v) => ${body})(${o})`,
    unwrapOr: (o) => `O.getOrElse(() => 0)(${o})`,
    mapOrElse: (o, body) => `O.match(() => 0, (v) => ${body})(${o})`,
    isSome: (o) => `O.isSome(${o})`,
    isSomeAnd: (o, body) => `O.exists((v) => ${body})(${o})`,
  },
  neverthrow: {
    ...likeRust(
      `import { err, ok } from 'neverthrow'; const wrap = (x) => (x == null ? err() : ok(x));`,
      ...['wrap', 'ok', 'err()'],
    ),
    tap: call('andTee'),
    mapOrElse: (o, body) => `${o}.match((v) => ${body}, () => 0)`,
    isSome: (o) => `${o}.isOk()`,
    isSomeAnd: (o, body) => `${o}.match((v) => ${body}, () => false)`,
  },
  'oxide.ts': {
    ...likeRust(`import { Option } from 'oxide.ts';`, 'Option.nonNull'),
    filter: call('filter'),
  },
  'purify-ts': {
    ...likeRust(`import { Maybe } from 'purify-ts';`, 'Maybe.fromNullable'),
    andThen: call('chain'),
    tap: call('ifJust'),
    filter: call('filter'),
    unwrapOr: (o) => `${o}.orDefault(0)`,
    mapOrElse: (o, body) => `${o}.mapOrDefault((v) => ${body}, 0)`,
    isSome: (o) => `${o}.isJust()`,
    isSomeAnd: (o, body) => `${o}.mapOrDefault((v) => ${body}, false)`,
  },
  'true-myth': {
    ...likeRust(`import { just, nothing, of } from 'true-myth/maybe';`, 'of', 'just', 'nothing()'),
    tap: call('inspect'),
    isSome: (o) => `${o}.isJust`,
  },
  'ts-results-es': likeRust(
    `import { None, Option, Some } from 'ts-results-es';`,
    ...['Option.fromNullish', 'Some', 'None'],
  ),
};
