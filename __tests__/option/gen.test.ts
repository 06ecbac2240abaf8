import { AsyncOption, none, Option, some } from 'mayhap';
import { FALSY, forbidden, secondCopy, thrownBy } from '../helpers.js';

/** Runs a sync block inside an async one, so that both drivers meet the same cases. */
const inAsyncBlock = (body, ...args) =>
  AsyncOption.gen(
    async function* (...forwarded) {
      return yield* body(...forwarded);
    },
    ...args,
  );

describe.each([
  ['Option.gen', Option.gen],
  ['AsyncOption.gen', inAsyncBlock],
  ['AsyncOption.gen', AsyncOption.gen],
])('%s (%#)', (name, gen) => {
  const run = async (...args) => gen(...args);
  function* read(option) {
    return yield* option.bind();
  }

  it('forwards its arguments and binds each value', async () => {
    function* subtract(a, b) {
      return (yield* a.bind()) - (yield* b.bind());
    }
    expect(await run(subtract, some(5), some(2))).toStrictEqual(some(3));
    for (const value of FALSY) expect(await run(read, some(value))).toStrictEqual(some(value));
  });

  it('wraps what the block returns', async () => {
    function* give(value) {
      yield* some(1).bind();
      return value;
    }
    expect(await run(give, null)).toStrictEqual(none());
    expect(await run(give, some(1))).toStrictEqual(some(some(1)));
  });

  it('ends at a None, through every finally and no catch', async () => {
    const log = [];
    const result = await run(function* () {
      try {
        try {
          yield* none().bind();
          log.push('after');
        } catch {
          log.push('catch');
        } finally {
          log.push('inner');
          yield* none().bind();
          log.push('after the second None');
        }
      } finally {
        log.push(yield* some('outer').bind());
      }
    });
    expect([result, log]).toStrictEqual([none(), ['inner', 'outer']]);
  });

  it('stays None whatever a finally returns, but not if it throws', async () => {
    function* leave(cleanUp) {
      try {
        yield* none().bind();
      } finally {
        // eslint-disable-next-line no-unsafe-finally
        return cleanUp();
      }
    }
    expect(await run(leave, () => 1)).toStrictEqual(none());
    await expect(run(leave, forbidden)).rejects.toThrow('must not be called');
  });

  it('lets a throw through', async () => {
    await expect(
      run(function* () {
        yield* some(1).bind();
        throw 'bug';
      }),
    ).rejects.toBe('bug');
  });

  it.each([
    [
      function* () {
        yield* some(1);
      },
      'a number',
    ],
    [
      function* () {
        yield none();
      },
      'None',
    ],
    [
      function* () {
        yield* some(none());
      },
      'None',
    ],
    [
      function* () {
        try {
          yield* none().bind();
        } finally {
          yield undefined;
        }
      },
      'undefined',
    ],
    [
      function* () {
        try {
          yield 'stray';
        } finally {
          yield* none().bind();
        }
      },
      'a string',
    ],
  ])('refuses any other yield, after running finally (%#)', async (misuse, arrived) => {
    let closed = false;
    function* block() {
      try {
        yield* misuse();
      } finally {
        closed = true;
      }
    }
    await expect(run(block)).rejects.toStrictEqual(
      new TypeError(
        `${name}() expected a bound Option but got ${arrived}. Write yield* option.bind().`,
      ),
    );
    expect(closed).toBe(true);
  });

  it('binds the Options of another copy', async () => {
    const other = await secondCopy();
    expect(await run(read, other.some(1))).toStrictEqual(some(1));
    expect(await run(read, other.none())).toStrictEqual(none());
  });

  it('takes any number of binds', async () => {
    const count = await run(function* () {
      let total = 0;
      while (total < 1e5) total += yield* some(1).bind();
      return total;
    });
    expect(count).toStrictEqual(some(1e5));
  });
});

it('halts with a signal that never changes, since other versions read it', () => {
  expect([...none().bind()]).toStrictEqual(['use yield* option.bind()']);
});

it.each([
  [() => 1, 'a number'],
  [() => {}, 'undefined'],
  [async function* () {}, 'an object'],
])('Option.gen refuses what is no sync generator (%#)', (body, arrived) => {
  expect(thrownBy(() => Option.gen(body))).toStrictEqual(
    new TypeError(
      `Option.gen() expected a generator but got ${arrived}. Use function*, or AsyncOption.gen.`,
    ),
  );
});
