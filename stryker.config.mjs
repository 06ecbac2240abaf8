import { source } from './jest.config.mjs';

// `TESTS='async/*'` picks the test files. Stryker's own `--testFiles` would switch each mutant on
// only after the modules have loaded, so those in constants would all survive.
const testMatch = [`<rootDir>/__tests__/${process.env.TESTS ?? '**/*'}.test.ts`];

export default {
  mutate: ['src/**/*.ts', '!src/**/*.d.ts'],
  ignorePatterns: ['/dist', '/matrix', '/site', '/reports'],
  testRunner: 'jest',
  testRunnerNodeArgs: ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'],
  // Only the tests that import `src`: those of the packed package would never meet a mutant.
  jest: {
    config: {
      ...source,
      testMatch,
      projects: [],
      runner: '<rootDir>/scripts/first-failure-runner.mjs',
    },
  },
  maxTestRunnerReuse: 50, // Jest never frees the ES modules of a finished test file
  timeoutMS: 20_000, // generous, because a timeout counts as a kill
  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { high: 95, low: 95, break: 95 },
};
