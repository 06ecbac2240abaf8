// Async chains in the memos of Solid 2.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { AsyncOption, AsyncResult, err, none, ok } from 'mayhap';
import { createMemo, createRoot, resolve } from 'solid2';

for (const [expected, load] of [
  [ok(1), () => AsyncResult.try(async () => 1)],
  [err('down'), () => AsyncResult.try(() => Promise.reject('down'))],
  [none(), () => AsyncOption.fromNullable(null)],
]) {
  it(`a memo of Solid 2 gives ${expected} from a chain`, async () => {
    const memo = createRoot(() => createMemo(load));
    assert.deepEqual(await resolve(memo), expected);
  });
}
