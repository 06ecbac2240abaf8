// Gives secrets to each function of the library, in each place, and reads what it throws.
import fc from 'fast-check';
import * as main from 'mayhap';
import * as interop from 'mayhap/interop';
import * as nullable from 'mayhap/nullable';
import * as number from 'mayhap/number';
import { Any, taggedUnion } from 'mayhap/union';
import { thrownBy } from '../helpers.js';

const { AsyncOption, AsyncResult, err, none, ok, Option, Result, some } = main;

/** The forms in which a secret arrives. Its digits show it in a number too. */
const FORMS = [
  (secret) => `key-${secret}`,
  Number,
  BigInt,
  Symbol,
  (secret) => [secret],
  (secret) => ({ password: secret, [secret]: secret }),
  (secret) => ({
    kind: secret,
    constructor: { name: secret },
    concurrency: secret,
    decimal: secret,
  }),
  (secret) => ({ toString: () => secret, toJSON: () => secret, [Symbol.toStringTag]: secret }),
  (secret) => ({ '~standard': { validate: () => secret } }),
  (secret) => new Error(secret),
  (secret) => new URL(`https://example.com/${secret}`),
  (secret) => Buffer.from(secret),
  some,
  ok,
  err,
];

/** The ways to hand a value over. */
const CARRIERS = [
  (value) => value,
  (value) => () => value,
  (value) => async () => value,
  (value) => [value],
  (value) => ({ field: value }),
  (value) => Promise.resolve(value),
  (value) =>
    function* () {
      yield value;
    },
  (value) =>
    function* () {
      return yield* err(value).bind();
    },
];

function namesOf(owner) {
  if (!owner || owner === Object.prototype || owner === Function.prototype) return [];
  return [...Object.getOwnPropertyNames(owner), ...namesOf(Object.getPrototypeOf(owner))];
}

const Login = taggedUnion({ user: [Date], guest: [Any] }, 'Login');

/** What has the functions, given the value that it holds. */
const OWNERS = {
  ...Object.fromEntries(
    Object.entries({
      main,
      interop,
      nullable,
      number,
      Option,
      Result,
      AsyncOption,
      AsyncResult,
      Login,
    }).map(([name, owner]) => [name, () => owner]),
  ),
  some,
  ok,
  err,
  none: () => none(),
  'a lazy Option': (value) => main.lazy(() => value),
  'an async Some': (value) => AsyncOption.from(some(value)),
  'an async None': () => AsyncOption.from(none()),
  'an async Ok': AsyncResult.ok,
  'an async Err': AsyncResult.err,
};

// `expect` throws what its caller has written, and the other two are data.
const isCalled = (name) => !['expect', 'constructor', 'value', 'kind'].includes(name);

async function messageOf(call) {
  try {
    await call();
  } catch (error) {
    return String(error);
  }
}

const secrets = fc.integer({ min: 10_000_000, max: 99_999_999 }).map(String);

it.each(Object.keys(OWNERS))('puts no secret into a message of %s', async (name) => {
  const sample = OWNERS[name](1);
  const methods = namesOf(sample).filter(
    (key) => isCalled(key) && typeof sample[key] === 'function',
  );
  let thrown = 0;
  await fc.assert(
    fc.asyncProperty(secrets, async (secret) => {
      const leaks = [];
      for (const method of methods) {
        for (const value of FORMS.map((form) => form(secret))) {
          const carried = CARRIERS.map((carry) => carry(value));
          const calls = carried.flatMap((each) => [
            [each],
            [[1], each],
            [[1], ok, each],
            [each, each],
          ]);
          for (const args of calls) {
            // An array has a method `some`, so `match` would run that, and the error would be the array's.
            if (method === 'match' && Array.isArray(args[0])) continue;
            const message = await messageOf(() => OWNERS[name](value)[method](...args));
            if (message) thrown++;
            if (message?.includes(secret)) leaks.push(`${method}: ${message}`);
          }
        }
      }
      expect([...new Set(leaks)]).toStrictEqual([]);
    }),
    { seed: 2026, numRuns: 1, endOnFailure: true },
  );
  expect(thrown).toBeGreaterThan(0);
});

it('does not turn the payload of unwrap into text, and keeps only an error as the cause', () => {
  let reads = 0;
  const payload = new Proxy({}, { get: () => void reads++ });
  const causes = [() => err(payload).unwrap(), () => ok(payload).unwrapErr()].map(
    (call) => thrownBy(call).cause === payload,
  );
  expect([causes, reads]).toStrictEqual([[true, false], 0]);
});
