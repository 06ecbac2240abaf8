import { err, none, ok, some } from 'mayhap';
import { matchers } from 'mayhap/matchers';

expect.extend(matchers);

it('matches one call of a mock among calls with other values', () => {
  const mock = (globalThis.vi ?? import.meta.jest).fn();
  for (const value of ['x', null, ok(1), some(1)]) mock(value);
  expect(mock).toHaveBeenCalledWith(expect.toBeSome(1));
  expect(mock).toHaveBeenCalledWith(expect.toBeOk());
  expect(mock).not.toHaveBeenCalledWith(expect.toBeSome(2));
  expect(mock).not.toHaveBeenCalledWith(expect.toBeNone());
});

it('is turned round by expect.not', () => {
  expect(['x', none(), some(2), err(1)]).toEqual(new Array(4).fill(expect.not.toBeSome(1)));
  expect(some(1)).not.toEqual(expect.not.toBeSome(1));
});

it('still refuses a promise in a direct assertion', () => {
  const promise = Promise.resolve(some(1));
  expect(() => expect(promise).toBeSome()).toThrow('got a promise. Await a promise');
  expect(() => expect(promise).not.toBeSome()).toThrow('got a promise. Await a promise');
  expect(() => expect(promise).not.toBeOk()).toThrow('got a promise. Await a promise');
});
