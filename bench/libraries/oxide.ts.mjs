import { None, Option, Some } from 'oxide.ts';

const wrap = (x) => Option.nonNull(x);

export const chain = (x) =>
  Option.nonNull(x)
    .map((n) => n * 2)
    .filter((n) => n > 100)
    .andThen((n) => (n % 3 ? Some(n + 1) : None))
    .unwrapOr(0);
export const nested = (user) =>
  Option.nonNull(user)
    .andThen((u) => Option.nonNull(u.address))
    .andThen((a) => Option.nonNull(a.zip))
    .unwrapOr(0);
export const store = { wrap, read: (option) => option.unwrapOr(0) };
export const all = { wrap, all: (options) => Option.all(...options).unwrapOr([]) };
