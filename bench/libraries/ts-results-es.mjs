import { AsyncOption, AsyncResult, Err, None, Ok, Option, Some } from 'ts-results-es';

const wrap = (x) => Option.fromNullish(x);

export const chain = (x) =>
  Option.fromNullish(x)
    .map((n) => n * 2)
    .andThen((n) => (n > 100 ? Some(n) : None))
    .andThen((n) => (n % 3 ? Some(n + 1) : None))
    .unwrapOr(0);
export const nested = (user) =>
  Option.fromNullish(user)
    .andThen((u) => Option.fromNullish(u.address))
    .andThen((a) => Option.fromNullish(a.zip))
    .unwrapOr(0);
export const store = { wrap, read: (option) => option.unwrapOr(0) };
export const all = { wrap, all: (options) => Option.all(options).unwrapOr([]) };

export const promised = {
  wrap,
  chain: (promise) =>
    new AsyncOption(promise)
      .map((n) => n * 2)
      .andThen(async (n) => (n % 3 ? Some(n + 1) : None))
      .promise.then((option) => option.unwrapOr(0)),
};

export const resultPromised = {
  wrap: (x) => (x == null ? Err('absent') : Ok(x)),
  chain: (promise) =>
    new AsyncResult(promise)
      .map((n) => n * 2)
      .andThen(async (n) => (n % 3 ? Ok(n + 1) : Err('third')))
      .promise.then((result) => result.unwrapOr(0)),
};
