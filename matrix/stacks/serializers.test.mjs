// The manual's recipes that carry Options through these run with its other examples.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { dehydrate, hydrate, QueryClient } from '@tanstack/query-core';
import * as devalue from 'devalue';
import { AsyncResult, err, none, ok, Option, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import superjson from 'superjson';

const VALUE = { at: some(new Date(0)), ids: new Set([some(0)]), age: none(), saved: err('late') };
const PLAIN = {
  at: new Date(0),
  ids: new Set([0]),
  age: null,
  saved: { kind: 'err', error: 'late' },
};

for (const [name, { parse, stringify }] of Object.entries({ superjson, devalue })) {
  it(`${name} carries what toPlain gives, there and back`, () => {
    assert.deepEqual(parse(stringify(toPlain(VALUE))), PLAIN);
  });
}

it('superjson gives an Option back bare, and a Date in it as text', () => {
  const { at } = superjson.parse(superjson.stringify(VALUE));
  assert.equal(at, '1970-01-01T00:00:00.000Z');
});

it('devalue refuses an Option, also one that a reducer encodes as a falsy value', () => {
  const reducers = { Option: (value) => Option.isOption(value) && value.toNullable() };
  assert.throws(() => devalue.stringify(some(1)), /non-POJOs/);
  assert.throws(() => devalue.stringify(some(0), reducers), /non-POJOs/);
});

it("TanStack Query's hydration gives an Option back bare", () => {
  const [server, browser] = [new QueryClient(), new QueryClient()];
  server.setQueryData(['name'], some('Ada'));
  hydrate(browser, JSON.parse(JSON.stringify(dehydrate(server))));
  assert.equal(browser.getQueryData(['name']), 'Ada');
});

it('TanStack Query takes an Err for data, and retries after a throw', async () => {
  let calls = 0;
  const load = () => AsyncResult.from(++calls < 3 ? err('down') : ok('Ada'));
  const fetch = (queryFn) =>
    new QueryClient().fetchQuery({ queryKey: ['name'], queryFn, retry: 1, retryDelay: 0 });
  assert.deepEqual([await fetch(load), calls], [err('down'), 1]);
  assert.deepEqual([await fetch(() => load().expect((why) => new Error(why))), calls], ['Ada', 3]);
});
