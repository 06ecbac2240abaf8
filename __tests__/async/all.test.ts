import { AsyncOption, AsyncResult, lazy, none, ok, some } from 'mayhap';

describe.each([
  ['AsyncOption', AsyncOption, some],
  ['AsyncResult', AsyncResult, ok],
])('%s.all', (_name, { all }, wrap) => {
  it('keeps the order of more items than one Promise.all is given', async () => {
    const values = await all(Array.from({ length: 2 ** 20 + 1 }, (_, n) => wrap(n))).unwrap();
    expect([values.length, values.every((value, n) => value === n)]).toEqual([2 ** 20 + 1, true]);
  });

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
