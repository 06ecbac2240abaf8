// Runs random programs against one release and against today's package, which must do the same. It
// prints its report as JSON. `node:test` would fail on the rejections that some programs drop.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MEANT_TO_FAIL } from './forms.mjs';
import { programsOf } from './generate.mjs';
import { mistakesInForms, uses } from './proofread.mjs';
import { load, namesIn, trace } from './run.mjs';

/** For each release, the calls that gave a wrong result there. They are not compared with it. */
const CORRECTIONS = {
  // On its copy of a lazy Option, `isResolved` threw.
  '60b765f': ['$Option.assign'],
  // They did not await a promise in the value.
  '2e87854': ['$AsyncOption.bind', '$AsyncResult.bind'],
};

const [released, today] = await Promise.all([
  load((entry) => `./release${entry}/index.js`),
  load((entry) => `mayhap${entry}`),
]);

const added = namesIn(today).filter((name) => !namesIn(released).includes(name));
const leftOut = [...added, ...(CORRECTIONS[process.argv[2]] ?? [])];
const isUsable = (form) => !leftOut.some((name) => uses(form, name));

/** What is wrong with the programs of one form, if anything is. */
async function faultOf(form, programs, seed) {
  let successes = 0;
  const isSame = fc.asyncProperty(programs, async (source) => {
    const { events, hasSucceeded } = await trace(today, source);
    assert.deepEqual(events, (await trace(released, source)).events);
    if (hasSucceeded) successes++;
  });
  const { failed, counterexample, errorInstance } = await fc.check(isSame, { seed, numRuns: 300 });
  if (failed) return `${counterexample}\n${errorInstance.message}`;
  // The same error on both sides is a match too, so a form that always fails would compare nothing.
  if (MEANT_TO_FAIL.includes(form))
    return successes > 0 && `${form} is meant to fail, and did not.`;
  return successes === 0 && `${form} never succeeded. Mend it, or give its holes leaves that fit.`;
}

const report = { passed: 0, failures: mistakesInForms(today) };
if (report.failures.length === 0) {
  for (const [seed, [form, programs]] of programsOf(isUsable).entries()) {
    const fault = await faultOf(form, programs, seed);
    if (fault) report.failures.push(fault);
    else report.passed++;
  }
}
console.log(JSON.stringify(report));
