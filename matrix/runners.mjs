// Tries `mayhap/matchers` in each supported version of the test runners, Jest and Vitest.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../scripts/install-packed.mjs';
import { NODES } from './nodes.mjs';
import { runNode, versionsIn } from './run-node.mjs';

const SUITE = join(import.meta.dirname, '../__tests__/matchers');

const COMMANDS = {
  jest: [
    '--experimental-vm-modules',
    'node_modules/jest/bin/jest.js',
    '--config={"transform":{}}',
    '--ci',
  ],
  vitest: ['node_modules/vitest/vitest.mjs', 'run', '--globals'],
};
const JSON_FLAGS = { jest: ['--json'], vitest: ['--reporter=json'] };

/** Assertions that must fail. What the runner prints for each must show both payloads. */
const FAILING = [
  'expect(some(N1)).toEqual(some(N2))',
  'expect(some({ id: N1 })).toStrictEqual(some({ id: N2 }))',
  'expect({ user: some({ id: N1 }) }).toMatchObject({ user: some({ id: N2 }) })',
  'expect(lazy(() => some(N1))).toEqual(some(N2))',
  'expect([some(N1)]).toStrictEqual([lazy(() => some(N2))])',
  'expect([none(), N1]).toEqual([lazy(none), N2])',
  'expect(ok(N1)).toEqual(err(N2))',
  'expect(Load.busy(N1)).toEqual(Load.busy(N2))',
  'expect([AsyncOption.from(none()), N1]).toEqual([none(), N2])',
  'expect([AsyncResult.from(ok()), N1]).toEqual([ok(), N2])',
  'expect(some(N1)).toBe(some(N2))',
  'expect(some(N1)).toBeSome(N2)',
  'expect([some(N1)]).toEqual([expect.toBeSome(N2)])',
];

// The payloads are computed, so that the excerpt of the code in a report cannot pass for a diff.
const failingFile = (setUp) => `
  import { AsyncOption, AsyncResult, err, lazy, none, ok, some } from 'mayhap';
  import { matchers, testers } from 'mayhap/matchers';
  import { taggedUnion } from 'mayhap/union';
  const Load = taggedUnion({ busy: [Number] }, 'Load');
  const [N1, N2] = [7000 + 1, 7000 + 2];
  expect.extend(matchers);
  ${setUp}
  ${FAILING.map((code, index) => `it('case ${index}', () => ${code});`).join('\n')}`;

async function passing(folder, runner, node) {
  mkdirSync(join(folder, 'passing'));
  for (const file of readdirSync(SUITE)) {
    // These files are plain JavaScript.
    writeFileSync(
      join(folder, 'passing', file.replace(/ts$/, 'js')),
      readFileSync(join(SUITE, file)),
    );
  }
  const args = [...COMMANDS[runner], ...JSON_FLAGS[runner], '--outputFile=report.json', 'passing/'];
  const { failed, output } = await runNode(folder, args, { node });
  const { numPassedTests, testResults } = JSON.parse(readFileSync(join(folder, 'report.json')));
  const messages = testResults.flatMap((file) =>
    file.assertionResults.flatMap((test) => test.failureMessages),
  );
  return { passed: numPassedTests, failures: failed ? [[output, ...messages].join('\n')] : [] };
}

async function failing(folder, runner, node, name, setUp) {
  writeFileSync(join(folder, `${name}.test.js`), failingFile(setUp));
  const { output } = await runNode(folder, [...COMMANDS[runner], `${name}.test.js`], { node });
  const reports = output.split(/(?:●|FAIL .*>) case (?=\d)/).slice(1);
  return FAILING.flatMap((code, index) => {
    const report = reports.find((text) => parseInt(text) === index) ?? output;
    const isDiff = report !== output && /7001/.test(report) && /7002/.test(report);
    return isDiff && !/TypeError/.test(report) ? [] : [`${name}: ${code} printed\n${report}`];
  });
}

async function testRunner(folder, runner, node) {
  const { passed, failures } = await passing(folder, runner, node);
  const unclear = [
    ...(await failing(folder, runner, node, 'bare', '')),
    ...(await failing(folder, runner, node, 'equipped', 'expect.addEqualityTesters(testers);')),
  ];
  return {
    version: versionsIn(folder, runner),
    passed: passed + 2 * FAILING.length - unclear.length,
    failures: [...failures, ...unclear],
  };
}

/** Each runner with a folder that holds a version of it, and the Node that this version needs. */
const RUNNERS = [
  ['jest', 'matrix'],
  ['jest', '.'],
  ['vitest', 'matrix'],
  ['vitest', '.'],
  ['vitest', 'matrix/vitest5', NODES[24]],
];

export const runnerJobs = (project) =>
  RUNNERS.map(([runner, home, node]) => [
    `runner: ${runner}`,
    () => testRunner(workspace(project, home), runner, node),
  ]);
