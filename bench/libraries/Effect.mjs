import { pipe } from 'effect/Function';
import * as O from 'effect/Option';

const wrap = (x) => O.fromNullishOr(x);
const orZero = O.getOrElse(() => 0);

export const chain = (x) =>
  pipe(
    wrap(x),
    O.map((n) => n * 2),
    O.filter((n) => n > 100),
    O.flatMap((n) => (n % 3 ? O.some(n + 1) : O.none())),
    orZero,
  );
export const nested = (user) =>
  pipe(
    wrap(user),
    O.flatMapNullishOr((u) => u.address),
    O.flatMapNullishOr((a) => a.zip),
    orZero,
  );
export const store = { wrap, read: (option) => orZero(option) };
export const all = { wrap, all: (options) => orZero(O.all(options)) };

function* block(a, b) {
  return (yield* a) + (yield* b);
}
export const gen = { wrap, add: (a, b) => orZero(O.gen(() => block(a, b))) };
