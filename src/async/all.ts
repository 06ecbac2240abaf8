import { open } from '../support/collection.js';

/** An Option or a Result. */
interface Outcome {
  readonly kind: string;
  readonly value?: unknown;
}

/**
 * Waits for a collection of outcomes, and has `check` look at each. Gives `halt` of the first None
 * or Err, or else `wrap` of their values in the shape of the collection.
 */
export async function combine<O extends Outcome>(
  outcomes: unknown,
  method: string,
  check: (item: unknown) => O,
  wrap: (values: object) => O,
  halt: (stop: O) => O,
): Promise<O> {
  const [items, close] = open(outcomes, method);
  const settled = await awaitAll(items);
  let stop: O | undefined;
  // One walk, in place: a second walk into a new array would cost as much as the waiting.
  for (let index = 0; index < settled.length; index++) {
    const outcome = check(settled[index]);
    if (stop) continue;
    if (outcome.kind === 'some' || outcome.kind === 'ok') settled[index] = outcome.value;
    else stop = outcome;
  }
  return stop ? halt(stop) : wrap(close(settled));
}

/** In Node 20, `Promise.all` throws a RangeError at twice as many items. */
const MOST = 2 ** 20;

/** As `Promise.all`, for any number of items. */
function awaitAll(items: Iterable<unknown>): Promise<unknown[]> {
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
