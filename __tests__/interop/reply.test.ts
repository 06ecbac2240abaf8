import { once } from 'node:events';
import { createServer } from 'node:http';
import { PostgrestClient } from '@supabase/postgrest-js';
import { err, ok } from 'mayhap';
import { resultFromReply } from 'mayhap/interop';
import createClient from 'openapi-fetch';
import { FALSY, thrownBy } from '../helpers.js';

const ROUTES = {
  '/zero': [200, '0'],
  '/empty': [204, ''],
  '/denied': [403, '{"code":"42501"}'],
  '/mute': [500, ''],
};

const server = createServer((request, response) => {
  if (request.url === '/chunked') return response.writeHead(500, { connection: 'close' }).end();
  const [status, body] = ROUTES[request.url.split('?')[0]];
  response.writeHead(status, { 'content-length': body.length, connection: 'close' }).end(body);
});
const url = () => `http://127.0.0.1:${server.address().port}`;

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => once(server.close(), 'close'));

it.each([
  ['zero', ok(0), ok(0)],
  ['empty', ok(undefined), ok(null)],
  ['denied', err({ code: '42501' }), err({ code: '42501' })],
  ['mute', err(undefined), err({ message: '' })],
])('reads what openapi-fetch and Supabase make of /%s', async (path, openapi, supabase) => {
  expect(resultFromReply(await createClient({ baseUrl: url() }).GET(`/${path}`))).toEqual(openapi);
  expect(resultFromReply(await new PostgrestClient(url()).from(path).select())).toMatchObject({
    ...supabase,
  });
});

it('gives undefined for an empty body whose length is not sent too', async () => {
  const reply = await createClient({ baseUrl: url() }).GET('/chunked');
  expect([reply.error, resultFromReply(reply)]).toStrictEqual(['', err(undefined)]);
  expect(resultFromReply({ error: 'down', response: { ok: false } })).toStrictEqual(err('down'));
});

it('takes any present error for a failure, even beside data', () => {
  const replies = [{ data: 1, error: 0 }, { error: '' }, { error: null }];
  expect(replies.map(resultFromReply)).toStrictEqual([err(0), err(''), ok()]);
});

describe('a list of errors, as GraphQL sends', () => {
  const errors = [{ message: 'down' }];

  it.each([
    { errors },
    { errors, data: null },
    { errors, data: { invoice: null }, error: null },
    { errors, data: 1, response: { ok: false } },
  ])('is the error of %j', (reply) => expect(resultFromReply(reply).unwrapErr()).toBe(errors));

  it('comes after a present error', () => {
    expect(resultFromReply({ errors, error: 0 })).toStrictEqual(err(0));
  });

  it.each([[[]], [undefined], [null], [''], [{}], [1], [true], [String]])(
    'changes nothing where it is %j',
    (errors) => {
      expect(resultFromReply({ errors, data: 1 })).toStrictEqual(ok(1));
      expect(resultFromReply({ errors, data: null })).toStrictEqual(ok(null));
      expect(resultFromReply({ errors, error: null, response: { ok: false } })).toEqual(
        err(undefined),
      );
      expect(() => resultFromReply({ errors })).toThrow('expected { data, error }');
    },
  );
});

describe('an errors that is no list', () => {
  const WITH_MESSAGE = [new Error('down'), new Error(), { message: 'down' }, { message: ['a'] }];
  const OTHERS = ['down', { length: 1, 0: 'down' }, { email: ['taken'] }, { message: undefined }];

  it.each([...WITH_MESSAGE, ...OTHERS])('is the one error where there is no data: %p', (errors) => {
    for (const rest of [
      {},
      { data: null },
      { data: undefined },
      { error: null },
      { response: { ok: false } },
    ]) {
      const list = resultFromReply({ errors, ...rest }).unwrapErr();
      expect([list.length, list[0] === errors, Array.isArray(list)]).toEqual([1, true, true]);
    }
  });

  it.each(WITH_MESSAGE)('is the one error beside data too, if it has a message: %p', (errors) => {
    expect(resultFromReply({ errors, data: { a: null } })).toStrictEqual(err([errors]));
  });

  it.each(OTHERS)('changes nothing beside data, if it has no message: %p', (errors) => {
    const values = [1, ...FALSY];
    expect(values.map((data) => resultFromReply({ errors, data }))).toStrictEqual(values.map(ok));
  });

  it('comes after a present error', () => {
    expect(resultFromReply({ errors: new Error('down'), error: 0 })).toStrictEqual(err(0));
  });

  it('is not taken from an empty list that has fields', () => {
    const errors = Object.assign([], { message: 'none' });
    expect(resultFromReply({ errors, data: null })).toStrictEqual(ok(null));
  });
});

it.each([
  [null, 'null'],
  [{ rows: [] }, 'an object'],
  [{ message: 'Bad gateway' }, 'an object'],
  [Promise.resolve({ data: 1 }), 'a promise'],
])('refuses what is no reply (%#)', (value, arrived) => {
  expect(thrownBy(() => resultFromReply(value))).toStrictEqual(
    new TypeError(
      `resultFromReply() expected { data, error } but got ${arrived}. Pass the whole reply, awaited.`,
    ),
  );
});
