// Builds each release, and has the random programs of `programs/` compare it with today's package.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildRelease, RELEASES, VERSIONS } from './releases.mjs';
import { runReporting } from './run-node.mjs';

/** A job for each release, in which today's package must do what that release does. */
export function programJobs(project) {
  return RELEASES.map((release) => [
    `the behaviour of release ${VERSIONS[release]} at ${release}`,
    async () => {
      const folder = join(project, `programs-${release}`);
      cpSync(join(import.meta.dirname, 'programs'), folder, { recursive: true });
      buildRelease(release, join(folder, 'release'));
      const report = await runReporting(folder, ['compare.mjs', release]);
      return { version: 'random programs', ...report };
    },
  ]);
}
