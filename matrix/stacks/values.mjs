// One of each kind of value that we make, for the tests of this folder to go through.
import { AsyncOption, AsyncResult, err, lazy, ok, some } from 'mayhap';
import { taggedUnion } from 'mayhap/union';

export const Load = taggedUnion({ idle: [], done: [Object] }, 'Load');

/** Each kind of value that holds a payload: its name, how to make one, and how to open it. */
export const HOLDERS = [
  ['Some', some, (option) => option.unwrap()],
  ['a lazy Option', (value) => lazy(() => some(value)), (option) => option.unwrap()],
  ['Ok', ok, (result) => result.unwrap()],
  ['Err', err, (result) => result.unwrapErr()],
  ['a union', Load.done, (load) => load.match({ done: (value) => value, idle: () => null })],
];

/** Each kind of async chain: its name, and how to make one. */
export const CHAINS = [
  ['AsyncOption', (value) => AsyncOption.from(some(value))],
  ['AsyncResult', (value) => AsyncResult.from(ok(value))],
];
