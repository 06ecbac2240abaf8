/** In Node 20, `Promise.all` throws a RangeError at twice as many items. */
const MOST = 2 ** 20;

/** As `Promise.all`, for any number of items. */
export function awaitAll(items: Iterable<unknown>): Promise<unknown[]> {
  const list: unknown[] = Array.isArray(items) ? items : drain(items);
  if (list.length <= MOST) return Promise.all(list);
  const half = list.length >>> 1;
  return Promise.all([awaitAll(list.slice(0, half)), awaitAll(list.slice(half))]).then(
    ([first, second]) => first.concat(second),
  );
}

/** A throw joins the items as a rejection, so that those read before it are still waited for. */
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
