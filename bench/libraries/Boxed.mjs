import { Option } from '@bloodyowl/boxed';

const wrap = (x) => Option.fromNullable(x);

export const chain = (x) =>
  Option.fromNullable(x)
    .map((n) => n * 2)
    .filter((n) => n > 100)
    .flatMap((n) => (n % 3 ? Option.Some(n + 1) : Option.None()))
    .getOr(0);
export const nested = (user) =>
  Option.fromNullable(user)
    .flatMap((u) => Option.fromNullable(u.address))
    .flatMap((a) => Option.fromNullable(a.zip))
    .getOr(0);
export const store = { wrap, read: (option) => option.getOr(0) };
export const all = { wrap, all: (options) => Option.all(options).getOr([]) };
