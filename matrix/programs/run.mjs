// Runs a program against one build of the package, and writes down all that can be seen of it.
import { setImmediate } from 'node:timers/promises';

const ENTRIES = ['', '/nullable', '/number', '/union', '/interop'];

/** The exports of all the run-time entries. `pathOf` gives what to import for an entry. */
export async function load(pathOf) {
  return Object.assign({}, ...(await Promise.all(ENTRIES.map((entry) => import(pathOf(entry))))));
}

/** The names by which a form refers to each export, static and method: `$Option.map`, `some`. */
export function namesIn(api) {
  const keysOf = (object) =>
    object && object !== Object.prototype && object !== Function.prototype
      ? [...Object.getOwnPropertyNames(object), ...keysOf(Object.getPrototypeOf(object))]
      : [];
  const members = (prefix, object) =>
    keysOf(object)
      .filter((key) => !['length', 'name', 'prototype', 'constructor'].includes(key))
      .map((key) => `${prefix}.${key}`);
  const classes = Object.keys(api).filter((name) => /^(?:Async)?(?:Option|Result)$/.test(name));
  return [
    ...Object.keys(api),
    ...classes.flatMap((name) => members(name, api[name])),
    ...classes.flatMap((name) => members(`$${name}`, api[name].prototype)),
  ];
}

/** A lazy Option that is still not computed after `trace` has asked for it has thrown. */
const isSuccess = (value) => value?.isResolved !== false && !['none', 'err'].includes(value?.kind);

const isThenable = (value) => typeof value?.then === 'function';

/** Shows a value as it is now. It neither waits for a promise nor computes a lazy Option. */
function show(value, inner = show) {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (isThenable(value)) return `a ${value[Symbol.toStringTag] ?? 'thenable'}`;
  if (value.isResolved === false) return 'a lazy Option';
  if (value instanceof Error) return { [value.constructor.name]: inner(value.cause) };
  const fields = Object.entries(value).map(([key, field]) => [key, inner(field)]);
  return { [value.constructor.name]: Object.fromEntries(fields) };
}

/** The names that a program has beside those of the package. They `record` what is done with them. */
export const helpersFor = (record) => ({
  x: 1,
  log: (value) => (record('log', value), value),
  spy:
    (place, callback) =>
    (...args) => (record(`callback at ${place}`, ...args), callback(...args)),
  boom() {
    throw new RangeError();
  },
  promise: (value) => Promise.resolve(value),
  rejected: () => Promise.reject(new URIError()),
  thenable: (value) => ({ then: (resolve) => void resolve(value) }),
  schema: (validate) => ({ '~standard': { validate } }),
  *each(...items) {
    try {
      for (const item of items) yield (record('read', item), item);
    } finally {
      record('closed');
    }
  },
});

/**
 * Gives the `events` of a program, in order: each call of a callback, and the value of `source` or
 * its error. It `hasSucceeded` if it ends in something that is no None, no Err and no error.
 */
export async function trace(api, source) {
  const events = [];
  const record = (event, ...values) => events.push([event, ...values.map((value) => show(value))]);
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', (error) => {
    record('nobody handled', error);
  });

  // Waits for each promise in the value and computes each lazy Option, however deep they lie.
  const open = [];
  const showAll = (value) => {
    if (isThenable(value)) open.push(async () => [await value]);
    else if (value?.isResolved === false) open.push(() => [value.value]);
    return show(value, showAll);
  };
  const scope = { ...api, ...helpersFor(record) };
  const code = source.replace(/\bfn\(/g, (_text, place) => `spy(${place}, (x) => `);
  const main = new Function(...Object.keys(scope), `'use strict'; return [${code}];`);
  let returned;
  open.push(() => (returned = main(...Object.values(scope))));
  for (const next of open) {
    const outcome = Promise.allSettled([(async () => next())()]);
    record('returned');
    await setImmediate(); // lets every chain come to its end
    events.push(showAll((await outcome)[0]));
  }
  const hasSucceeded = await Promise.resolve(returned?.[0]).then(isSuccess, () => false);
  return { events, hasSucceeded: hasSucceeded && returned !== undefined };
}
