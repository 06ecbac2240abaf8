export function chain(x) {
  if (x == null) return 0;
  const n = x * 2;
  return n > 100 && n % 3 ? n + 1 : 0;
}
export const nested = (user) => user?.address?.zip ?? 0;
export const store = { wrap: (x) => x, read: (x) => x ?? 0 };
export const all = {
  wrap: (x) => x,
  all(items) {
    const values = new Array(items.length);
    for (let index = 0; index < items.length; index++) {
      if ((values[index] = items[index]) == null) return [];
    }
    return values;
  },
};
export const gen = { wrap: (x) => x, add: (a, b) => (a == null || b == null ? 0 : a + b) };

const step = async (n) => (n % 3 ? n + 1 : undefined);
export const promised = {
  wrap: (x) => x,
  async chain(promise) {
    const x = await promise;
    return x == null ? 0 : ((await step(x * 2)) ?? 0);
  },
};

export { gen as resultGen, promised as resultPromised };
