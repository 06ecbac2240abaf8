// What React's own serializer makes of a server action's arguments and result.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { AsyncOption, lazy, none, ok, some } from 'mayhap';
import { resultFrom, toPlain } from 'mayhap/interop';
import { createFromReadableStream, encodeReply } from 'react-server-dom-webpack/client.edge';
import { decodeReply, renderToReadableStream } from 'react-server-dom-webpack/server.edge';
import { CHAINS, Load } from './values.mjs';

const toClient = async (value) =>
  createFromReadableStream(renderToReadableStream(value, {}, { onError: String }), {
    serverConsumerManifest: { moduleMap: {}, moduleLoading: null },
  });
const toServer = async (value) => (await decodeReply(await encodeReply([value]), {}))[0];

it('turns a returned Option into an array, without a warning', async ({ mock }) => {
  const warn = mock.method(console, 'error');
  const returned = [some('Ada'), none(), lazy(() => some(1))].map(async (option) => option);
  assert.deepEqual(await Promise.all(returned.map(toClient)), [['Ada'], [], [1]]);
  assert.equal(warn.mock.callCount(), 0);
});

for (const send of [toClient, toServer]) {
  it(`${send.name} turns an Option in a field into its bare value, and warns`, async ({ mock }) => {
    const warn = mock.method(console, 'error', () => {});
    assert.deepEqual(await send({ name: some('Ada'), age: none() }), { name: 'Ada', age: null });
    assert.match(warn.mock.calls[0].arguments[0], /Only plain objects/);
  });

  it(`${send.name} refuses a Result and a union`, async () => {
    await assert.rejects(send(ok(1)), /plain objects/);
    await assert.rejects(send(Load.idle()), /plain objects/);
  });

  it(`${send.name} carries what has been through toPlain, and does not warn`, async ({ mock }) => {
    const warn = mock.method(console, 'error');
    const reply = { name: some('Ada'), ages: new Map([['ada', none()]]) };
    assert.deepEqual(await send(toPlain(reply)), { name: 'Ada', ages: new Map([['ada', null]]) });
    assert.equal(await send(toPlain(some('Ada'))), 'Ada');
    assert.deepEqual(resultFrom(await send(toPlain(ok(some(1))))), ok(1));
    assert.equal(warn.mock.callCount(), 0);
    for (const [, wrap] of CHAINS) assert.equal(await send(wrap(1).unwrapOr(null)), 1);
  });
}

it('turns a chain in a prop into a promise of an array', async () => {
  const { user } = await toClient({ user: AsyncOption.from(some('Ada')) });
  assert.deepEqual(await user, ['Ada']);
});
