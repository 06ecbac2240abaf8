// What the two plugins cost in time.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { compile } from './compile.mjs';
import { chainsOf, writeChains } from './compiler.mjs';
import { median } from './median.mjs';

const REPEATS = 5;

function seconds(run) {
  const start = performance.now();
  run();
  return (performance.now() - start) / 1000;
}

const configWith = (ours) => `import mayhap from 'mayhap/eslint';
  import tseslint from 'typescript-eslint';
  const parserOptions = { project: 'chains.tsconfig.json', tsconfigRootDir: import.meta.dirname };
  export default [
    ...tseslint.configs.recommendedTypeChecked,
    { languageOptions: { parserOptions } },
    ${ours ? 'mayhap.configs.strict' : ''}
  ];`;

/** Seconds for ESLint to check 1,000 chains without our rules and with them, and the ratio. */
export function measureLint() {
  writeChains('mayhap');
  const compilerOptions = { strict: true, skipLibCheck: true, module: 'nodenext', types: [] };
  writeFileSync(
    'reports/chains.tsconfig.json',
    JSON.stringify({ compilerOptions, files: ['chains.ts'] }),
  );
  const lint = (ours) => {
    writeFileSync('reports/chains.config.mjs', configWith(ours));
    const args = ['--config', 'chains.config.mjs', '--max-warnings=0', 'chains.ts'];
    const options = { cwd: 'reports', stdio: 'inherit' };
    return seconds(() => execFileSync('../node_modules/.bin/eslint', args, options));
  };
  const runs = Array.from({ length: REPEATS }, () => [lint(false), lint(true)]);
  return {
    without: median(runs.map(([theirs]) => theirs)),
    ratio: median(runs.map(([theirs, ours]) => ours / theirs)),
    low: Math.min(...runs.map(([theirs, ours]) => ours / theirs)),
  };
}

/** For files of several lengths, Babel's microseconds per chain without the plugin and with it. */
export function measureBabel() {
  return [1000, 4000, 16000].map((count) => {
    const code = chainsOf('mayhap', count).replace(/\(row: .*?\): number/g, '(row)');
    const time = (plugins) =>
      median(Array.from({ length: 3 }, () => seconds(() => compile(code, plugins)))) *
      (1e6 / count);
    return { count, without: time([]), with: time() };
  });
}
