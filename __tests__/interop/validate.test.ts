import { type } from 'arktype';
import { ok } from 'mayhap';
import { validate, validateAsync } from 'mayhap/interop';
import * as v from 'valibot';
import { z } from 'zod';
import { FALSY, thrownBy } from '../helpers.js';

describe.each([
  ['Zod', z.object({ id: z.string().transform(Number) }), z.unknown()],
  ['Valibot', v.object({ id: v.pipe(v.string(), v.transform(Number)) }), v.unknown()],
  ['ArkType', type({ id: 'string.numeric.parse' }), type('unknown')],
])('%s', (_name, schema, anything) => {
  it('gives the output', () => {
    expect(validate(schema, { id: '7' })).toEqual(ok({ id: 7 }));
    for (const value of [...FALSY, null, undefined])
      expect(validate(anything, value)).toStrictEqual(ok(value));
  });

  it('gives the same through validateAsync', async () => {
    for (const input of [{ id: '7' }, { id: 7 }]) {
      expect(JSON.stringify(await validateAsync(schema, input))).toBe(
        JSON.stringify(validate(schema, input)),
      );
    }
  });

  it('gives the issues as plain data, with nothing else of the input', async () => {
    const input = { id: 7, password: 'hunter2' };
    const issues = [{ message: expect.stringContaining('string'), path: ['id'] }];
    expect(validate(schema, input).unwrapErr()).toStrictEqual(issues);
    expect(await validateAsync(schema, input).unwrapErr()).toStrictEqual(issues);
    expect(JSON.parse(JSON.stringify(validate(schema, input))).error).toEqual(issues);
  });

  it('gives an empty path for the root', () => {
    expect(validate(schema, null).unwrapErr()).toStrictEqual([
      { message: expect.any(String), path: [] },
    ]);
  });
});

const TAG = Symbol('tag');

it.each([
  ['an index', v.object({ tags: v.array(v.string()) }), { tags: ['a', 1] }, ['tags', 1]],
  ['an index in ArkType', type({ tags: 'string[]' }), { tags: ['a', 1] }, ['tags', 1]],
  ['a symbol', type({ [TAG]: 'string' }), { [TAG]: 1 }, [TAG]],
  [
    'no item of a Set',
    v.object({ tags: v.set(v.object({ id: v.string() })) }),
    { tags: new Set([{ id: 1 }]) },
    ['tags'],
  ],
  [
    'no object that is the key of a Map',
    v.map(v.any(), v.string()),
    new Map([[{ password: 'hunter2' }, 1]]),
    [],
  ],
])('puts %s into the path', (_name, schema, input, path) => {
  expect(validate(schema, input).unwrapErr()[0].path).toStrictEqual(path);
});

describe('validateAsync', () => {
  const isFree = async (login) => login !== 'root';

  it.each([
    z.string().refine(isFree, 'taken'),
    v.pipeAsync(v.string(), v.checkAsync(isFree, 'taken')),
  ])('waits for an async schema (%#)', async (schema) => {
    expect(await validateAsync(schema, 'ada')).toStrictEqual(ok('ada'));
    expect(await validateAsync(schema, 'root').unwrapErr()).toMatchObject([{ message: 'taken' }]);
  });

  it("runs Zod's async refinement once, so that no rejection is left over", async () => {
    let runs = 0;
    const Login = z.string().refine(async (login) => {
      runs++;
      if (login === '') throw new Error('down');
      return true;
    });
    expect([await validateAsync(Login, 'ada'), runs]).toStrictEqual([ok('ada'), 1]);
    await expect(validateAsync(Login, '')).rejects.toThrow('down');
    expect(runs).toBe(2);
  });

  it('rejects with what a refinement throws, and for what is no schema', async () => {
    await expect(
      validateAsync(
        z.string().refine((text) => new URL(text)),
        'nope',
      ),
    ).rejects.toThrow('Invalid URL');
    await expect(validateAsync('ada', z.string())).rejects.toThrow(
      'validateAsync() expected a Standard Schema',
    );
  });
});

const ASYNC =
  'a sync schema but got a promise. The schema is async, or a refinement threw. Use validateAsync.';

it.each([
  [z.string().refine(async () => true), ASYNC],
  [z.string().refine((text) => new URL(text).protocol === 'https:'), ASYNC],
  [
    v.pipeAsync(
      v.string(),
      v.checkAsync(() => Promise.reject('down')),
    ),
    ASYNC,
  ],
  [null, 'a Standard Schema but got null. Pass the schema first, then the input.'],
  [{ id: 1 }, 'a Standard Schema but got an object. Pass the schema first, then the input.'],
  [
    { '~standard': { validate: () => true } },
    '{ value } or { issues } from the schema but got a boolean. Its validate must return one of those.',
  ],
])('refuses a schema that it cannot use (%#)', (schema, message) => {
  expect(thrownBy(() => validate(schema, 'a'))).toStrictEqual(
    new TypeError(`validate() expected ${message}`),
  );
});
