// Turns the rows of the pages into calls to compare: the library, their code, ours, and any inputs of
// the row's own. `inputs.ts` has the inputs that the rows share.
import {
  boom,
  FAILURE,
  foreign,
  giving,
  input,
  nullable,
  optionsButNaN,
  plus,
  results,
} from './inputs.js';
import { codeIn, rowsOf, SECTIONS, SHARED } from './pages.js';

/** The libraries beside which each call of the shared tables is run. */
export const SHARED_BY = {
  'Some(value)': ['oxide.ts', 'ts-results-es'],
  'Just(value)': ['purify-ts'],
  None: ['oxide.ts', 'ts-results-es'],
  Nothing: ['purify-ts'],
  'Ok(x)': ['oxide.ts', 'ts-results-es'],
  'Right(x)': ['purify-ts'],
  'Err(e)': ['oxide.ts', 'ts-results-es'],
  'Left(e)': ['purify-ts'],
  'Option.is(anything)': ['oxide.ts', '@sapphire/result'],
  'Result.is(anything)': ['oxide.ts', '@sapphire/result'],
  'option.chain(next)': ['purify-ts', 'ts-opt'],
  'option.flatMap(next)': ['Boxed', 'ts-opt', 'option-monad', '@honeycomb-cheesecake/optional'],
  'result.chain(step)': ['purify-ts'],
  'result.flatMap(step)': ['Boxed'],
  'result.mapLeft(fn)': ['purify-ts'],
  'result.mapError(fn)': ['Boxed'],
  'option.inspect(fn)': ['true-myth', '@sapphire/result'],
  'result.inspect(fn)': ['true-myth', '@sapphire/result'],
  'result.inspectErr(fn)': ['true-myth', '@sapphire/result'],
  'option.getOr(x)': ['Boxed'],
  'option.orDefault(x)': ['purify-ts'],
  'result.getOr(x)': ['Boxed'],
  'result.orDefault(x)': ['purify-ts'],
  'option.toResult(e)': ['ts-results-es', 'Boxed'],
  'option.toEither(e)': ['purify-ts'],
  'result.toOption()': ['ts-results-es', 'Boxed'],
  'result.toMaybe()': ['purify-ts'],
  'result.ok()': ['oxide.ts', '@sapphire/result'],
  'result.and(otherResult)': ['true-myth', 'oxide.ts', '@sapphire/result'],
  'result.or(otherResult)': ['true-myth', 'ts-results-es', 'oxide.ts', '@sapphire/result'],
  'chain.or(otherChain)': ['true-myth', 'ts-results-es'],
  'result.mapOr(x, fn)': ['true-myth', 'ts-results-es', 'oxide.ts', 'Boxed', '@sapphire/result'],
  'result.mapOrElse(onErr, onOk)': ['true-myth', 'ts-results-es', 'oxide.ts', '@sapphire/result'],
  'result.expectErr(message)': ['ts-results-es', 'oxide.ts', '@sapphire/result'],
  'result.equals(otherResult)': ['true-myth', 'purify-ts'],
  'Result.any(results)': ['ts-results-es', '@sapphire/result'],
};

const jsonOf = ({ values }, type) => ({
  storedJson: input(type, (_make, theirs) => JSON.parse(JSON.stringify(values(theirs)))),
});
const presentResults = input('Result<T, E>', ({ ok, err }) => [ok(2), ok(0), err('refused')]);
const theirResult = (type) => ({ theirResult: foreign(type, results) });

/** For the calls whose inputs have a type of the other library, or leave out what the page says differs. */
export const OWN_INPUTS = {
  'Maybe.fromJSON(storedJson)': jsonOf(
    optionsButNaN,
    "{ variant: 'Just'; value: T } | { variant: 'Nothing' }",
  ),
  'Result.fromJSON(storedJson)': jsonOf(
    results,
    "{ variant: 'Ok'; value: V } | { variant: 'Err'; error: E }",
  ),
  'O.getSuccess(theirResult)': theirResult(
    "{ _tag: 'Success'; success: V } | { _tag: 'Failure'; failure: E }",
  ),
  'O.fromEither(theirResult)': theirResult(
    "{ _tag: 'Right'; right: V } | { _tag: 'Left'; left: E }",
  ),
  theirResult: theirResult('{ match<A, B>(on: { ok(value: V): A; err(error: E): B }): A | B }'),
  'result.unsafeCoerce()': {
    result: input('Result<V, E>', ({ ok, err }) => [ok(undefined), err(FAILURE)]),
  },
  'toolbelt.toMaybe(result)': { result: presentResults },
  'toolbelt.fromResult(result)': { result: presentResults },
  'Result.safe(fn)': { fn: plus(giving(nullable), boom) },
  'option.eq(otherOption)': { option: optionsButNaN },
  'option.ne(otherOption)': { option: optionsButNaN },
  'option.bimap(onSome, onNone)': { onSome: giving(nullable), onNone: giving(nullable) },
};

export const TESTED_ROWS = Object.keys(SECTIONS).flatMap((title) =>
  rowsOf(title)
    .filter(({ isTested }) => isTested)
    .map((row) => ({ title, ...row })),
);

/** A shared call that `SHARED_BY` lacks gets no library, and so fails. */
export const CALLS = TESTED_ROWS.flatMap(({ title, theirs, ours }) =>
  codeIn(theirs).flatMap((call) =>
    (title === SHARED ? (SHARED_BY[call] ?? ['no library']) : [title]).map((library) => [
      library,
      [call, codeIn(ours)[0], OWN_INPUTS[call]],
    ]),
  ),
);

/** The calls of one library, those of the shared tables included. */
export const callsOf = (library) =>
  CALLS.filter(([name]) => name === library).map(([, row]) => row);
