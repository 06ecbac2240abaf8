import { AsyncOption, AsyncResult, err, none, ok, Option, Result, some } from 'mayhap';
import { STEPS } from '../../src/eslint/support/steps.js';

const CLASSES = {
  Option: [Option, some(1), none()],
  Result: [Result, ok(1), err(1)],
  AsyncOption: [AsyncOption, AsyncOption.from(none())],
  AsyncResult: [AsyncResult, AsyncResult.ok()],
};

/** The names of `object` and of its prototypes, but for those that the language gives to each. */
function namesOf(object) {
  if (object === Object.prototype || object === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(object);
  return [...own, ...namesOf(Object.getPrototypeOf(object))].filter(
    (name) => !['constructor', 'prototype', 'name', 'length'].includes(name),
  );
}

it.each(Object.entries(CLASSES))(
  'has one row in src/eslint/support/steps.ts for each member of %s, and no other',
  (owner, objects) => {
    const rows = STEPS.filter((step) => step.owner === owner).map(({ name }) => name);
    expect(rows.sort()).toStrictEqual([...new Set(objects.flatMap(namesOf))].sort());
  },
);

const isStatic = ({ owner, name }) => Object.hasOwn(CLASSES[owner][0], name);
const labels = (steps) => steps.map(({ owner, name }) => `${owner}.${name}`);

it('says that the static members have no payload to handle, and that the others have', () => {
  expect(labels(STEPS.filter(({ payload }) => payload === '-'))).toStrictEqual(
    labels(STEPS.filter(isStatic)),
  );
});

it('says that a static member has no error to handle, but may make one', () => {
  expect(new Set(STEPS.filter(isStatic).map(({ error }) => error))).toStrictEqual(
    new Set(['-', 'makes']),
  );
});

it('says of a member that only Options have that there is no error, unless it makes or watches one', () => {
  const isShared = ({ name }) =>
    STEPS.some((step) => step.name === name && step.family === 'Result');
  const withError = STEPS.filter((step) => !isShared(step) && step.error !== '-');
  expect(new Set(withError.map(({ name }) => name))).toStrictEqual(
    new Set(['okOr', 'okOrElse', 'tapNone', 'isSome', 'isNone']),
  );
});

it('says that a member hands the error on only where it does', async () => {
  const passing = STEPS.filter(({ family, error }) => family === 'Result' && error === 'passes');
  for (const { owner, name } of passing) {
    const failed = owner === 'Result' ? err('late') : AsyncResult.err('late');
    expect([owner, name, await failed[name](() => ok())]).toStrictEqual([owner, name, err('late')]);
  }
  expect(labels(passing)).toContain('Result.flatten');
});
