// It has no Option, so an Err stands for None.
import { err, ok, Result, ResultAsync, safeTry } from 'neverthrow';

const wrap = (x) => (x == null ? err() : ok(x));

export const chain = (x) =>
  wrap(x)
    .map((n) => n * 2)
    .andThen((n) => (n > 100 ? ok(n) : err()))
    .andThen((n) => (n % 3 ? ok(n + 1) : err()))
    .unwrapOr(0);
export const nested = (user) =>
  wrap(user)
    .andThen((u) => wrap(u.address))
    .andThen((a) => wrap(a.zip))
    .unwrapOr(0);
export const store = { wrap, read: (option) => option.unwrapOr(0) };
export const all = { wrap, all: (options) => Result.combine(options).unwrapOr([]) };

function* block(a, b) {
  return ok((yield* a) + (yield* b));
}
export const gen = { wrap, add: (a, b) => safeTry(() => block(a, b)).unwrapOr(0) };

export const promised = {
  wrap,
  chain: (promise) =>
    new ResultAsync(promise)
      .map((n) => n * 2)
      .andThen((n) => new ResultAsync((async () => (n % 3 ? ok(n + 1) : err()))()))
      .unwrapOr(0),
};

export { gen as resultGen, promised as resultPromised };
