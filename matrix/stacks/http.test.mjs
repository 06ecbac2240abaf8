// Each test shows the trap that the manual names, and then its remedy.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import axios from 'axios';
import { Exclude, Expose, instanceToPlain } from 'class-transformer';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { AsyncResult, err, none, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';

const USER = { name: some('ada'), isAdmin: some(false), isBanned: none() };
const PLAIN = { name: 'ada', isAdmin: false, isBanned: null };

const flag = { type: 'boolean', nullable: true };
const properties = { name: { type: 'string', nullable: true }, isAdmin: flag, isBanned: flag };
const schema = { response: { 200: { type: 'object', properties } } };

async function fromFastify(handler, app = Fastify()) {
  return (await app.get('/', { schema }, handler).inject('/')).json();
}

it("Fastify's response schema misreads Options, and reads what toPlain gives", async () => {
  const misread = { name: 'Some("ada")', isAdmin: true, isBanned: true };
  assert.deepEqual(await fromFastify(async () => USER), misread);
  assert.deepEqual(await fromFastify(async () => toPlain(USER)), PLAIN);
  const app = Fastify().addHook('preSerialization', async (_, __, payload) => toPlain(payload));
  assert.deepEqual(await fromFastify(async () => USER, app), PLAIN);
});

it('Fastify and axios take a whole Option for a stream, and fail', async () => {
  assert.equal((await fromFastify(async () => some(PLAIN))).statusCode, 500);
  assert.deepEqual(await fromFastify(async () => toPlain(some(USER))), PLAIN);

  const app = Fastify({ forceCloseConnections: true }).post('/', async ({ body }) => body);
  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  try {
    await assert.rejects(axios.post(url, some(PLAIN), { proxy: false }));
    assert.deepEqual((await axios.post(url, toPlain(some(USER)), { proxy: false })).data, PLAIN);
  } finally {
    await app.close();
  }
});

it('axios writes an Option in a query as text', () => {
  const queryOf = (params) => decodeURIComponent(axios.getUri({ url: '/', params }));
  const params = { q: some('a'), page: none() };
  assert.equal(queryOf(params), '/?q=Some("a")&page=None');
  assert.equal(queryOf(toPlain(params)), '/?q=a');
});

it("NestJS's class serializer, which is class-transformer, writes the fields of an Option", () => {
  class User {
    name = some('ada');
  }
  assert.deepEqual(instanceToPlain(new User()), { name: { value: 'ada' } });
  assert.deepEqual(instanceToPlain(toPlain(new User())), { name: 'ada' });
});

class Account {
  #id = 7;
  name = some('ada');
  password = 'hunter2';
  auth = { token: 'abc' };
  get id() {
    return this.#id;
  }
  get url() {
    return `${this.name.unwrap()}:${this.password}@db/${this.auth.token}`;
  }
}
Exclude()(Account.prototype, 'password');
Expose({ name: 'login' })(Account.prototype, 'name');
for (const getter of ['id', 'url']) Expose()(Account.prototype, getter);

function masked(account) {
  const copy = toPlain(account);
  copy.password = copy.auth.token = '***';
  return copy;
}

it("class-transformer's @Exclude and @Expose work on a copy, also on one that is masked", () => {
  const account = new Account();
  const sent = (token, url) => ({ id: 7, login: 'ada', auth: { token }, url });
  assert.deepEqual(instanceToPlain(masked(account)), sent('***', 'ada:***@db/***'));
  assert.deepEqual(instanceToPlain(toPlain(account)), sent('abc', 'ada:hunter2@db/abc'));
});

it("Fastify's response schema reads the getters of a masked copy", async () => {
  const properties = { id: { type: 'number' }, name: { type: 'string' }, url: { type: 'string' } };
  const reply = await Fastify()
    .addHook('preSerialization', async (_, __, payload) => toPlain(payload))
    .get('/', { schema: { response: { 200: { properties } } } }, async () => masked(new Account()))
    .inject('/');
  assert.deepEqual(reply.json(), { id: 7, name: 'ada', url: 'ada:***@db/***' });
});

it('the clients of Hono and tRPC get bare values, as their types say', async () => {
  const app = new Hono().get('/user', (c) => c.json(USER));
  assert.deepEqual(
    await (await hc('http://localhost', { fetch: app.request }).user.$get()).json(),
    PLAIN,
  );

  const t = initTRPC.create();
  const router = t.router({ user: t.procedure.query(() => USER) });
  const fetch = (url, init) =>
    fetchRequestHandler({ endpoint: '', req: new Request(url, init), router });
  const client = createTRPCClient({ links: [httpLink({ url: 'http://localhost', fetch })] });
  assert.deepEqual(await client.user.query(), PLAIN);
});

it("a chain whose tapErr returns Fastify's reply waits until something else sends it", async () => {
  const events = [];
  const app = Fastify().get('/', (_request, reply) => {
    setTimeout(() => {
      events.push('sent by a timer');
      reply.send('late');
    }, 20);
    return AsyncResult.from(err('missing'))
      .tapErr(() => reply.code(404))
      .match({ ok: String, err: () => void events.push('matched') });
  });
  assert.equal((await app.inject('/')).body, 'late');
  assert.equal(events[0], 'sent by a timer');
});
