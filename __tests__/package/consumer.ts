import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A project outside the checkout, with the packed package installed. */
export const project = process.env.MAYHAP_PROJECT;
export const tarball = process.env.MAYHAP_TARBALL;

/** The path of each entry's declarations in that project. */
export const entryDeclarations = () =>
  Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)
    .filter((target) => target.require)
    .map((target) => join(project, 'node_modules/mayhap', target.require.replace(/js$/, 'd.ts')));

export const tool = (name) => resolve('node_modules/.bin', name);

/** Runs a command and returns what it printed. A failure throws, with that output. */
export function run(command, args, cwd = project) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0' };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} exited with ${status}\n${stdout}${stderr}`);
  return stdout.trim();
}

export function write(name, code) {
  writeFileSync(join(project, name), code);
  return name;
}

export const node = (name, code) => run(process.execPath, [write(name, code)]);
