// It has no Option and no async chain. `result-dialects.mjs` has its other parts.
import { Result } from 'better-result';

export const resultGen = {
  wrap: (x) => (x == null ? Result.err('absent') : Result.ok(x)),
  add: (a, b) => Result.gen(() => block(a, b)).unwrapOr(0),
};

function* block(a, b) {
  return Result.ok((yield* a) + (yield* b));
}
