// What pino logs of our values, with and without `toPlain`.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import Fastify from 'fastify';
import { AsyncOption, err, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import pino from 'pino';
import { into, serve } from './servers.mjs';

/** Each puts on a request what `toPlain` cannot read. */
const HAZARDS = {
  'an async chain': [(req) => (req.session = AsyncOption.from(some('ada'))), /await it first/],
  'a cache with an async chain': [
    (req) => (req.cache = new Map([['ada', AsyncOption.from(some(1))]])),
    /await it first/,
  ],
  'a getter that throws': [
    (req) =>
      Object.defineProperty(req, 'token', { enumerable: true, get: () => assert.fail('no token') }),
    /no token/,
  ],
};

const USER = some({ name: 'ada', password: some('secret') });
const OPTIONS = { serializers: pino.stdSerializers, redact: ['user.password'] };

const SERVERS = {
  Node(test, lines, handle) {
    const log = pino(OPTIONS, into(lines));
    return serve(test, (req, res) => res.end(handle(req, log)));
  },
  Fastify(test, lines, handle) {
    const logger = { redact: OPTIONS.redact, stream: into(lines) };
    const app = Fastify({ forceCloseConnections: true, logger });
    test.after(() => app.close());
    return app
      .get('/:page', async (req) => handle(req, req.log))
      .listen({ host: '127.0.0.1', port: 0 });
  },
};

for (const [name, start] of Object.entries(SERVERS)) {
  for (const [hazard, [addTo, refusal]] of Object.entries(HAZARDS)) {
    it(`a ${name} server whose request holds ${hazard} logs and lives`, async (test) => {
      const [lines, requests] = [[], []];
      const url = await start(test, lines, (req, log) => {
        addTo(req);
        requests.push(req);
        log.info({ req, user: toPlain(USER) });
        return 'done';
      });
      for (const path of ['/a', '/b']) assert.equal(await (await fetch(url + path)).text(), 'done');

      const user = { name: 'ada', password: '[Redacted]' };
      assert.deepEqual(
        lines.filter((line) => line.user).map((line) => [line.req.url, line.user]),
        [
          ['/a', user],
          ['/b', user],
        ],
      );
      assert.throws(() => toPlain({ req: requests[0], user: USER }), refusal);
    });
  }
}

for (const [call, end, logsCause] of [
  ['unwrap()', (result) => result.unwrap(), true],
  ['expect with a text', (result) => result.expect('why'), true],
  ['expect with an Error of its own', (result) => result.expect(() => new Error('why')), false],
]) {
  it(`${call} in a Fastify handler sends nothing of an Err to the client`, async () => {
    const lines = [];
    const app = Fastify({ logger: { stream: into(lines) } });
    app.get('/', async () => end(err(new Error('no row for hunter2'))));
    const { statusCode, body } = await app.inject('/');
    assert.deepEqual([statusCode, body.includes('hunter2')], [500, false]);
    // pino follows `cause`, which holds the error of the Err.
    assert.equal(JSON.stringify(lines.find((line) => line.err)).includes('hunter2'), logsCause);
  });
}

it("pino's redact misses the payload of an Option, and finds it after toPlain", () => {
  const lines = [];
  const log = pino(
    { redact: ['user.password'] },
    { write: (line) => lines.push(JSON.parse(line).user) },
  );
  const user = some({ password: 'secret' });
  log.info({ user });
  log.info(toPlain({ user }));
  assert.deepEqual(lines, [{ password: 'secret' }, { password: '[Redacted]' }]);
});

/** What pino writes for `record`. */
function logged(options, record) {
  let line;
  pino(options, { write: (text) => (line = JSON.parse(text)) }).info(record);
  return line;
}

it("pino's redact finds a payload in the cause of an Error after toPlain", () => {
  const serializers = { err: pino.stdSerializers.errWithCause };
  const options = { serializers, redact: ['err.cause.login.password'] };
  // pino logs only a cause that has a message.
  const cause = { message: 'refused', login: some({ password: 'secret' }) };
  const record = { err: new Error('x', { cause }) };
  assert.equal(logged(options, record).err.cause.login.password, 'secret');
  assert.equal(logged(options, toPlain(record)).err.cause.login.password, '[Redacted]');
});

it("pino's redact misses a payload in an object with a toJSON, and finds it among its fields", () => {
  class Account {
    login = some({ password: 'secret' });
    toJSON() {
      return { ...this };
    }
  }
  const passwordOf = (account) =>
    logged({ redact: ['account.login.password'] }, toPlain({ account })).account.login.password;
  assert.equal(passwordOf(new Account()), 'secret');
  assert.equal(passwordOf({ ...new Account() }), '[Redacted]');
});
