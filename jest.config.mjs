import { availableParallelism } from 'node:os';

const typescript = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  // Transpile only: behaviour tests pass wrong types on purpose, and `__tests__/types` holds the rest.
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig: '__tests__/tsconfig.json' }] },
  moduleNameMapper: {
    '^mayhap$': '<rootDir>/src/index.ts',
    '^mayhap/(.+)$': '<rootDir>/src/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  modulePathIgnorePatterns: ['<rootDir>/(dist|matrix|.stryker-tmp)/'],
  setupFiles: ['<rootDir>/__tests__/setup.ts'],
};

/** The folders whose tests need the package built, packed and installed. */
const built = ['package', 'types', 'docs'].map((folder) => `<rootDir>/__tests__/${folder}/`);

/** The tests that import `src` directly. */
export const source = {
  ...typescript,
  displayName: 'source',
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testPathIgnorePatterns: built,
};

export default {
  projects: [
    source,
    {
      ...typescript,
      displayName: 'package',
      testMatch: built.map((folder) => `${folder}*.test.ts`),
      globalSetup: '<rootDir>/__tests__/package/install.mjs',
      globalTeardown: '<rootDir>/__tests__/package/uninstall.mjs',
    },
  ],
  // Jest leaves one core free, which on a machine with two would halve its speed.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  testTimeout: 120_000,
  collectCoverageFrom: ['src/**/*.ts'],
  coverageReporters: ['text'],
  coverageThreshold: { global: { statements: 100, branches: 100, functions: 100, lines: 100 } },
};
