import { AsyncOption, AsyncResult, err, none, ok, Option, Result, some } from 'mayhap';

const wrap = (x) => Option.fromNullable(x);

export const chain = (x) =>
  Option.fromNullable(x)
    .map((n) => n * 2)
    .filter((n) => n > 100)
    .andThen((n) => (n % 3 ? some(n + 1) : none()))
    .unwrapOr(0);
export const nested = (user) =>
  Option.fromNullable(user)
    .map((u) => u.address)
    .map((a) => a.zip)
    .unwrapOr(0);
export const store = { wrap, read: (option) => option.unwrapOr(0) };
export const all = { wrap, all: (options) => Option.all(options).unwrapOr([]) };

function* block(a, b) {
  return (yield* a.bind()) + (yield* b.bind());
}
export const gen = { wrap, add: (a, b) => Option.gen(block, a, b).unwrapOr(0) };

export const promised = {
  wrap,
  chain: (promise) =>
    AsyncOption.from(promise)
      .map((n) => n * 2)
      .andThen(async (n) => (n % 3 ? some(n + 1) : none()))
      .unwrapOr(0),
};

const toResult = (x) => (x == null ? err('absent') : ok(x));

function* resultBlock(a, b) {
  return ok((yield* a.bind()) + (yield* b.bind()));
}
export const resultGen = {
  wrap: toResult,
  add: (a, b) => Result.gen(resultBlock, a, b).unwrapOr(0),
};

export const resultPromised = {
  wrap: toResult,
  chain: (promise) =>
    AsyncResult.from(promise)
      .map((n) => n * 2)
      .andThen(async (n) => (n % 3 ? ok(n + 1) : err('third')))
      .unwrapOr(0),
};
