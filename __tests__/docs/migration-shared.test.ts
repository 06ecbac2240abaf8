// Runs each name that a library shares with us on both sides. A call is ported as the pages tell a reader
// to: by its row, or else by its name. So a name that differs fails here until it has a row.
import { compare } from './migration/compare.js';
import { LIBRARIES } from './migration/libraries.js';
import { callsOf } from './migration/rows.js';
import { byTheRules } from './migration/rules.js';
import { sharedBy, THEIR_CALLS } from './migration/shared.js';
import { WARNINGS } from './migration/warnings.js';

/** Our `toString` and `toJSON` are our own, as one of the rules says. */
const PRINTING = /\.to(?:String|JSON)\(\)$/;

/** The events of both sides, for the inputs on which they differ by more than the rules. */
async function differencesOf(library, row) {
  const cases = await compare(LIBRARIES[library], row);
  // A call that always throws on both sides would agree, and would show nothing.
  expect(cases.flatMap(([theirs]) => theirs)).toContainEqual(expect.stringMatching(/^gives /));
  return cases
    .filter(([theirs, ours]) => ours.join('\n') !== byTheRules(theirs, ours).join('\n'))
    .map(([theirs, ours]) => ({ theirs: theirs.join('; '), ours: ours.join('; ') }));
}

describe.each(Object.keys(LIBRARIES))('the names that %s shares with us', (library) => {
  const shared = sharedBy(library);
  const calls = shared.flatMap(({ calls }) => calls);
  const warnings = WARNINGS[library] ?? {};
  const rowFor = (call) => callsOf(library).find(([theirs]) => theirs === call);

  it('each have a call to run', () => {
    expect(shared.length).toBeGreaterThan(0);
    expect(shared.filter(({ calls }) => calls.length === 0)).toEqual([]);
  });

  it('include each call that the tests have data for', () => {
    const listed = [...Object.keys(warnings), ...THEIR_CALLS[library].flat()];
    expect(listed.filter((call) => !calls.flat().includes(call))).toEqual([]);
  });

  it.each(calls)('%s is ported by its row, or by its name as %s', async (theirs, byName) => {
    // A function that doubles a method may use the method's row.
    const [, ours, inputs] = rowFor(theirs) ?? rowFor(byName) ?? [theirs, byName];
    const differences = await differencesOf(library, [theirs, ours, inputs]);

    if (byName in warnings) {
      const otherInputs = warnings[byName];
      expect(differences).not.toEqual([]);
      expect(await differencesOf(library, [theirs, ours, otherInputs])).toEqual([]);
    } else if (!PRINTING.test(byName)) {
      expect(differences).toEqual([]);
    }
  });
});
