// Helps a job to start a Node process, and to turn what that prints into a report.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Runs Node in `cwd`, and gives what it printed, also if it failed. */
export function runNode(cwd, args, { env, node = process.execPath } = {}) {
  const options = { cwd, env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0', ...env } };
  return new Promise((resolve) => {
    execFile(node, args, { ...options, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      resolve({ failed: Boolean(error), stdout, output: stdout + stderr }),
    );
  });
}

/** Runs a script that prints its report as JSON, and gives that report. */
export async function runReporting(cwd, args) {
  const { failed, stdout, output } = await runNode(cwd, args);
  if (failed) throw new Error(output.slice(-2000));
  return JSON.parse(stdout);
}

/** Runs a file of `node:test`, and reports as a job does. */
export async function runTests(cwd, file, { flags = [], ...options } = {}) {
  const { failed, output } = await runNode(cwd, [...flags, '--test-reporter=tap', file], options);
  const passed = Number(output.match(/^# pass (\d+)/m)?.[1] ?? 0);
  return {
    passed,
    failures: failed || passed === 0 ? [output.replace(/^ *ok .*?\.\.\.$/gms, '')] : [],
  };
}

/** Such as `vue 3.5.0, immer 11.0.0`, for the packages that `folder` sees. */
export const versionsIn = (folder, ...names) =>
  names
    .map((name) => JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'))))
    .map(({ name, version }) => `${name} ${version}`)
    .join(', ');
