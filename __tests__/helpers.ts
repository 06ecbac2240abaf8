import { jest } from '@jest/globals';

/** Values that are easily taken for absent. */
export const FALSY = [0, -0, '', false, NaN, 0n];

/** A callback that must not run. */
export function forbidden() {
  throw new Error('This callback must not be called');
}

export const throwing = (error) => () => {
  throw error;
};

/** What `fn` throws. */
export function thrownBy(fn) {
  try {
    fn();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** A one-shot iterable that records how far it was read, and whether it was closed. */
export function tracked(...items) {
  const log = { read: 0, closed: false };
  function* read() {
    try {
      for (const item of items) {
        log.read++;
        yield item;
      }
    } finally {
      log.closed = true;
    }
  }
  return [read(), log];
}

/** The main entry loaded afresh, as a second copy of the package would be. */
export async function secondCopy() {
  let copy;
  await jest.isolateModulesAsync(async () => {
    copy = await import('mayhap');
  });
  return copy;
}
