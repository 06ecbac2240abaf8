// The table of steps: what each member of our four classes does. The rules read this, and name no
// members of their own. A test fails for a member that has no row.

export type Kind = 'Option' | 'Result' | 'AsyncOption' | 'AsyncResult';

export type Family = 'Option' | 'Result';

export const familyOf = (kind: Kind): Family => (kind.endsWith('Option') ? 'Option' : 'Result');

/** What a member is called for. */
type Role =
  | 'starts' // makes an Option or a Result of what it is given
  | 'checks' // makes an Option of a value that may be absent
  | 'tries' // calls a function, and catches what it throws
  | 'combines' // makes one Option or Result of many
  | 'drops error' // makes an Option of a Result
  | 'runs block'
  | 'binds' // gives what a block yields
  | 'changes' // gives a new Option or Result, and leaves its receiver as it was
  | 'watches' // has a side effect, and gives its receiver's outcome again
  | 'tests' // tells the variants apart
  | 'falls back' // gives the payload, or something else in its place
  | 'insists' // gives the payload or the error, or throws without a reason
  | 'continues' // hands the whole outcome of a chain to a callback
  | 'catches' // handles a rejection
  | 'ends'; // gives any other value

/** What a member does with the payload, or with the error, of its receiver. */
export type Handling =
  | 'passes' // hands it on as it is
  | 'shows' // shows it to a callback, and hands it on
  | 'gives' // gives it to a callback, and keeps nothing of it
  | 'converts' // hands on what a callback makes of it
  | 'flattens' // takes the Option or Result that it is for its own
  | 'returns' // takes it out, for the caller
  | 'reads' // uses it in some other way
  | 'tests' // tells only whether it is there
  | 'makes' // may give one of its own
  | 'ignores'
  | '-'; // has none to handle

/** What a member does with its argument. An answer is what a callback returns. */
type Input =
  | 'wraps answer' // the answer becomes the payload
  | 'wraps value' // the argument becomes the payload
  | 'joins' // an argument, or an answer, becomes what the member gives
  | 'joins items' // so does an item of the argument
  | 'drops answer'
  | 'unknown' // only the type tells what comes of it
  | '-'; // nothing that can fail comes of it

/** Where the argument stands that the other columns speak of. `match` takes an object of handlers. */
type Position = 0 | 1 | 'handlers';

type Row = [string, Kind[], Role, payload: Handling, error: Handling, Input, Position?];

const OPTION: Kind[] = ['Option'];
const RESULT: Kind[] = ['Result'];
const ASYNC_RESULT: Kind[] = ['AsyncResult'];
const OPTIONS: Kind[] = ['Option', 'AsyncOption'];
const RESULTS: Kind[] = ['Result', 'AsyncResult'];
const SYNC: Kind[] = ['Option', 'Result'];
const CHAINS: Kind[] = ['AsyncOption', 'AsyncResult'];
const ALL: Kind[] = [...SYNC, ...CHAINS];

// prettier-ignore
const TABLE: Row[] = [
  // Names                         Classes       Role           Payload     Error       Input
  ['from',                         CHAINS,       'starts',      '-',        '-',        'joins'],
  ['ok',                           ASYNC_RESULT, 'starts',      '-',        '-',        'wraps value'],
  ['err',                          ASYNC_RESULT, 'starts',      '-',        'makes',    '-'],
  ['fromArray find',               OPTION,       'starts',      '-',        '-',        'unknown'],
  ['fromNullable',                 OPTIONS,      'checks',      '-',        '-',        'wraps value'],
  ['fromPredicate ensure',         OPTION,       'checks',      '-',        '-',        'unknown'],
  ['try',                          ALL,          'tries',       '-',        'makes',    'wraps answer'],
  ['fromResult',                   OPTION,       'drops error', '-',        '-',        'joins'],
  ['all',                          ALL,          'combines',    '-',        '-',        'joins items'],
  ['accumulate',                   RESULTS,      'combines',    '-',        '-',        'joins items'],
  ['any',                          OPTION,       'combines',    '-',        '-',        'joins items'],
  ['traverse',                     RESULTS,      'combines',    '-',        '-',        'joins', 1],
  ['traverse findMap',             OPTION,       'combines',    '-',        '-',        'joins', 1],
  ['lift values isOption',         OPTION,       'ends',        '-',        '-',        '-'],
  ['partition isResult',           RESULT,       'ends',        '-',        '-',        '-'],
  ['gen',                          ALL,          'runs block',  '-',        '-',        'unknown'],

  ['bind',                         ALL,          'binds',       'reads',    'reads',    '-'],
  ['map',                          ALL,          'changes',     'gives',    'passes',   'wraps answer'],
  ['mapAsync',                     SYNC,         'changes',     'gives',    'passes',   'wraps answer'],
  ['zipWith',                      OPTION,       'changes',     'gives',    '-',        'wraps answer', 1],
  ['andThen',                      ALL,          'changes',     'gives',    'passes',   'joins'],
  ['andThenAsync',                 SYNC,         'changes',     'gives',    'passes',   'joins'],
  ['orElse',                       ALL,          'changes',     'passes',   'gives',    'joins'],
  ['orElseAsync',                  SYNC,         'changes',     'passes',   'gives',    'joins'],
  ['or xor',                       OPTION,       'changes',     'passes',   '-',        'joins'],
  ['and',                          OPTION,       'changes',     'ignores',  '-',        'joins'],
  ['mapErr',                       RESULTS,      'changes',     'passes',   'converts', '-'],
  ['filter reject',                OPTIONS,      'changes',     'shows',    '-',        '-'],
  ['filter',                       RESULTS,      'changes',     'shows',    'makes',    '-'],
  ['flatten',                      ALL,          'changes',     'flattens', 'passes',   '-'],
  ['prop zip',                     OPTIONS,      'changes',     'reads',    '-',        '-'],
  ['at assign',                    OPTION,       'changes',     'reads',    '-',        '-'],
  ['okOr okOrElse',                OPTIONS,      'changes',     'passes',   'makes',    '-'],
  ['transpose',                    OPTION,       'changes',     'returns',  '-',        '-'],

  ['tap',                          ALL,          'watches',     'shows',    'passes',   'drops answer'],
  ['tapErr',                       RESULTS,      'watches',     'passes',   'shows',    'drops answer'],
  ['tapNone',                      OPTIONS,      'watches',     'passes',   'shows',    'drops answer'],
  ['finally',                      CHAINS,       'watches',     'passes',   'passes',   'drops answer'],
  ['then',                         CHAINS,       'continues',   'gives',    'gives',    'joins'],
  ['catch',                        CHAINS,       'catches',     'passes',   'passes',   'joins'],

  ['kind',                         SYNC,         'tests',       'ignores',  'tests',    '-'],
  ['isSome isNone',                OPTION,       'tests',       'ignores',  'tests',    '-'],
  ['isOk isErr',                   RESULT,       'tests',       'ignores',  'tests',    '-'],
  ['unwrap',                       ALL,          'insists',     'returns',  'reads',    '-'],
  ['expect',                       ALL,          'ends',        'returns',  'reads',    '-'],
  ['unwrapOr unwrapOrElse',        ALL,          'falls back',  'returns',  'reads',    'joins'],
  ['toNullable toUndefined',       OPTIONS,      'ends',        'returns',  '-',        '-'],
  ['value',                        SYNC,         'ends',        'returns',  'ignores',  '-'],
  ['error',                        RESULT,       'ends',        'ignores',  'reads',    '-'],
  ['unwrapErr',                    RESULTS,      'insists',     'reads',    'reads',    'unknown'],
  ['match',                        ALL,          'ends',        'gives',    'gives',    'joins', 'handlers'],
  ['mapOr mapOrElse',              OPTION,       'ends',        'gives',    '-',        'joins', 1],
  ['isSomeAnd isNoneOr',           OPTION,       'ends',        'gives',    '-',        '-'],
  ['isOkAnd',                      RESULT,       'ends',        'gives',    'tests',    '-'],
  ['isErrAnd',                     RESULT,       'ends',        'ignores',  'gives',    '-'],
  ['pipe',                         OPTION,       'ends',        'reads',    '-',        'joins'],
  ['contains equals unzip',        OPTION,       'ends',        'reads',    '-',        '-'],
  ['toArray toJSON',               OPTION,       'ends',        'reads',    '-',        '-'],
  ['toString',                     SYNC,         'ends',        'reads',    'reads',    '-'],
];

/** One member of one class, with the columns of its row. */
export interface Step {
  name: string;
  owner: Kind;
  family: Family;
  /** Whether it waits for a promise that a callback returns. */
  waits: boolean;
  role: Role;
  payload: Handling;
  error: Handling;
  input: Input;
  position: Position;
}

export const STEPS: readonly Step[] = TABLE.flatMap(
  ([names, owners, role, payload, error, input, position = 0]) =>
    names.split(' ').flatMap((name) =>
      owners.map((owner) => {
        const waits = owner.startsWith('Async') || name.endsWith('Async');
        return {
          name,
          owner,
          family: familyOf(owner),
          waits,
          role,
          payload,
          error,
          input,
          position,
        };
      }),
    ),
);

const BY_NAME = new Map<string | undefined, Step[]>();
for (const step of STEPS) BY_NAME.set(step.name, [...stepsNamed(step.name), step]);

/** The steps of this name, one for each class that has it. */
export function stepsNamed(name: string | undefined): Step[] {
  return BY_NAME.get(name) ?? [];
}

export const stepOf = (owner: Kind | undefined, name: string | undefined): Step | undefined =>
  stepsNamed(name).find((step) => step.owner === owner);
