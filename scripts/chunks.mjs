// Says which modules the build joins into one file. "Few files" in `docs/design.md` has the reasons.
import { posix, relative, sep } from 'node:path';

/** The file for each of these modules, or for the other modules of each of these folders. */
const FILES = {
  support: 'support',
  result: 'result',
  option: 'option',
  async: 'chain',

  // An application can do without each of these. The first changes a class as it loads.
  'result/public': 'result-statics',
  'option/lazy': 'lazy',
  'async/async-option': 'async-option',
  'async/async-result': 'async-result',

  // The matchers ask what is an Option, and must not get the class for that.
  'option/guard': 'support',
  // It is all that `mayhap/nullable` needs of `support`.
  'support/read-key': 'read-key',
  // A bundler would keep the calls that make the matchers, also for a user of the testers alone.
  'matchers/matchers': 'matchers/matchers',
  'matchers/variant': 'matchers/variant',
};

/** The name of the file for the module at `path`. A module that gets none joins its entry. */
export function chunkOf(path) {
  const module = relative('src', path).replaceAll(sep, '/').replace(/\.ts$/, '');
  return FILES[module] ?? FILES[posix.dirname(module)];
}
