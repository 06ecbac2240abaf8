// What the names in a recipe stand for. Each input has a type, and a function that makes its values
// with one library's constructors. In a type, `T` is the payload of a Some, `V` the value of an Ok, and
// `E` an error.
import { throwing } from '../../helpers.js';

export const FAILURE = new Error('the failure');

export const boom = throwing(FAILURE);

/** Waits for turns of the event loop, which keep their order as timers may not. */
export async function turns(count) {
  for (; count > 0; count--) await new Promise(setImmediate);
}

export const input = (type, values) => ({ type, values });

export const giving = ({ type, values }) =>
  input(`(...values: unknown[]) => ${type}`, (make) => values(make).map((value) => () => value));

export const promised = ({ type, values }) =>
  input(`Promise<${type}>`, (make) => values(make).map((value) => Promise.resolve(value)));

/** An async callback, which ends a turn after it starts. */
export const slowly = ({ type, values }) =>
  input(`(...values: unknown[]) => Promise<${type}>`, (make) =>
    values(make).map((value) => () => turns(1).then(() => value)),
  );

/** Adds values to an input, with no change to its type. */
export const plus = ({ type, values }, ...more) =>
  input(type, (make) => [...values(make), ...more]);

/** For a recipe that is given a value of the other library. */
export const foreign = (type, { values }) => input(type, (_make, theirs) => values(theirs));

// An object is made anew for each use, so two inputs are equal without being the same.
const payloads = () => [2, 0, NaN, { id: 1 }];
const objects = () => [{ a: 0, b: null, c: NaN }];
const errors = () => [FAILURE, 'refused', { code: 404 }, 0];

export const present = input('T', payloads);
export const nullable = input('V', () => [...payloads(), '', null, undefined]);
const optionsOf = (values) =>
  input('Option<T>', ({ some, none }) => [...values().map(some), none()]);
export const options = optionsOf(payloads);
/** For a row whose difference on `NaN` is pinned in `differences.ts`. */
export const optionsButNaN = optionsOf(() => payloads().filter((value) => !Number.isNaN(value)));
export const results = input('Result<V, E>', ({ ok, err }) => [
  ...nullable.values().map((value) => ok(value)),
  ...errors().map((error) => err(error)),
]);

const quiet = (promise) => (promise.catch(() => {}), promise);

/**
 * Functions that save item 1, 2 or 3, one for each list of the items to refuse. A later item takes less
 * time, so it overtakes those that are still running.
 */
export const saving = (...refusals) =>
  input('(id: number) => Promise<Result<V, E>>', ({ ok, err }) =>
    refusals.map((refused) => async (id) => {
      await turns(4 - id);
      return refused.includes(id) ? err(id) : ok(id);
    }),
  );

/** An input with a single value, which `value` makes. */
export const only = (value) => input('never', (make) => [value(make)]);

const chains = input('AsyncResult<V, E>', (make) => results.values(make).map(make.chain));

/** An async callback may also reject. */
const orRejecting = (callbacks) => plus(callbacks, () => turns(1).then(boom));

const inOptions = (type, values) =>
  input(`Option<${type}>`, (make) => [
    ...values(make).map((value) => make.some(value)),
    make.none(),
  ]);
const inResults = (type, values) =>
  input(`Result<${type}, E>`, (make) => [
    ...values(make).map((value) => make.ok(value)),
    make.err('outer'),
  ]);

const tagging = (tag, parameter) =>
  input(`(${parameter}: unknown) => string`, () => [(value) => [tag, value]]);

/** What a name in the code stands for, unless its row says otherwise. */
export const INPUTS = {
  option: options,
  otherOption: options,
  result: results,
  otherResult: results,
  chain: chains,
  otherChain: chains,
  optionChain: input('AsyncOption<T>', (make) => options.values(make).map(make.optionChain)),
  nestedOption: inOptions('Option<T>', options.values),
  nestedResult: inResults('Result<V, E>', results.values),
  optionOfResult: inOptions('Result<T, E>', ({ ok, err }) => [ok(2), err('refused')]),
  resultOfOption: inResults('Option<T>', options.values),
  optionOfList: inOptions('V[]', () => [[1, 2], [null, NaN], [NaN, null], []]),
  optionOfPair: inOptions('[V, V]', () => [
    [1, 2],
    [0, null],
  ]),
  optionOfObject: inOptions('Record<string, V>', objects),
  resultOfObject: inResults('Record<string, V>', objects),
  nestedChain: input('AsyncResult<AsyncResult<V, E>, E>', (make) =>
    inResults('', chains.values).values(make).map(make.chain),
  ),
  optionOfFn: inOptions('(value: T) => V', () => [(n) => [n]]),
  resultOfFn: inResults('(value: V) => T', () => [(n) => [n]]),
  optionOrValue: input('Option<T> | V', (make) => [...nullable.values(), ...options.values(make)]),
  anything: input('unknown', ({ some, none, ok, err }) => [some(1), none(), ok(1), err(1), 1, {}]),
  promisedOption: promised(options),
  promisedResult: promised(results),
  chains: input('AsyncResult<V, E>[]', (make) =>
    INPUTS.results.values(make).map((list) => list.map((result) => make.chain(result))),
  ),
  options: input('Option<T>[]', ({ some, none }) => [
    payloads().map(some),
    [none(), some(0), none(), some(2)],
    [none()],
    [],
  ]),
  results: input('Result<V, E>[]', ({ ok, err }) => [
    nullable.values().map((value) => ok(value)),
    [err('refused'), ok(undefined), err({ code: 404 }), ok(2)],
    errors().map((error) => err(error)),
    [],
  ]),
  optionChains: input('AsyncOption<T>[]', (make) =>
    INPUTS.options.values(make).map((list) => list.map((option) => make.optionChain(option))),
  ),
  record: input('Record<string, Result<V, E>>', (make) =>
    INPUTS.results
      .values(make)
      .map((list) => Object.fromEntries(list.map((result, index) => [`key${index}`, result]))),
  ),
  items: input('number[]', () => [[1, 2, 3], [0], [NaN], []]),
  ids: input('number[]', () => [[1, 2, 3], []]),
  args: input('unknown[]', () => [[1, 2], []]),
  object: input('Record<string, V>', objects),
  index: input('number', () => [0, 1, -1, 2]),
  gaps: input('V[] | null', () => [nullable.values(), [], null]),
  key: input('string', () => ['a', 'b', 'c', 'd']),
  count: input('number', () => [2, 0, -1, 1.5, NaN, Infinity]),
  text: input('string | null', () => ['1.5', 'none', '', ' ', null]),
  value: present,
  x: nullable,
  noneValue: nullable,
  failure: input('Error', () => [FAILURE]),
  e: input('E', errors),
  message: input('string', () => ['why']),
  p: input('Promise<V>', () => [
    ...promised(nullable).values(),
    ...errors().map((error) => quiet(Promise.reject(error))),
  ]),
  fn: plus(giving(nullable), (...values) => values, boom, throwing('refused')),
  slow: slowly(nullable),
  asyncFn: orRejecting(slowly(nullable)),
  asyncNext: orRejecting(slowly(options)),
  asyncStep: orRejecting(slowly(results)),
  chainStep: giving(chains),
  next: giving(options),
  step: giving(results),
  slowNext: slowly(options),
  slowStep: slowly(results),
  save: saving([], [2], [1, 3]),
  test: input('(value: unknown) => boolean', () => [(value) => value > 1, () => true]),
  isSame: input('(a: T, b: T) => boolean', () => [(a, b) => a > b, Object.is]),
  effect: giving(nullable),
  executor: input('(resolve: (value: V) => void, reject: (error: E) => void) => void', () => [
    (resolve) => resolve(1),
    (_resolve, reject) => reject('refused'),
  ]),
  mapError: input('(error: unknown) => E', () => [(error) => ['mapped', error]]),
  otherFn: tagging('other', 'value'),
  onOk: tagging('ok', 'value'),
  onErr: tagging('err', 'error?'),
  onSome: tagging('some', 'value'),
  onNone: tagging('none', 'nothing?'),
  onResult: giving(nullable),
};

/** The inputs of a row by name: those that their call uses, and not as a method or a key. */
export const inputsOf = ([theirs, , own]) =>
  Object.entries({ ...INPUTS, ...own }).filter(([name]) =>
    new RegExp(`(?<!\\w\\.|\\)\\.)\\b${name}\\b(?!:)`).test(theirs),
  );

/** The code of a row as a function of its inputs. */
export const functionOf = (parameters, code) =>
  `${code.includes('await') && !code.includes('async (') ? 'async ' : ''}(${parameters.join(', ')}) => ${code}`;
