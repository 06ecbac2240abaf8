import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildRelease, RELEASES } from './releases.mjs';
import { runNode } from './run-node.mjs';

/** A job for each release, in which today's package must do what that release does. */
export function programJobs(project) {
  return RELEASES.map((release) => [
    `the behaviour of release ${release}`,
    async () => {
      const folder = join(project, `programs-${release}`);
      cpSync(join(import.meta.dirname, 'programs'), folder, { recursive: true });
      buildRelease(release, join(folder, 'release'));
      const { failed, stdout, output } = await runNode(folder, ['compare.mjs', release]);
      if (failed) throw new Error(output.slice(-2000));
      return { version: 'random programs', ...JSON.parse(stdout) };
    },
  ]);
}
