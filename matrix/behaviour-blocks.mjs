// The part of the behaviour suite that tries generator blocks. Compilers lower these in many ways,
// so each case logs its steps, and a step after the stop shows in its result.
import { AsyncOption, AsyncResult, err, none, ok, Option, Result, some } from 'mayhap';

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
const promised = (result) => AsyncResult.from(later(result));
const check = (n) => (n < 2 ? ok(n) : err(n));

function* syncHelper(log) {
  yield* err('no').bind();
  log('in the helper');
}

async function* asyncHelper(log) {
  yield* promised(err('no')).bind();
  log('in the helper');
}

/** For each name: the function that runs the block, the block, and its outcome and log as text. */
const BLOCKS = {
  'sync: loop': [
    Result.gen,
    function* (log) {
      for (const n of [1, 2, 0]) log(yield* check(n).bind());
      return ok(log('after'));
    },
    'Err(2),1',
  ],
  'sync: helper and finally': [
    Result.gen,
    function* (log) {
      try {
        yield* syncHelper(log);
        return ok(log('after'));
      } finally {
        log('finally');
      }
    },
    'Err("no"),finally',
  ],
  'sync: nested block': [
    Option.gen,
    function* (log) {
      yield* Option.gen(function* () {
        log(yield* none().bind());
      }).bind();
      log('after');
    },
    'None',
  ],
  'async: Err of a chain': [
    AsyncResult.gen,
    async function* (log) {
      yield* promised(err('denied')).bind();
      return ok(log('after'));
    },
    'Err("denied")',
  ],
  'async: None of a chain': [
    AsyncOption.gen,
    async function* (log) {
      log(yield* AsyncOption.from(some(1)).bind());
      yield* AsyncOption.from(none()).bind();
      log('after');
    },
    'None,1',
  ],
  'async: sync Err': [
    AsyncResult.gen,
    async function* (log) {
      yield* err('denied').bind();
      return ok(log('after'));
    },
    'Err("denied")',
  ],
  'async: loop': [
    AsyncResult.gen,
    async function* (log) {
      for (const n of [1, 2, 0]) log(yield* promised(check(n)).bind());
      return ok(log('after'));
    },
    'Err(2),1',
  ],
  'async: for await': [
    AsyncResult.gen,
    async function* (log) {
      for await (const n of [later(1), later(2), 0]) log(yield* promised(check(n)).bind());
      return ok(log('after'));
    },
    'Err(2),1',
  ],
  'async: helper in a block of its own': [
    AsyncResult.gen,
    async function* (log) {
      yield* AsyncResult.gen(asyncHelper, log).bind();
      return ok(log('after'));
    },
    'Err("no")',
  ],
  'async: yield* of an async helper': [
    AsyncResult.gen,
    async function* (log) {
      yield* asyncHelper(log);
      return ok(log('after'));
    },
    'Err("no")',
  ],
  'async: yield* of a sync helper': [
    AsyncResult.gen,
    async function* (log) {
      yield* syncHelper(log);
      return ok(log('after'));
    },
    'Err("no")',
  ],
  'async: catch and finally': [
    AsyncResult.gen,
    async function* (log) {
      try {
        yield* promised(err('denied')).bind();
        log('after');
      } catch {
        log('catch');
      } finally {
        log('finally');
      }
      return ok(log('after finally'));
    },
    'Err("denied"),finally',
  ],
  'async: await in finally': [
    AsyncResult.gen,
    async function* (log) {
      try {
        yield* promised(err('denied')).bind();
        return ok(log('after'));
      } finally {
        log(await later('closed'));
      }
    },
    'Err("denied"),closed',
  ],
  "async: the chain's finally": [
    (block, log) => AsyncResult.gen(block, log).finally(async () => log(await later('closed'))),
    async function* (log) {
      yield* promised(err('denied')).bind();
      return ok(log('after'));
    },
    'Err("denied"),closed',
  ],
  'async: one bind() in two blocks': [
    async (block, log) => {
      const denied = promised(err('denied')).bind();
      return [await AsyncResult.gen(block, log, denied), await AsyncResult.gen(block, log, denied)];
    },
    async function* (log, denied) {
      yield* denied;
      return ok(log('after'));
    },
    'Err("denied"),Err("denied")',
  ],
  'async: no bind()': [
    (block, log) => AsyncResult.gen(block, log).catch((error) => error.name),
    async function* (log) {
      yield* promised(ok(1));
      return ok(log('after'));
    },
    'TypeError',
  ],
};

export const BLOCK_CASES = Object.entries(BLOCKS).map(([name, [gen, block, expected]]) => {
  const run = async () => {
    const steps = [];
    const outcome = await gen(block, (step) => steps.push(step));
    return [outcome, ...steps];
  };
  return [run, expected, name];
});
