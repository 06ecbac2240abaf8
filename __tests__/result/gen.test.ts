import { AsyncOption, AsyncResult, err, none, ok, Option, Result, some } from 'mayhap';
import { FALSY, forbidden, secondCopy } from '../helpers.js';

const inAsyncBlock = (body, ...args) =>
  AsyncResult.gen(
    async function* (...forwarded) {
      return yield* body(...forwarded);
    },
    ...args,
  );

function* read(bindable) {
  return ok(yield* bindable.bind());
}

describe.each([
  ['Result.gen', Result.gen],
  ['AsyncResult.gen', inAsyncBlock],
  ['AsyncResult.gen', AsyncResult.gen],
])('%s (%#)', (name, gen) => {
  const run = async (...args) => gen(...args);

  it('binds any value, and stops at any error', async () => {
    for (const payload of [...FALSY, null, undefined]) {
      expect(await run(read, ok(payload))).toStrictEqual(ok(payload));
      expect(await run(read, err(payload))).toStrictEqual(err(payload));
    }
  });

  it('ends with the first Err, through every finally and no catch', async () => {
    const log = [];
    const result = await run(function* () {
      try {
        try {
          yield* none().okOr('first').bind();
        } catch {
          log.push('catch');
        } finally {
          log.push('inner');
          yield* err('second').bind();
        }
      } finally {
        log.push(yield* ok('outer').bind());
      }
    });
    expect([result, log]).toStrictEqual([err('first'), ['inner', 'outer']]);
  });

  it('lets a throw through', async () => {
    await expect(run(read, { bind: forbidden })).rejects.toThrow('must not be called');
  });

  it.each([
    [none(), 'a bound Result but got None. Write yield* option.okOr(error).bind().'],
    [{ bind: () => some(1) }, 'a bound Result but got a number. Write yield* result.bind().'],
    [{ bind: () => [err(1)] }, 'a bound Result but got an Err. Write yield* result.bind().'],
  ])('refuses any other yield (%#)', async (bindable, message) => {
    await expect(run(read, bindable)).rejects.toStrictEqual(
      new TypeError(`${name}() expected ${message}`),
    );
  });

  it('refuses a plain value as the result', async () => {
    const plain = function* () {
      return yield* ok(1).bind();
    };
    await expect(run(plain)).rejects.toStrictEqual(
      new TypeError(
        `${name}() expected a Result but got a number. Wrap a plain value with ok or err, or await a promise.`,
      ),
    );
  });

  it('binds the Results of another copy', async () => {
    const other = await secondCopy();
    expect(String(await run(read, other.err(1)))).toBe('Err(1)');
    expect(await run(read, other.ok(1))).toStrictEqual(ok(1));
  });
});

it.each([
  ['Option.gen', Option.gen],
  ['AsyncOption.gen', AsyncOption.gen],
])('%s refuses a bound Err', async (name, gen) => {
  await expect(async () => gen(read, err('late'))).rejects.toStrictEqual(
    new TypeError(
      `${name}() expected a bound Option but got an Err. Write yield* Option.fromResult(result).bind().`,
    ),
  );
});

it.each([
  [Result.gen, async function* () {}, 'Use function*, or AsyncResult.gen.'],
  [Result.gen, read(ok(1)), 'Result.gen() expected a function'],
  [AsyncResult.gen, read(ok(1)), 'AsyncResult.gen() expected a function'],
  [
    AsyncResult.gen,
    async function* () {
      yield* AsyncResult.from(ok(1));
    },
    'AsyncResult.gen() expected a bound Result but got an Ok. Write yield* result.bind().',
  ],
])('names the mend for a wrong body (%#)', async (gen, body, message) => {
  await expect(async () => gen(body)).rejects.toThrow(message);
});

it('halts with a signal that never changes, since other versions read it', () => {
  expect([...err(1).bind()]).toStrictEqual([{ 'use yield* result.bind()': err(1) }]);
});
