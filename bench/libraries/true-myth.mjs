import { just, nothing, of, transposeArray } from 'true-myth/maybe';
import { err, ok } from 'true-myth/result';
import { fromUnsafePromise } from 'true-myth/task';

const wrap = (x) => of(x);

export const chain = (x) =>
  of(x)
    .map((n) => n * 2)
    .andThen((n) => (n > 100 ? just(n) : nothing()))
    .andThen((n) => (n % 3 ? just(n + 1) : nothing()))
    .unwrapOr(0);
export const nested = (user) => of(user).get('address').get('zip').unwrapOr(0);
export const store = { wrap, read: (option) => option.unwrapOr(0) };
export const all = { wrap, all: (options) => transposeArray(options).unwrapOr([]) };

export const resultPromised = {
  wrap: (x) => (x == null ? err('absent') : ok(x)),
  chain: (promise) =>
    fromUnsafePromise(promise)
      .map((n) => n * 2)
      .andThen((n) => fromUnsafePromise((async () => (n % 3 ? ok(n + 1) : err('third')))()))
      .then((result) => result.unwrapOr(0)),
};
