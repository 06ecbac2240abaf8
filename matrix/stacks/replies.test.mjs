// `resultFromReply` beside GraphQL clients whose `errors` is one error, against a local server.
import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { it } from 'node:test';
import apollo from '@apollo/client/main.cjs';
import { createGraphQLClient } from '@shopify/graphql-client';
import { ok } from 'mayhap';
import { resultFromReply } from 'mayhap/interop';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { serve } from './servers.mjs';

const { ApolloClient, ApolloError, gql, InMemoryCache, useMutation } = apollo;

const MUTATION = 'mutation Save($outcome: String) { save(outcome: $outcome) }';
const errors = [{ message: 'locked' }];
const ANSWERS = {
  saved: [200, { data: { save: 1 } }],
  refused: [200, { data: { save: null }, errors }],
  invalid: [200, { errors }],
  down: [500, {}],
};

const startServer = (test) =>
  serve(test, async (request, response) => {
    const answer = ANSWERS[(await json(request)).variables.outcome];
    if (!answer) return request.socket.destroy();
    response.writeHead(answer[0], { 'content-type': 'application/json' });
    response.end(JSON.stringify(answer[1]));
  });

/** Gives a function that runs the mutation which a component has got from `useMutation`. */
async function mutationOf(test, options) {
  const client = new ApolloClient({ uri: await startServer(test), cache: new InMemoryCache() });
  let save;
  renderToString(
    createElement(() => {
      [save] = useMutation(gql(MUTATION), { client, ...options });
    }),
  );
  return async (outcome) => resultFromReply(await save({ variables: { outcome } }));
}

it("Apollo's useMutation with onError gives an Ok of the data", async (test) => {
  const save = await mutationOf(test, { onError() {} });
  assert.deepEqual(await save('saved'), ok({ save: 1 }));
});

for (const [outcome, message] of Object.entries({
  refused: /locked/,
  invalid: /locked/,
  down: /500/,
  dropped: /fetch failed/,
})) {
  it(`Apollo's useMutation with onError gives an Err of its one error when ${outcome}`, async (test) => {
    const save = await mutationOf(test, { onError() {} });
    const [error, ...others] = (await save(outcome)).unwrapErr();
    assert.deepEqual([error instanceof ApolloError, others], [true, []]);
    assert.match(error.message, message);
  });
}

it("Apollo's useMutation with errorPolicy 'all' gives an Err of the server's list", async (test) => {
  const save = await mutationOf(test, { errorPolicy: 'all' });
  assert.deepEqual((await save('refused')).unwrapErr(), errors);
});

it("Shopify's client gives an Err of its one error, with or without data", async (test) => {
  const client = createGraphQLClient({ url: await startServer(test), headers: {} });
  const save = async (outcome) =>
    resultFromReply(await client.request(MUTATION, { variables: { outcome } })).mapErr((list) =>
      list.map((error) => error.graphQLErrors ?? error.networkStatusCode ?? error.message),
    );
  assert.deepEqual(await save('saved'), ok({ save: 1 }));
  assert.deepEqual((await save('refused')).unwrapErr(), [errors]);
  assert.deepEqual((await save('invalid')).unwrapErr(), [errors]);
  assert.deepEqual((await save('down')).unwrapErr(), [500]);
  assert.match((await save('dropped')).unwrapErr()[0], /fetch failed/);
});
