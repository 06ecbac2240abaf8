// What database clients do with an Option, and that the manual's advice on writes keeps the data whole.
import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { eq, sql } from 'drizzle-orm';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { Command } from 'ioredis';
import { err, none, Option, some } from 'mayhap';
import { toPlain, validate } from 'mayhap/interop';
import mongoose from 'mongoose';
import utils from 'pg/lib/utils.js';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';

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

it('node-postgres sends an Option as JSON text, and so None as the word null', () => {
  const sent = (parameters) => parameters.map((parameter) => utils.prepareValue(parameter));
  assert.deepEqual(sent(NAMES), ['"bob"', 'null']);
  assert.deepEqual(sent(toPlain(NAMES)), ['bob', null]);
});

it('Mongoose and ioredis take an Option as its text, and ioredis takes null as empty text', () => {
  const User = mongoose.model(
    'User',
    new mongoose.Schema({ a: String, b: String }, { _id: false }),
  );
  const stored = ([a, b]) => Object.values(new User({ a, b }).toObject());
  const sent = (values) => new Command('rpush', values).args;
  for (const write of [stored, sent]) assert.deepEqual(write(NAMES), ['Some("bob")', 'None']);
  assert.deepEqual(stored(toPlain(NAMES)), ['bob', null]);
  assert.deepEqual(sent(toPlain(NAMES)), ['bob', '']);
});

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

const withZod = (z, field) =>
  z.object({ name: field, address: z.object({ city: field, zip: field }) });
const optionalLast = (z) => z.string().nullable().transform(Option.fromNullable).optional();
const erasing = z.string().nullish().transform(Option.fromNullable);
const ofValibot = v.optional(v.pipe(v.nullable(v.string()), v.transform(Option.fromNullable)));

/** Applies a PATCH with a field that is null, one that is given, and a nested one that is missing. */
async function patchWith(schema) {
  await reset();
  const body = validate(schema, { name: null, address: { city: 'Oslo' } }).unwrap();
  const { name, address } = toPlain(body);
  const values = { name, ...address };
  const [updated] = await orm.update(users).set(values).where(eq(users.id, 1)).returning();
  const [inserted] = await orm.insert(users).values(values).returning();
  return [updated, inserted].map(({ name, city, zip }) => [name, city, zip]);
}

for (const [name, schema] of Object.entries({
  'Zod 4': withZod(z, optionalLast(z)),
  'Zod 3': withZod(z3, optionalLast(z3)),
  Valibot: v.object({ name: ofValibot, address: v.object({ city: ofValibot, zip: ofValibot }) }),
})) {
  it(`a nested field that is missing keeps its column or its default, on ${name}`, async () => {
    assert.deepEqual(await patchWith(schema), [
      [null, 'Oslo', '0150'],
      [null, 'Oslo', 'new'],
    ]);
  });
}

it('a nested field that is read as None erases its column, even with partial()', async () => {
  const erased = [null, 'Oslo', null];
  assert.deepEqual(await patchWith(withZod(z, erasing).partial()), [erased, erased]);
});

it('a nested Option that means "not given" erases its column', async () => {
  await reset();
  const patch = toPlain({ city: some(none()), zip: none() });
  const [{ city, zip }] = await orm.update(users).set(patch).where(eq(users.id, 1)).returning();
  assert.deepEqual([city, zip], [null, null]);
});

it('an update with nothing to set is an error', async () => {
  await assert.rejects(async () => orm.update(users).set({ city: undefined }), /No values to set/);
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

it("the manual's schema needs io: 'input' for its JSON Schema, and a codec to encode", () => {
  const field = optionalLast(z);
  const User = z.object({ name: field });
  assert.throws(() => z.toJSONSchema(User), /Transforms/);
  assert.deepEqual(z.toJSONSchema(User, { io: 'input' }).properties.name.type, ['string', 'null']);
  assert.throws(() => z.encode(field, none()), /unidirectional/);
  const codec = z.codec(z.string().nullish(), z.custom(Option.isOption), {
    decode: Option.fromNullable,
    encode: (option) => option.toNullable(),
  });
  assert.deepEqual(z.encode(z.array(codec), z.array(codec).parse(['bob', null])), ['bob', null]);
});

it('a transaction commits when its callback returns an Err', async () => {
  await reset();
  await db.transaction((tx) => tx.exec('delete from users').then(() => err('frozen')));
  assert.deepEqual(await orm.select().from(users), []);
});
