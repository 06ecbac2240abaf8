import { AsyncOption, AsyncResult, lazy, none, some } from 'mayhap';
import { awaitAll } from '../../src/async/await-all.js';

describe.each([
  ['AsyncOption', AsyncOption],
  ['AsyncResult', AsyncResult],
])('%s.all', (_name, { all }) => {
  it('rejects with the throw of an iterable, also after an item that has failed', async () => {
    function* items() {
      yield Promise.reject('item');
      throw 'iterable';
    }
    await expect(all(items())).rejects.toBe('iterable');
  });
});

it('gives the shared None for a lazy one, and computes none after it', async () => {
  const later = lazy(() => some(1));
  const all = await AsyncOption.all([lazy(none), later]);
  expect([all === none(), later.isResolved]).toStrictEqual([true, false]);
});

describe('a list too long for one Promise.all', () => {
  it.each([3, 4, 7, 20])('keeps the order of %i items, and holds arrays whole', async (length) => {
    const values = Array.from({ length }, (_, n) => [n]);
    const items = values.map((value, n) => (n % 2 ? value : Promise.resolve(value)));
    expect(await awaitAll(items, 3)).toStrictEqual(values);
  });

  it('rejects while an earlier part still waits', async () => {
    const items = [new Promise(() => {}), 1, 2, Promise.reject('late')];
    await expect(awaitAll(items, 2)).rejects.toBe('late');
  });
});
