import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import { none, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import utils from 'pg/lib/utils.js';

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
