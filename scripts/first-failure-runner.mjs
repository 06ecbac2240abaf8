import TestRunner from 'jest-runner';

/**
 * Skips the remaining test files once one has failed. One failure kills a mutant, and Stryker cannot
 * use Jest's own `bail`, which ends the process.
 */
export default class FirstFailureRunner extends TestRunner {
  async runTests(tests, ...rest) {
    let failed = false;
    this.on('test-file-success', ([, result]) => void (failed ||= result.numFailingTests > 0));
    for (const test of tests) if (!failed) await super.runTests([test], ...rest);
  }
}
