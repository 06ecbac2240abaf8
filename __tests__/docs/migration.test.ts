// Runs both sides of each row of the pages on migration, and each difference that they name.
import { execFileSync } from 'node:child_process';
import { AsyncResult } from 'mayhap';
import { blocksOf } from './extract.js';
import { compare } from './migration/compare.js';
import { BY_LIBRARY, BY_RULE, BY_SHARED } from './migration/differences.js';
import { boom, FAILURE } from './migration/inputs.js';
import { LIBRARIES } from './migration/libraries.js';
import { OWN_PAGES } from './migration/pages.js';
import { CALLS, OWN_INPUTS, SHARED_BY, TESTED_ROWS } from './migration/rows.js';
import { byTheRules } from './migration/rules.js';
import { UNLISTED_CALLS } from './migration/unlisted.js';

it.each([...CALLS, ...UNLISTED_CALLS].map(([library, row]) => [library, row[0], row[1], row]))(
  'in %s, %s differs from %s only by the rules',
  async (library, _theirs, _ours, row) => {
    const cases = await compare(LIBRARIES[library], row);
    const ours = cases.map(([, events]) => events);
    expect(ours).toEqual(cases.map(([theirs, events]) => byTheRules(theirs, events)));
    expect(ours.flat()).toContainEqual(expect.stringMatching(/^gives /));
  },
);

it('has nothing but code in the two sides of a row, and one answer', () => {
  const isCode = ({ theirs, ours }) =>
    /^`[^`]+`(?:, `[^`]+`)*$/.test(theirs) && /^`[^`]+`$/.test(ours);
  expect(TESTED_ROWS.length).toBeGreaterThan(0);
  expect(TESTED_ROWS.filter((row) => !isCode(row))).toEqual([]);
});

it('has a row for each call that the tests have data for', () => {
  const calls = CALLS.map(([, [theirs]]) => theirs);
  expect(
    Object.keys({ ...SHARED_BY, ...OWN_INPUTS }).filter((call) => !calls.includes(call)),
  ).toEqual([]);
});

// `examples.test.ts` runs these blocks, and so checks the results that they claim.
it.each(Object.values(OWN_PAGES))('claims the same results before and after in %s', (page) => {
  const claimsOf = (side) =>
    blocksOf(page)
      .filter(({ code }) => code.startsWith(`// ${side}`))
      .map(({ code }) => code.match(/^.*\/\/ =>.*/gm));
  expect(claimsOf('Before').length).toBeGreaterThan(0);
  expect(claimsOf('After')).toEqual(claimsOf('Before'));
});

it.each([...BY_RULE, ...BY_SHARED, ...BY_LIBRARY])(
  'differs from %s: %s',
  async (library, _how, row, theirs, ours) => {
    // Where no callback runs, an entry has the value alone.
    const told = (events) => events.join('; ').replace(/^returns; gives /, '');
    const cases = await compare(LIBRARIES[library], row);
    expect(cases.map((both) => both.map(told))).toEqual([[theirs, ours]]);
  },
);

// Their side leaves a rejection unhandled, which Jest would report, so it gets a process of its own.
it.each(['map', 'andThen'])(
  'differs from true-myth when the callback of %s throws',
  async (step) => {
    const script = `
    import { resolve } from 'true-myth/task';
    process.on('unhandledRejection', () => console.log('unhandled'));
    const settled = () => console.log('settled');
    resolve(1).${step}(() => { throw new Error(); }).then(settled, settled);`;
    const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script]);
    expect(String(output)).toBe('unhandled\n');
    await expect(AsyncResult.ok(1)[step](boom)).rejects.toBe(FAILURE);
  },
);
