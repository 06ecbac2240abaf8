import { pipe } from 'fp-ts/lib/function.js';
import * as O from 'fp-ts/lib/Option.js';
import * as T from 'fp-ts/lib/Task.js';
import * as TO from 'fp-ts/lib/TaskOption.js';

const wrap = (x) => O.fromNullable(x);
const orZero = O.getOrElse(() => 0);

export const chain = (x) =>
  pipe(
    wrap(x),
    O.map((n) => n * 2),
    O.filter((n) => n > 100),
    O.flatMap((n) => (n % 3 ? O.some(n + 1) : O.none)),
    orZero,
  );
export const nested = (user) =>
  pipe(
    wrap(user),
    O.chainNullableK((u) => u.address),
    O.chainNullableK((a) => a.zip),
    orZero,
  );
export const store = { wrap, read: (option) => orZero(option) };
export const all = { wrap, all: (options) => orZero(O.sequenceArray(options)) };

export const promised = {
  wrap,
  chain: (promise) =>
    pipe(
      () => promise,
      TO.map((n) => n * 2),
      TO.flatMap((n) => async () => (n % 3 ? O.some(n + 1) : O.none)),
      TO.getOrElse(() => T.of(0)),
    )(),
};
