import { EitherAsync, Just, Left, Maybe, MaybeAsync, Nothing, Right } from 'purify-ts';

const wrap = (x) => Maybe.fromNullable(x);

export const chain = (x) =>
  Maybe.fromNullable(x)
    .map((n) => n * 2)
    .filter((n) => n > 100)
    .chain((n) => (n % 3 ? Just(n + 1) : Nothing))
    .orDefault(0);
export const nested = (user) =>
  Maybe.fromNullable(user)
    .chainNullable((u) => u.address)
    .chainNullable((a) => a.zip)
    .orDefault(0);
export const store = { wrap, read: (option) => option.orDefault(0) };
export const all = { wrap, all: (options) => Maybe.sequence(options).orDefault([]) };

export const promised = {
  wrap,
  chain: (promise) =>
    MaybeAsync.fromPromise(() => promise)
      .map((n) => n * 2)
      .chain(async (n) => (n % 3 ? Just(n + 1) : Nothing))
      .orDefault(0),
};

export const resultPromised = {
  wrap: (x) => (x == null ? Left('absent') : Right(x)),
  chain: (promise) =>
    EitherAsync.fromPromise(() => promise)
      .map((n) => n * 2)
      .chain(async (n) => (n % 3 ? Right(n + 1) : Left('third')))
      .orDefault(0),
};
