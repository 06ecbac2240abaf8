// Node publishes no binaries on npm, so `npm ci` ends by taking conda-forge's builds.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { NODES } from './nodes.mjs';

const CREATE = ['create', '--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'];

try {
  for (const [major, binary] of Object.entries(NODES)) {
    const args = [...CREATE, '--prefix', join(binary, '../..'), `nodejs=${major}`];
    execFileSync('micromamba', args, { stdio: 'inherit' });
  }
} catch (cause) {
  if (cause.code !== 'ENOENT') throw cause;
  throw new Error('The matrix installs Node with micromamba, which is not on the PATH.', { cause });
}
