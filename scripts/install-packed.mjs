import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds and packs the package, and installs the tarball in a new project outside the checkout. */
export function installPacked() {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'mayhap-')));
  const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, stdio: 'pipe', encoding: 'utf8' });

  npm(new URL('..', import.meta.url), 'pack', '--pack-destination', project);
  const tarball = join(project, readdirSync(project)[0]);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }\n');
  npm(project, 'install', '--offline', '--no-audit', tarball);
  return { project, tarball };
}

/** Lets a project import the libraries of this checkout too, or those of its folder `home`. */
export function linkLibraries(project, home = '.') {
  const libraries = join(import.meta.dirname, '..', home, 'node_modules');
  for (const name of readdirSync(libraries)) {
    const link = join(project, 'node_modules', name);
    if (!existsSync(link)) symlinkSync(join(libraries, name), link);
  }
}

/** A new folder in `project` that sees the packed package, and the libraries of `home`. */
export function workspace(project, home) {
  const folder = mkdtempSync(join(project, 'workspace-'));
  cpSync(join(project, 'package.json'), join(folder, 'package.json'));
  cpSync(join(project, 'node_modules/mayhap'), join(folder, 'node_modules/mayhap'), {
    recursive: true,
  });
  linkLibraries(folder, home);
  return folder;
}
