// Runs every job, or those whose name matches the argument.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { installPacked, linkLibraries } from '../scripts/install-packed.mjs';

if (!existsSync(new URL('node_modules', import.meta.url))) {
  throw new Error('The runtimes and compilers are not installed. Run: npm ci --prefix matrix');
}
const { babelJobs } = await import('./babel.mjs');
const { buildJobs } = await import('./builds.mjs');
const { compilerJobs } = await import('./compilers.mjs');
const { entryJobs } = await import('./entries.mjs');
const { errorJobs } = await import('./errors.mjs');
const { federationJobs } = await import('./federation.mjs');
const { lintJobs } = await import('./lint.mjs');
const { loweringJobs } = await import('./lowering.mjs');
const { runnerJobs } = await import('./runners.mjs');
const { runtimeJobs } = await import('./runtimes.mjs');
const { shakingJobs } = await import('./shaking.mjs');
const { stackJobs } = await import('./stacks.mjs');

const { project } = installPacked();
linkLibraries(project);
const totals = { numPassedTests: 0, numFailedTests: 0 };

async function work(queue) {
  for (const [name, job] of queue) {
    // What cannot start has failed. Nothing is skipped.
    const { version, passed, failures } = await Promise.resolve()
      .then(job)
      .catch((error) => ({ version: 'did not run', passed: 0, failures: [error.message] }));
    console.log(`${failures.length ? 'FAIL' : 'ok  '} ${name} (${version})`);
    for (const failure of failures) console.log(failure);
    totals.numPassedTests += passed;
    totals.numFailedTests += failures.length;
  }
}

const wanted = new RegExp(process.argv[2] ?? '', 'i');
const jobs = [
  runtimeJobs,
  stackJobs,
  runnerJobs,
  buildJobs,
  federationJobs,
  shakingJobs,
  loweringJobs,
  babelJobs,
  lintJobs,
  errorJobs,
  compilerJobs,
  entryJobs,
]
  .flatMap((jobsOf) => jobsOf(project))
  .filter(([name]) => wanted.test(name));
if (jobs.length === 0) throw new Error(`No job matches ${wanted}`);

const queue = jobs.values();
await Promise.all([work(queue), work(queue)]);
rmSync(project, { recursive: true });

mkdirSync('reports', { recursive: true });
writeFileSync('reports/matrix.json', JSON.stringify(totals));
console.log(`matrix: ${totals.numPassedTests} passed, ${totals.numFailedTests} failed`);
process.exitCode = totals.numFailedTests === 0 ? 0 : 1;
