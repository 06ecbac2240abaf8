// Calls that would give a wrong answer in silence, if they were not refused or read whole.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { AsyncOption, AsyncResult, err, lazy, none, ok, Option, Result, some } from 'mayhap';
import { forbidden, secondCopy, thrownBy } from '../helpers.js';

describe.each([
  ['Option', Option],
  ['Result', Result],
])('%s.try', (name, owner) => {
  it.each([
    ['a promise', async () => 1],
    ['a chain', () => AsyncResult.ok(1)],
    ['a query builder, which it does not start', () => ({ then: forbidden, catch: forbidden })],
  ])('throws for %s', (_name, fn) => {
    expect(thrownBy(() => owner.try(fn, forbidden))).toStrictEqual(
      new TypeError(
        `${name}.try() expected a plain value but got a promise. Use Async${name}.try.`,
      ),
    );
  });

  it('leaves no rejection unhandled', async () => {
    const promise = Promise.reject(new Error('offline'));
    const handlers = [];
    promise.then = (...args) => (
      handlers.push(args[1]),
      Promise.prototype.then.apply(promise, args)
    );
    expect(() => owner.try(() => promise)).toThrow(TypeError);
    await nextTurn();
    expect(handlers).toStrictEqual([expect.any(Function)]);
  });
});

describe.each([
  [some(9), 'a Some', 'Some(9)'],
  [none(), 'None', 'None'],
  [lazy(() => some(9)), 'a Some', 'Some(9)'],
  [ok(9), 'an Ok', 'Ok(9)'],
  [err(9), 'an Err', 'Err(9)'],
])('%s', (value, kind, text) => {
  it('is no number', () => {
    for (const use of [() => value < some(10), () => value * 2, () => Number(value)]) {
      expect(thrownBy(use)).toStrictEqual(
        new TypeError(`Number() expected a number but got ${kind}. Use unwrapOr.`),
      );
    }
  });

  it('is still text, and still its own valueOf for the libraries that compare', () => {
    expect([String(value), `${value}`, '' + value]).toStrictEqual([text, text, text]);
    expect(value.valueOf()).toBe(value);
  });
});

describe.each([
  ['Option.all', Option.all, some, none(), none()],
  ['AsyncOption.all', AsyncOption.all, some, none(), none()],
  ['Result.all', Result.all, ok, err('blank'), err('blank')],
  ['AsyncResult.all', AsyncResult.all, ok, err('blank'), err('blank')],
  ['Result.accumulate', Result.accumulate, ok, err('blank'), err(['blank'])],
  ['AsyncResult.accumulate', AsyncResult.accumulate, ok, err('blank'), err(['blank'])],
])('%s of an instance', (_name, all, wrap, failure, outcome) => {
  class Base {
    #name;
    id = wrap(0);
    constructor(name) {
      this.#name = name;
    }
    get name() {
      return this.#name;
    }
    get city() {
      return forbidden();
    }
    set note(_text) {}
    submit() {}
  }
  class Form extends Base {
    get city() {
      return wrap('Oslo');
    }
  }

  it('reads its fields, and the getters of its class and of the base class', async () => {
    expect(await all(new Form(wrap('Ada')))).toStrictEqual(
      wrap({ id: 0, city: 'Oslo', name: 'Ada' }),
    );
    expect(await all(new Form(failure))).toStrictEqual(outcome);
  });

  it('reads a getter of its own that is not enumerable', async () => {
    const form = Object.defineProperty(new Form(wrap('Ada')), 'age', { get: () => failure });
    expect(await all(form)).toStrictEqual(outcome);
  });
});

it('leaves instanceof alone until the first call of lazy', async () => {
  const { lazy, None, Some, some } = await secondCopy();
  const isChanged = () => [Some, None].map((variant) => Object.hasOwn(variant, Symbol.hasInstance));
  expect(isChanged()).toStrictEqual([false, false]);
  expect(lazy(() => some(1)) instanceof Some).toBe(true);
  expect(isChanged()).toStrictEqual([true, true]);
});
