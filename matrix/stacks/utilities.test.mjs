import assert from 'node:assert/strict';
import { it } from 'node:test';
import _ from 'lodash';
import { err, lazy, none, ok, Some, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import pino from 'pino';
import { match, P } from 'ts-pattern';
import { CHAINS, HOLDERS, Load } from './values.mjs';

for (const [name, wrap, open] of HOLDERS) {
  it(`lodash copies and compares ${name}`, () => {
    const value = wrap({ n: 1 });
    const [copy] = _.cloneDeep([value]);
    assert.deepEqual([copy.kind, open(copy)], [value.kind, { n: 1 }]);
    assert.notEqual(open(copy), open(value));
    assert.deepEqual([_.isEqual(copy, value), _.isEqual(copy, wrap({ n: 2 }))], [true, false]);
  });
}

it('lodash copies None, and compares a lazy Option with a plain one', () => {
  assert.deepEqual(
    _.cloneDeep([none(), lazy(none)]).map((option) => option.kind),
    ['none', 'none'],
  );
  assert.ok(
    _.isEqual(
      lazy(() => some(1)),
      some(1),
    ) && !_.isEqual(none(), {}),
  );
});

for (const [name, wrap] of CHAINS) {
  it(`lodash leaves ${name} as it is`, () => {
    const chains = [wrap(1), wrap(1)];
    assert.equal(_.cloneDeep(chains)[0], chains[0]);
    assert.ok(!_.isEqual(...chains));
  });
}

it('ts-pattern matches each variant', () => {
  const read = (value) =>
    match(value)
      .with({ kind: 'some', value: P.select(P.number) }, (n) => `some ${n}`)
      .with(P.instanceOf(Some), () => 'another some')
      .with({ kind: 'ok', value: { kind: 'none' } }, () => 'ok none')
      .with({ kind: 'err', error: P.select() }, (why) => `err ${why}`)
      .with({ kind: 'done', values: [{ n: P.select() }] }, (n) => `done ${n}`)
      .with({ kind: 'none' }, () => 'none')
      .exhaustive();
  const values = [
    some(1),
    lazy(() => some('a')),
    ok(none()),
    err(2),
    Load.done({ n: 3 }),
    lazy(none),
  ];
  assert.deepEqual(values.map(read), [
    'some 1',
    'another some',
    'ok none',
    'err 2',
    'done 3',
    'none',
  ]);
});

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

it('pino logs the Error of an Err as {} in a field, and whole where the Result is the record', () => {
  const options = { serializers: { error: pino.stdSerializers.err } };
  const result = err(new Error('down'));
  assert.deepEqual(logged(options, toPlain({ result })).result.error, {});
  assert.equal(logged(options, toPlain(result)).error.stack, result.error.stack);
  assert.equal(logged(options, toPlain(err('late'))).error, 'late');
});
