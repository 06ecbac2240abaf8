import { AsyncOption, AsyncResult, err, none, ok, some } from 'mayhap';

describe.each([
  [AsyncOption, some(1), none()],
  [AsyncResult, ok(1), err('denied')],
])('%p', (Chain, found, stop) => {
  const read = (binding) =>
    Chain.gen(async function* () {
      const value = yield* binding;
      return Chain === AsyncResult ? ok(value) : value;
    });

  it.each([[found], [stop]])('binds %s in any number of blocks', async (outcome) => {
    const binding = Chain.from(outcome).bind();
    const outcomes = await Promise.all([read(binding), read(binding)]);
    expect([...outcomes, await read(binding)]).toStrictEqual([outcome, outcome, outcome]);
  });

  it('awaits a promise in its value, as the sync bind() does in an async block', async () => {
    const wrap = Chain === AsyncResult ? ok : some;
    const addOne = (source) =>
      Chain.gen(async function* () {
        const sum = 1 + (yield* source.bind());
        return Chain === AsyncResult ? ok(sum) : sum;
      });
    for (const from of [Chain.from, (outcome) => outcome]) {
      for (const value of [Promise.resolve(1), { then: (resolve) => resolve(1) }]) {
        expect(await addOne(from(wrap(value)))).toStrictEqual(wrap(2));
      }
      await expect(addOne(from(wrap(Promise.reject('down'))))).rejects.toBe('down');
    }
  });

  it('gives a new iterator each time under the name that Babel uses, where there is no symbol', async () => {
    const chain = Chain.from(found);
    const { Symbol: real } = globalThis;
    globalThis.Symbol = { iterator: real.iterator };
    const binding = chain.bind();
    globalThis.Symbol = real;
    const steps = [1, 2].map(() => binding['@@asyncIterator']().next());
    expect(await Promise.all(steps)).toMatchObject(Array(2).fill({ done: true, value: 1 }));
  });

  it('gives a bind() that is a generator, as its type says', async () => {
    expect(await Chain.from(found).bind().next()).toEqual({ done: true, value: 1 });
    expect(await Chain.from(stop).bind().return(2)).toEqual({ done: true, value: 2 });
  });

  it('gives its outcome once to a host that iterates over it', async () => {
    const seen = [];
    for (const outcome of [found, stop]) for await (const x of Chain.from(outcome)) seen.push(x);
    expect(seen).toStrictEqual([found, stop]);
  });

  it('passes a rejection into the block', async () => {
    await expect(read(Chain.from(Promise.reject('down')).bind())).rejects.toBe('down');
  });
});
