// Runs random programs against one release and against today's package, which must do the same. It
// prints its report as JSON. `node:test` would fail on the rejections that some programs drop.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FORMS, LEAVES } from './forms.mjs';
import { programsOf } from './generate.mjs';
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

const uses = (form, name) =>
  new RegExp(`(?<![.\\w])${name.replace(/[$.]/g, '\\$&')}\\b`).test(form);
const added = namesIn(today).filter((name) => !namesIn(released).includes(name));
const leftOut = [...added, ...(CORRECTIONS[process.argv[2]] ?? [])];

const forms = [FORMS, LEAVES].flatMap(Object.values).flat();
const untried = namesIn(today).filter((name) => !forms.some((form) => uses(form, name)));
const report = { passed: 0, failures: untried.map((name) => `No form uses ${name}.`) };

const isUsable = (form) => !leftOut.some((name) => uses(form, name));
for (const [seed, programs] of programsOf(isUsable).entries()) {
  const isSame = fc.asyncProperty(programs, async (source) => {
    assert.deepEqual(await trace(today, source), await trace(released, source));
  });
  const { failed, counterexample, errorInstance } = await fc.check(isSame, { seed, numRuns: 300 });
  if (failed) report.failures.push(`${counterexample}\n${errorInstance.message}`);
  else report.passed++;
}
console.log(JSON.stringify(report));
