import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { installPacked } from '../scripts/install-packed.mjs';

if (!existsSync(new URL('node_modules', import.meta.url))) {
  throw new Error('The runtimes and compilers are not installed. Run: npm ci --prefix matrix');
}
const { compilerJobs } = await import('./compilers.mjs');
const { runtimeJobs } = await import('./runtimes.mjs');

const { project } = installPacked();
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

await work(runtimeJobs(project));
const compilations = compilerJobs(project).values();
await Promise.all([work(compilations), work(compilations)]);
rmSync(project, { recursive: true });

mkdirSync('reports', { recursive: true });
writeFileSync('reports/matrix.json', JSON.stringify(totals));
console.log(`matrix: ${totals.numPassedTests} passed, ${totals.numFailedTests} failed`);
process.exitCode = totals.numFailedTests === 0 ? 0 : 1;
