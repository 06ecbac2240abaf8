// Holds the pages on migration against what each library really has, class by class, so that no name is
// left out. `migration-shared.test.ts` deals with the names that we have too.
import { membersIn, membersOf } from './migration/classes.js';
import { LIBRARIES } from './migration/libraries.js';
import { codeIn, lackingIn, sentencesOf } from './migration/pages.js';
import { callsOf } from './migration/rows.js';

/** Classes and constants, and the two methods that the rule on text and JSON covers. */
const NO_ROW = /^(?:[A-Z]|to(?:String|JSON)$)/;

/** The libraries whose text is meant to be whole, each with the owners that it says it leaves out. */
const WHOLE = {
  neverthrow: [],
  'true-myth': [],
  'purify-ts': [],
  'ts-results-es': [],
  Effect: ['R', 'result'],
  'oxide.ts': [],
  Boxed: [],
  '@sapphire/result': [],
};

/** The classes for which a page sends the reader to the rows of another class. */
const REFERRALS = {
  neverthrow: { chain: 'result' },
  'true-myth': { Maybe: 'option', Result: 'result', Task: 'chain' },
  'purify-ts': { chain: 'result', optionChain: 'option' },
};

it.each(Object.entries(WHOLE))('names each member of %s that our class lacks', (library, left) => {
  const sentences = sentencesOf(library);
  const named = [...callsOf(library).map(([call]) => call), ...codeIn(sentences)].flatMap(
    membersIn,
  );
  const referred = REFERRALS[library] ?? {};

  const missing = membersOf(library)
    .filter(({ owner, name, ours }) => !ours && !NO_ROW.test(name) && !left.includes(owner))
    .filter(({ theirs }) => !named.includes(theirs))
    .filter(({ owner, name }) => !named.includes(`${referred[owner]}.${name}`));
  expect(missing.map(({ theirs }) => theirs)).toEqual([]);
});

it.each(Object.keys(LIBRARIES))('says that we lack only what %s has and we do not', (library) => {
  const theirsAlone = membersOf(library).flatMap(({ theirs, ours }) => (ours ? [] : theirs));
  expect(lackingIn(library).filter((member) => !theirsAlone.includes(member))).toEqual([]);
});
