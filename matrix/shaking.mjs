// Bundles small applications with each bundler that drops unused code, and looks at what is left.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import terser from '@rollup/plugin-terser';
import { workspace } from '../scripts/install-packed.mjs';
import { withEsbuild, withRollup, withVite, withWebpack } from './bundlers.mjs';
import { versionsIn } from './run-node.mjs';

/** Each part of the library that an application can do without, and a text that only it has. */
const PARTS = {
  Option: 'Option is abstract',
  Result: 'Result is abstract',
  statics: 'Result.partition',
  lazy: 'hasInstance',
  AsyncOption: 'AsyncOption.from"',
  AsyncResult: 'AsyncResult.from"',
};

/** The entry, the one name that an application imports, and the parts that its bundle has. */
const APPLICATIONS = [
  ['mayhap', 'ok', 'Result'],
  ['mayhap', 'Result', 'Result statics'],
  ['mayhap', 'Option', 'Option Result'],
  ['mayhap', 'lazy', 'Option Result lazy'],
  ['mayhap', 'AsyncOption', 'Option Result AsyncOption'],
  ['mayhap', 'AsyncResult', 'Result AsyncResult'],
  ['mayhap/nullable', 'hasPresentKey', ''],
  ['mayhap/number', 'findFloat', 'Result'],
  ['mayhap/union', 'taggedUnion', ''],
  ['mayhap/interop', 'toPlain', ''],
  ['mayhap/interop', 'validate', 'Result'],
  ['mayhap/matchers', 'testers', ''],
];

const BUNDLERS = {
  esbuild: withEsbuild,
  rollup: (entry, out) => withRollup(entry, out, [terser()]),
  vite: withVite,
  webpack: withWebpack,
};

async function shake(folder, tool) {
  const failures = [];
  for (const [from, name, expected] of APPLICATIONS) {
    const [entry, out] = [`${tool}-${name}.mjs`, `out/${tool}-${name}.js`].map((file) =>
      join(folder, file),
    );
    writeFileSync(entry, `import { ${name} } from '${from}'; console.log(${name});`);
    await BUNDLERS[tool](entry, out);
    const code = readFileSync(out, 'utf8');
    const found = Object.keys(PARTS)
      .filter((part) => code.includes(PARTS[part]))
      .join(' ');
    if (found !== expected) failures.push(`${name} brings "${found}", not "${expected}"`);
  }
  return {
    version: versionsIn(folder, tool),
    passed: APPLICATIONS.length - failures.length,
    failures,
  };
}

export function shakingJobs(project) {
  const folder = workspace(project, 'matrix');
  return Object.keys(BUNDLERS).map((tool) => [`unused parts: ${tool}`, () => shake(folder, tool)]);
}
