// Runs a call of another library and our recipe for it on the same inputs.
import { inspect } from 'node:util';
import * as mayhap from 'mayhap';
import * as interop from 'mayhap/interop';
import * as N from 'mayhap/nullable';
import * as number from 'mayhap/number';
import ts from 'typescript';
import { blocksOf } from '../../docs/extract.js';
import { throwing } from '../../helpers.js';

const FAILURE = new Error('the failure');

export const boom = throwing(FAILURE);

// Each list has a success, a failure and something empty. It is made with one library's constructors.
export const options = ({ some, none }) => [some(2), none(), some(0)];
export const results = ({ ok, err }) => [ok(2), err(FAILURE), ok(0), err(0)];
const listsOf = (items) => (make) => {
  const [good, bad, zero, other = bad] = items(make);
  return [[good, zero], [bad, good, other], [bad, other], []];
};
export const giving = (values) => (make) => values(make).map((value) => () => value);
/** For a recipe that is given a value of the other library. */
export const foreign = (values) => (_make, theirs) => values(theirs);
export const nullable = () => [2, 0, '', NaN, null, undefined];

/** What a name in the code stands for, unless its row says otherwise. */
const INPUTS = {
  option: options,
  result: results,
  options: listsOf(options),
  results: listsOf(results),
  items: () => [[1, 2, 3], [0], []],
  x: () => [7, 0],
  e: () => [FAILURE],
  message: () => ['why'],
  p: () => [Promise.resolve(2), quiet(Promise.reject(FAILURE)), Promise.resolve(0)],
  fn: () => [(...values) => values, boom],
  test: () => [(value) => value > 1, () => true],
  mapError: () => [(error) => ['mapped', error]],
  onOk: () => [(value) => ['ok', value]],
  onErr: () => [(error) => ['err', error]],
};

const quiet = (promise) => (promise.catch(() => {}), promise);

const { code } = blocksOf('docs/migration.md').find(({ code }) => code.includes('firstOk'));
const { Result, ok, err } = mayhap;
const firstOk = new Function('Result', 'ok', 'err', `${ts.transpile(code)}; return firstOk;`)(
  Result,
  ok,
  err,
);

const OURS = { scope: { ...mayhap, ...interop, ...number, N, firstOk } };

/** Our value for one of `library`, at any depth of arrays and records. */
function translate(library, value) {
  const again = (inner) => translate(library, inner);
  const ours = library.read?.(value) ?? value;
  if (mayhap.Option.isOption(ours)) return ours.map(again);
  if (Result.isResult(ours)) return ours.map(again).mapErr(again);
  if (Array.isArray(ours)) return ours.map(again);
  if (ours instanceof Error) return ours === FAILURE ? 'the failure' : 'an error of its own';
  return ours?.constructor === Object
    ? Object.fromEntries(Object.entries(ours).map(([key, field]) => [key, again(field)]))
    : ours;
}

/** What `code` gives or throws, as text, for each combination of inputs: one from each of `lists`. */
async function outcomesOf(library, code, lists, names) {
  const calls = lists.reduce(
    (calls, list) => calls.flatMap((call) => list.map((input) => [...call, input])),
    [[]],
  );
  const run = new Function('scope', `with (scope) return async (${names}) => ${code};`)(
    library.scope,
  );
  const show = (value) => inspect(translate(library, value), { depth: 5, breakLength: Infinity });
  const outcomes = calls.map((call) => run(...call).then(show, (error) => `throws ${show(error)}`));
  return Promise.all(outcomes);
}

/** The outcomes of a row, theirs first. In our code, «…» marks what stands on the page. */
export function compare(library, [theirs, ours, own]) {
  const inputs = { ...INPUTS, ...own };
  const names = Object.keys(inputs).filter((name) => new RegExp(`\\b${name}\\b`).test(theirs));
  const listsFor = (make) => names.map((name) => inputs[name](make, library.make));
  return Promise.all([
    outcomesOf(library, theirs, listsFor(library.make), names),
    outcomesOf(OURS, ours.replace(/[«»]/g, ''), listsFor(mayhap), names),
  ]);
}
