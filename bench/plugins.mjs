// What the two plugins cost in time.
import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { compile } from './compile.mjs';
import { chainsOf } from './compiler.mjs';
import { median } from './median.mjs';
import { onOneCore } from './speed.mjs';

const REPEATS = 5;

function seconds(run) {
  const start = performance.now();
  run();
  return (performance.now() - start) / 1000;
}

const configWith = (ours) => `${ours ? "import mayhap from 'mayhap/eslint';" : ''}
  import tseslint from 'typescript-eslint';
  process.on('exit', () => console.log(JSON.stringify(process.cpuUsage())));
  const parserOptions = { project: 'chains.tsconfig.json', tsconfigRootDir: import.meta.dirname };
  export default [
    ...tseslint.configs.recommendedTypeChecked,
    { languageOptions: { parserOptions } },
    ${ours ? 'mayhap.configs.strict' : ''}
  ];`;

const DECLARATIONS = `import { AsyncResult, ok, type Result } from 'mayhap';
  declare const check: (name: string) => Result<string, 'blank'>;
  declare const save: (row: object) => AsyncResult<number, 'full'>;
  declare const log: (error: unknown) => void;`;

/** These have variables and statements, which give the rules more to follow than one expression. */
const RESULT_CHAIN = `export function checkKEY(row: { name: string; KEY: true }): number {
    const checked = check(row.name).map((name) => ({ name, KEY: 1 })).tapErr(log);
    checked.tap(log);
    return checked.andThen((o) => ok(o.KEY)).match({ ok: () => 200, err: () => 400 });
  }`;
const ASYNC_CHAIN = `export async function saveKEY(row: { name: string; KEY: true }): Promise<boolean> {
    await save(row).tapErr(log);
    const saved = await AsyncResult.from(check(row.name)).map((name) => ({ name, KEY: 1 }))
      .andThen(save).tapErr(log);
    return saved.isOk();
  }`;

/** How many functions the lint file has of each sort: with an Option, a Result or an async chain. */
export const LINT_CHAINS = 500;

function writeLintFile() {
  const others = Array.from({ length: LINT_CHAINS }, (_, n) =>
    `${RESULT_CHAIN}\n${ASYNC_CHAIN}`.replaceAll('KEY', `key${n}`),
  );
  mkdirSync('reports', { recursive: true });
  writeFileSync(
    'reports/chains.ts',
    [DECLARATIONS, chainsOf('mayhap', LINT_CHAINS), ...others].join('\n'),
  );
}

/** The seconds of processor time that ESLint takes for that file. */
async function lint(ours) {
  const config = `chains.${ours ? 'ours' : 'theirs'}.mjs`;
  writeFileSync(`reports/${config}`, configWith(ours));
  const line = ['../node_modules/.bin/eslint', '--config', config, '--max-warnings=0', 'chains.ts'];
  const [command, ...args] = onOneCore(line);
  const { stdout } = await promisify(execFile)(command, args, { cwd: 'reports' });
  const { user, system } = JSON.parse(stdout);
  return (user + system) / 1e6;
}

/** The time without our rules, and the ratios with them. */
export async function measureLint() {
  writeLintFile();
  const compilerOptions = { strict: true, skipLibCheck: true, module: 'nodenext', types: [] };
  writeFileSync(
    'reports/chains.tsconfig.json',
    JSON.stringify({ compilerOptions, files: ['chains.ts'] }),
  );
  const runs = [];
  // Both run at once, so that a change in the machine's speed meets them alike.
  while (runs.length < REPEATS) runs.push(await Promise.all([lint(false), lint(true)]));
  const ratios = runs.map(([theirs, ours]) => ours / theirs);
  return {
    without: median(runs.map(([theirs]) => theirs)),
    ratio: median(ratios),
    low: Math.min(...ratios),
    high: Math.max(...ratios),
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
