/** In Node 20, `Promise.all` throws a RangeError for 2 ** 21 items, so longer lists are split. */
const MOST = 2 ** 20;

/** As `Promise.all`, for any number of items: each call of it gets `most` or fewer. */
export function awaitAll(items: Iterable<unknown>, most: number = MOST): Promise<unknown[]> {
  const list: unknown[] = Array.isArray(items) ? items : drain(items);
  if (list.length <= most) return Promise.all(list);
  const half = list.length >>> 1;
  const halves = [awaitAll(list.slice(0, half), most), awaitAll(list.slice(half), most)] as const;
  return Promise.all(halves).then(([first, second]) => first.concat(second));
}

/**
 * Reads `items` into an array. If that throws, the error joins them as a rejection. Otherwise nothing
 * would handle a rejection of the promises that were read before it.
 */
function drain(items: Iterable<unknown>): unknown[] {
  const list = [];
  try {
    for (const item of items) list.push(item);
  } catch (error) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it is
    list.unshift(Promise.reject(error));
  }
  return list;
}
