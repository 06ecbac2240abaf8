// Runs a call of another library and our recipe for it on the same inputs, and tells what each did.
import { inspect } from 'node:util';
import * as mayhap from 'mayhap';
import * as interop from 'mayhap/interop';
import * as N from 'mayhap/nullable';
import * as number from 'mayhap/number';
import Unit from 'true-myth/unit';
import ts from 'typescript';
import { FAILURE, functionOf, inputsOf, turns } from './inputs.js';
import { HELPERS } from './pages.js';

const { AsyncOption, AsyncResult, Option, Result, ok, err, some, none } = mayhap;

const helpers = new Function(
  'Result',
  'ok',
  'err',
  `${ts.transpile(HELPERS)}; return { firstOk, sameResult };`,
)(Result, ok, err);

const OURS = {
  scope: { ...mayhap, ...interop, ...number, N, ...helpers },
  make: { some, none, ok, err, chain: AsyncResult.from, optionChain: AsyncOption.from },
};

const printedAs = (text) => ({ [inspect.custom]: () => text });

/** Our value for one of `library`, at any depth of arrays and records. */
function translate(library, value) {
  const again = (inner) => translate(library, inner);
  if (value === Unit) return undefined;
  if (value instanceof Promise) return printedAs('a promise');
  if (typeof value === 'function') return printedAs('a function');
  const ours = library.read?.(value) ?? value;
  // Reading turns their Some of `null` into None, which would hide a difference.
  if (ours === none() && inspect(value) !== inspect(library.make.none())) {
    return printedAs('Some(absent)');
  }
  if (Option.isOption(ours)) return ours.map(again);
  if (Result.isResult(ours)) return ours.map(again).mapErr(again);
  if (Array.isArray(ours)) return ours.map(again);
  if (ours instanceof Error) return printedAs(ours === FAILURE ? 'the failure' : 'its own error');
  return ours?.constructor === Object
    ? Object.fromEntries(Object.entries(ours).map(([key, field]) => [key, again(field)]))
    : ours;
}

/**
 * Makes one call, and gives a list that fills with its events: when each callback starts and ends,
 * with its arguments, when the call returns, and what it gives or throws in the end.
 */
function watch(library, run, call) {
  const events = [];
  const show = (value) => inspect(translate(library, value), { depth: 5, breakLength: Infinity });
  const watched =
    (name, callback) =>
    (...values) => {
      const title = `${name}(${values.map(show).join(', ')})`;
      events.push(`${title} starts`);
      const outcome = callback(...values);
      const end = () => events.push(`${title} ends`);
      if (outcome instanceof Promise) outcome.then(end, end);
      else end();
      return outcome;
    };
  const values = call.map(([name, value]) =>
    typeof value === 'function' ? watched(name, value) : value,
  );
  new Promise((resolve) => {
    resolve(run(...values));
    events.push('returns');
  }).then(
    (value) => events.push(`gives ${show(value)}`),
    (error) => events.push(`throws ${show(error)}`),
  );
  return events;
}

/** The events of `code` for each combination of inputs: one value for each name. */
function eventsOf(library, code, inputs, theirs) {
  const calls = inputs.reduce(
    (calls, [name, { values }]) =>
      calls.flatMap((call) =>
        values(library.make, theirs.make).map((value) => [...call, [name, value]]),
      ),
    [[]],
  );
  const names = inputs.map(([name]) => name);
  const run = new Function('scope', `with (scope) return ${functionOf(names, code)};`)(
    library.scope,
  );
  return calls.map((call) => watch(library, run, call));
}

/** For each combination of a row's inputs, their events and ours. */
export async function compare(library, row) {
  const inputs = inputsOf([row[0], row[1], { ...library.inputs, ...row[2] }]);
  const theirs = eventsOf(library, row[0], inputs, library);
  const ours = eventsOf(OURS, row[1], inputs, library);
  // A callback may outlive its call, so wait longer than the slowest inputs take in a row.
  await turns(12);
  return theirs.map((events, index) => [events, ours[index]]);
}
