// Pairs each class and module of another library with ours. A member is written as a row writes it:
// `option.map` for a method, `Option.all` for a static, and `ok` for a function of the main entry.
import * as mayhap from 'mayhap';
import * as N from 'mayhap/nullable';
import { INPUTS } from './inputs.js';
import { LIBRARIES } from './libraries.js';

/** The classes that are only a home for members, and what JavaScript and other protocols add. */
const NO_MEMBER =
  /^(?:(?:Async)?(?:Option|Result)$|constructor$|default$|_(?!unsafe)|fantasy|module\.|~|@@)/;
const OF_EVERY_FUNCTION = Object.getOwnPropertyNames(function () {}).concat('arguments', 'caller');

function namesOf(value) {
  // A library that Jest loads may have an `Object.prototype` of its own.
  if (!value || value === Function.prototype || Object.hasOwn(value, 'hasOwnProperty')) return [];
  return Object.getOwnPropertyNames(value)
    .filter((name) => typeof value !== 'function' || !OF_EVERY_FUNCTION.includes(name))
    .filter((name) => !NO_MEMBER.test(name))
    .concat(namesOf(Object.getPrototypeOf(value)));
}

const memberOf = (owner, name) => (owner ? `${owner}.${name}` : name);

/** Both variants of each kind of value that a library has. */
function valuesOf({ some, none, ok, err, chain, optionChain }) {
  return {
    option: some && [some(1), none()],
    result: ok && [ok(1), err(1)],
    chain: chain && [chain(ok(1))],
    optionChain: optionChain && [optionChain(some(1))],
  };
}

const { Option, Result, AsyncOption, AsyncResult } = mayhap;
const OURS = Object.entries({
  '': mayhap,
  ...{ N, Option, Result, AsyncOption, AsyncResult },
  ...valuesOf({ ...mayhap, chain: AsyncResult.from, optionChain: AsyncOption.from }),
}).flatMap(([owner, values]) =>
  [values]
    .flat()
    .flatMap(namesOf)
    .map((name) => memberOf(owner, name)),
);

const list = (...parts) => parts.filter(Boolean).join(', ');

// How a module of functions writes our `value.name(args)`.
const dataFirst = (fn, value, args) => `${fn}(${list(value, args)})`;
const dataLast = (fn, value, args) => `${fn}(${list(args, value)})`;
const curried = (fn, value, args) => (args ? `${fn}(${args})(${value})` : `${fn}(${value})`);
const piped = (fn, value, args) => (args ? `pipe(${value}, ${fn}(${args}))` : `${fn}(${value})`);

const [OPTION, RESULT, CHAIN] = [
  ['option', 'Option', ''],
  ['result', 'Result', ''],
  ['chain', 'AsyncResult'],
];
const STATICS = { Option: [['Option']], Result: [['Result']] };
const MAIN = { '': [['']] };

/**
 * For each name in a library's scope that has members: where a reader looks for those members in
 * mayhap, and how it writes a method as a function. The empty name is the main entry.
 */
const OWNERS = {
  neverthrow: { ...MAIN, Result: [['Result']], ResultAsync: [['AsyncResult']] },
  'true-myth': {
    Maybe: [OPTION, dataLast],
    Result: [RESULT, dataLast],
    Task: [CHAIN, dataLast],
    toolbelt: [['Option', 'Result']],
  },
  'purify-ts': {
    Maybe: [['Option']],
    Either: [['Result']],
    MaybeAsync: [['AsyncOption']],
    EitherAsync: [['AsyncResult']],
  },
  'ts-results-es': { ...MAIN, ...STATICS },
  Effect: { O: [OPTION, dataFirst], R: [RESULT, dataFirst] },
  'fp-ts': { O: [OPTION, piped], E: [RESULT, piped] },
  'oxide.ts': { ...MAIN, ...STATICS },
  Boxed: { ...STATICS, Future: [['AsyncResult']] },
  '@sapphire/result': { ...MAIN, ...STATICS },
  'ts-opt': { '': [OPTION, curried], Opt: [['Option']] },
  'option-monad': { ...MAIN, Option: [['Option']] },
  '@honeycomb-cheesecake/optional': MAIN,
  'typescript-nullsafe': { '': [['N']], Optional: [['Option']] },
};

/** The fields and methods that a library's types or docs keep from its users. */
const PRIVATE = {
  'true-myth': ['option.repr', 'result.repr'],
  'purify-ts': ['option.inspect', 'result.inspect', 'chain.runPromise', 'optionChain.runPromise'],
  'ts-results-es': ['chain.thenInternal', 'optionChain.thenInternal'],
  'typescript-nullsafe': ['option.value'],
};

const KINDS = {
  Option: 'option',
  Result: 'result',
  AsyncOption: 'optionChain',
  AsyncResult: 'chain',
};

/** The kind of value that an input is, such as `option` for `nestedOption`. */
const kindOf = (name) => KINDS[INPUTS[name]?.type?.match(/^(\w+)<[^|]*>$/)?.[1]];

/** The parts of a call such as `option.map(fn)`, `Option.all(options)`, `option.value` or `new Ok(x)`. */
function partsOf(call) {
  const [, owner = '', name, rest] = call.match(/^(?:new )?(?:(\w+)\.)?(\w+)(.*)/);
  return { owner, name, rest };
}

/** The member that a call begins with. */
export function subjectOf(call) {
  const { owner, name } = partsOf(call);
  return memberOf(kindOf(owner) ?? owner, name);
}

/** The members that a piece of code names. A later step of a chain belongs to the first one's class. */
export function membersIn(code) {
  const first = kindOf(code.match(/^\w*/)[0]);
  const steps = first ? [...code.matchAll(/\)\.(\w+)/g)] : [];
  return [
    ...(code.match(/(?<![\w)]\.)\b(?:\w+\.)?\w+/g) ?? []).map(subjectOf),
    ...steps.map(([, name]) => memberOf(first, name)),
  ];
}

/** One of our calls, as `owner` writes it. */
function rewrite(call, owner, asFunction) {
  const { owner: value, name, rest } = partsOf(call);
  if (kindOf(owner) || (!owner && !value)) return call;
  const fn = memberOf(owner, name);
  return kindOf(value) ? asFunction(fn, value, rest.slice(1, -1)) : fn + rest;
}

/**
 * The public members of a library. Each has its `owner` and `name`, our member of that name on the
 * same class if there is one, and a function that writes a call of ours as a call of theirs.
 */
export function membersOf(library) {
  const { scope, make } = LIBRARIES[library];
  const owners = [
    ...Object.entries(valuesOf(make)).map(([kind, values = []]) => [kind, values, [kind]]),
    ...Object.entries(OWNERS[library]).map(([owner, ours]) => [
      owner,
      [owner ? scope[owner] : scope],
      ...ours,
    ]),
  ];
  return owners
    .flatMap(([owner, values, counterparts, asFunction]) =>
      [...new Set(values.flatMap(namesOf))].map((name) => ({
        owner,
        name,
        theirs: memberOf(owner, name),
        ours: counterparts.map((ours) => memberOf(ours, name)).find((ours) => OURS.includes(ours)),
        write: (call) => rewrite(call, owner, asFunction),
      })),
    )
    .filter(({ theirs }) => !PRIVATE[library]?.includes(theirs));
}
