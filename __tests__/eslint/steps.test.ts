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
