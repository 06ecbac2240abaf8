// What each version of graphql-js makes of an Option, and what `resultFromReply` makes of its reply.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as graphql16 from 'graphql';
import * as graphql17 from 'graphql17';
import { err, none, ok, some } from 'mayhap';
import { resultFromReply, toPlain } from 'mayhap/interop';

for (const { buildSchema, graphql, version } of [graphql16, graphql17]) {
  it(`graphql-js ${version} finds no fields in an Option, and takes None for an empty list`, async () => {
    const schema = buildSchema('type User { name: String } type Query { user: User, ids: [Int] }');
    const ask = async (rootValue) =>
      JSON.stringify((await graphql({ schema, rootValue, source: '{ user { name } ids }' })).data);
    const root = { user: some({ name: 'ada' }), ids: none() };
    assert.equal(await ask(root), '{"user":{"name":null},"ids":[]}');
    assert.equal(await ask(toPlain(root)), '{"user":{"name":"ada"},"ids":null}');
  });

  it(`the reply of graphql-js ${version} is an Err where a resolver throws or the query is wrong`, async () => {
    const schema = buildSchema('type Query { invoice: Int, total: Int!, year: Int }');
    const down = () => assert.fail('down');
    const ask = async (source, rootValue) => {
      const reply = await graphql({ schema, source, rootValue });
      const [direct, sent] = [reply, JSON.parse(JSON.stringify(reply))].map((each) =>
        resultFromReply(each)
          .map((data) => ({ ...data }))
          .mapErr((errors) => errors.map(({ message }) => message)),
      );
      assert.deepEqual(direct, sent);
      return direct;
    };
    assert.deepEqual(await ask('{ invoice }', { invoice: null }), ok({ invoice: null }));
    assert.deepEqual(await ask('{ invoice year }', { invoice: down, year: 1 }), err(['down']));
    assert.deepEqual(await ask('{ total }', { total: down }), err(['down']));
    assert.deepEqual(await ask('{ tax }'), err(['Cannot query field "tax" on type "Query".']));
  });
}
