// Why the manual keeps Options out of the models and the queries of an ORM.
import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { EntitySchema, MikroORM, raw } from '@mikro-orm/postgresql';
import Fastify from 'fastify';
import { some } from 'mayhap';
import { toPlain } from 'mayhap/interop';

const User = new EntitySchema({
  name: 'User',
  tableName: 'users',
  properties: { id: { type: 'number', primary: true }, name: { type: 'string', nullable: true } },
});
const db = new PGlite();
after(() => db.close());
await db.exec('create table users (id serial, name text)');

// MikroORM has no driver for PGlite, so its pool is given a connection that leads there.
const sent = [];
const orm = await MikroORM.init({ entities: [User], dbName: 'test', connect: false });
Object.assign(orm.em.getKnex().client, {
  acquireConnection: async () => ({
    query({ text, values }, done) {
      sent.push(text);
      db.query(text, values).then((result) => done(null, { ...result, command: 'SELECT' }), done);
    },
  }),
  async releaseConnection() {},
});

/** What Fastify sends for `model`, with a hook that calls `toPlain`. */
async function sentFor(model) {
  const response = { 200: { properties: { isAdmin: { type: 'boolean', nullable: true } } } };
  const reply = await Fastify()
    .addHook('preSerialization', async (_request, _reply, data) => toPlain(data))
    .get('/', { schema: { response } }, async () => model)
    .inject('/');
  return reply.json().isAdmin;
}

it('the hook misses the Option of a class with getters alone', async () => {
  class User {
    get isAdmin() {
      return some(false);
    }
  }
  assert.equal(await sentFor(new User()), true);
});

for (const [way, query] of Object.entries({
  find: (em, name) => em.find(User, { name }),
  insert: (em, name) => em.insert(User, { name }),
  nativeUpdate: (em, name) => em.nativeUpdate(User, { id: 1 }, { name }),
  where: (em, name) => em.qb(User).where('name = ?', [name]).execute(),
  raw: (em, name) => em.find(User, { name: raw('?', [name]) }),
  execute: (em, name) => em.execute('select ?', [name]),
})) {
  it(`MikroORM's ${way} puts an Option's text into the SQL, and quotes a bare value`, async () => {
    await assert.rejects(query(orm.em.fork(), some("o'b")), /syntax error/);
    // To PostgreSQL a backslash is no escape, so the quote after it ends the text.
    assert.ok(sent.at(-1).includes(String.raw`'Some(\"o\'b\")'`), sent.at(-1));
    await query(orm.em.fork(), some("o'b").toNullable());
    assert.ok(sent.at(-1).includes(`'o''b'`), sent.at(-1));
  });
}
