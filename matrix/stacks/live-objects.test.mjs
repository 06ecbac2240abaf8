// toPlain on what servers really hold: requests, the errors of HTTP clients, and entities.
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { it } from 'node:test';
import axios from 'axios';
import Fastify from 'fastify';
import knex from 'knex';
import ky from 'ky';
import { AsyncResult, err, none, Option, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import pino from 'pino';
import { DataSource, EntitySchema } from 'typeorm';
import { into, serve } from './servers.mjs';

const withHook = (options) =>
  Fastify({ forceCloseConnections: true, ...options }).addHook(
    'preSerialization',
    async (_request, _reply, payload) => toPlain(payload),
  );

for (const holdsOption of [false, true]) {
  const label = holdsOption ? 'that holds an Option' : 'beside an Option';

  it(`pino's serializers log a live Node request ${label}`, async (test) => {
    const lines = [];
    const log = pino({ serializers: pino.stdSerializers }, into(lines));
    let isSame;
    const url = await serve(test, (req, res) => {
      if (holdsOption) req.user = some('ada');
      res.setHeader('x-id', '7');
      const record = toPlain({ req, res, user: req.user ?? some('ada') });
      isSame = record.req === req;
      log.info(record);
      log.info({ req, res });
      res.end('done');
    });
    assert.equal(await (await fetch(`${url}/a?b=1`, { headers: { c: '2' } })).text(), 'done');

    const [plain, bare] = lines;
    assert.deepEqual([plain.req, plain.res, plain.user], [bare.req, bare.res, 'ada']);
    const { url: path, headers, remoteAddress } = plain.req;
    assert.deepEqual([path, headers.c, remoteAddress], ['/a?b=1', '2', '127.0.0.1']);
    assert.equal(isSame, !holdsOption);
  });

  it(`pino logs a live Fastify request ${label}, by its own serializer and by Fastify's`, async (test) => {
    const lines = [];
    const log = pino({ serializers: pino.stdSerializers }, into(lines));
    const app = withHook({ logger: { stream: into(lines) }, disableRequestLogging: true });
    app.get('/a', async (req) => {
      if (holdsOption) req.user = some('ada');
      lines.length = 0;
      for (const logger of [log, req.log]) {
        logger.info(toPlain({ req, user: req.user ?? some('ada') }));
        logger.info({ req, user: 'ada' });
      }
      return { isSame: toPlain(req) === req };
    });
    test.after(() => app.close());
    const url = await app.listen({ host: '127.0.0.1', port: 0 });
    assert.deepEqual(await (await fetch(`${url}/a?b=1`)).json(), { isSame: !holdsOption });

    for (const [plain, bare] of [lines.slice(0, 2), lines.slice(2, 4)]) {
      assert.deepEqual([plain.req, plain.user], [bare.req, 'ada']);
      assert.deepEqual([plain.req.url, plain.req.remoteAddress], ['/a?b=1', '127.0.0.1']);
    }
  });
}

it("an Err keeps the very Response, or the very error of ky's or axios's", async (test) => {
  const url = await serve(test, (_req, res) => res.writeHead(404).end('gone'));
  const failures = await Promise.all([
    fetch(url).then(err),
    AsyncResult.try(() => ky(url, { retry: 0 })),
    AsyncResult.try(() => axios.get(url, { proxy: false })),
  ]);
  for (const failure of failures) assert.equal(toPlain(failure).error, failure.error);
  const [response, fromKy, fromAxios] = toPlain(failures).map(({ error }) => error);
  assert.deepEqual(
    [await response.text(), await fromKy.response.text(), fromAxios.response.data],
    ['gone', 'gone', 'gone'],
  );
});

it('a promise and a Response stay the same under an AsyncLocalStorage that holds an Option', async (test) => {
  const url = await serve(test, (_req, res) => res.writeHead(404).end('{"why":"gone"}'));
  await new AsyncLocalStorage().run({ user: some('ada') }, async () => {
    const comments = Promise.resolve(['first']);
    const page = toPlain({ title: some('Notes'), comments });
    assert.equal(page.comments, comments);
    assert.deepEqual([page.title, await page.comments], ['Notes', ['first']]);

    const response = await fetch(url);
    const { error } = toPlain(err(response));
    assert.equal(error, response);
    assert.deepEqual(await error.json(), { why: 'gone' });
  });
});

it("knex's raw value stays the same object", () => {
  const at = knex({ client: 'pg' }).fn.now();
  assert.equal(toPlain({ at, name: some('ada') }).at, at);
});

it("a Fastify hook that calls toPlain sends TypeORM's two-way entities, with and without Options", async (test) => {
  class Author {
    get label() {
      return this.nick?.unwrapOr('guest');
    }
  }
  class Post {}
  const id = { type: Number, primary: true, generated: true };
  const transformer = { from: Option.fromNullable, to: (option) => option?.toNullable() };
  const entities = [
    new EntitySchema({
      name: 'Author',
      target: Author,
      columns: { id, nick: { type: String, nullable: true, transformer } },
      relations: {
        posts: { type: 'one-to-many', target: 'Post', inverseSide: 'author', cascade: true },
      },
    }),
    new EntitySchema({
      name: 'Post',
      target: Post,
      columns: { id, title: { type: String } },
      relations: { author: { type: 'many-to-one', target: 'Author', inverseSide: 'posts' } },
    }),
  ];
  const { manager } = await new DataSource({
    type: 'sqljs',
    entities,
    synchronize: true,
  }).initialize();
  test.after(() => manager.connection.destroy());

  const saveAuthor = (nick) => {
    const author = Object.assign(new Author(), { nick });
    author.posts = [Object.assign(new Post(), { title: 'Notes', author })];
    return manager.save(author);
  };
  const [ada, guest, bare] = [
    await saveAuthor(some('Ada')),
    await saveAuthor(none()),
    await saveAuthor(none()),
  ];
  delete bare.nick;
  const loaded = await manager.findOne(Author, {
    where: { id: ada.id },
    relations: { posts: { author: true } },
  });

  const copy = toPlain(ada);
  assert.ok(copy instanceof Author && copy.posts[0] instanceof Post);
  assert.equal(copy.posts[0].author, copy);
  assert.equal(toPlain(bare), bare);

  const text = { type: 'string', nullable: true };
  const names = { nick: text, label: text };
  const post = { properties: { title: text, author: { properties: names } } };
  const response = { 200: { properties: { ...names, posts: { type: 'array', items: post } } } };
  for (const [author, expected] of [
    [ada, { nick: 'Ada', label: 'Ada' }],
    [loaded, { nick: 'Ada', label: 'Ada' }],
    [guest, { nick: null, label: 'guest' }],
    [bare, {}],
  ]) {
    const reply = await withHook()
      .get('/', { schema: { response } }, async () => author)
      .inject('/');
    assert.deepEqual(
      [reply.statusCode, reply.json()],
      [200, { ...expected, posts: [{ title: 'Notes', author: expected }] }],
    );
  }
});
