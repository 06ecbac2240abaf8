// What database clients do with an Option, and that the manual's advice on writes keeps the data whole.
import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { eq, sql } from 'drizzle-orm';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { none, Option, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';

const db = new PGlite();
after(() => db.close());

const NAMES = [some('bob'), none()];

const QUERIES = {
  PGlite: ([a, b]) => db.query('select $1::text as a, $2::text as b', [a, b]),
  Drizzle: ([a, b]) => drizzle(db).execute(sql`select ${a}::text as a, ${b}::text as b`),
};

for (const [name, query] of Object.entries(QUERIES)) {
  it(`a parameter of ${name} is the value or NULL after toPlain or toNullable`, async () => {
    for (const parameters of [toPlain(NAMES), NAMES.map((option) => option.toNullable())]) {
      assert.deepEqual((await query(parameters)).rows, [{ a: 'bob', b: null }]);
    }
  });

  it(`a parameter of ${name} that is still an Option is stored as its text`, async () => {
    assert.deepEqual((await query(NAMES)).rows, [{ a: 'Some("bob")', b: 'None' }]);
  });
}

const users = pgTable('users', {
  id: integer(),
  name: text(),
  city: text(),
  zip: text(),
  token: text(),
});
const orm = drizzle(db);
const reset = () =>
  db.exec(`drop table if exists users;
    create table users (id int, name text, city text, zip text default 'new', token text);
    insert into users values (1, 'Eve', 'Rome', '0150', 'abc'), (2, 'Bob', 'Bern', null, null)`);

it('a nested Option that means "not given" erases its column', async () => {
  await reset();
  const patch = toPlain({ city: some(none()), zip: none() });
  const [{ city, zip }] = await orm.update(users).set(patch).where(eq(users.id, 1)).returning();
  assert.deepEqual([city, zip], [null, null]);
});

it('a lookup that stops on None sends no query, where one that goes on finds a stranger', async () => {
  await reset();
  const asked = [];
  // This condition finds what Prisma's `where: { token }` does.
  const find = async (token) => {
    asked.push(token);
    const [user] = await orm
      .select()
      .from(users)
      .where(sql`token is not distinct from ${token}`);
    return user?.name;
  };
  const tokens = [undefined, null, 'abc'].map(Option.fromNullable);
  const names = await Promise.all(tokens.map((token) => token.mapAsync(find)));
  assert.deepEqual([names, asked], [[none(), none(), some('Eve')], ['abc']]);
  assert.deepEqual(await Promise.all(toPlain(tokens).map(find)), ['Bob', 'Bob', 'Eve']);
});
