// Bundles small applications as their authors would, and weighs them.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const chain = (head, start, end = '.unwrapOr(0)') =>
  `${head}; export const f = (x) => ${start}.map((n) => n + 1)${end};`;

const RESULT_START = '(x == null ? err() : ok(x))';

/** The same small chain in each library. */
export const CHAINS = {
  mayhap: chain(`import { Option } from 'mayhap'`, 'Option.fromNullable(x)'),
  'oxide.ts': chain(`import { Option } from 'oxide.ts'`, 'Option.nonNull(x)'),
  'purify-ts': chain(
    `import { Maybe } from 'purify-ts/Maybe'`,
    'Maybe.fromNullable(x)',
    '.orDefault(0)',
  ),
  'true-myth': chain(`import Maybe from 'true-myth/maybe'`, 'Maybe.of(x)'),
  'ts-results-es': chain(`import { Option } from 'ts-results-es'`, 'Option.fromNullish(x)'),
  Boxed: chain(`import { Option } from '@bloodyowl/boxed'`, 'Option.fromNullable(x)', '.getOr(0)'),
  Effect: `import * as O from 'effect/Option';
    export const f = (x) => O.fromNullishOr(x).pipe(O.map((n) => n + 1), O.getOrElse(() => 0));`,
  'fp-ts': `import * as O from 'fp-ts/Option'; import { pipe } from 'fp-ts/function';
    export const f = (x) => pipe(O.fromNullable(x), O.map((n) => n + 1), O.getOrElse(() => 0));`,
  neverthrow: chain(`import { err, ok } from 'neverthrow'`, RESULT_START),
};

/** The chain of neverthrow, with mayhap. Importing `Result` for one static brings all of its statics. */
export const RESULT_CHAINS = {
  'mayhap, a Result alone': chain(`import { err, ok } from 'mayhap'`, RESULT_START),
  'mayhap, a Result alone, with `Result.all`': chain(
    `import { err, ok, Result } from 'mayhap'; export const all = Result.all`,
    RESULT_START,
  ),
};

export const IS_PRESENT = `import { isPresent } from 'mayhap/nullable';
  export const f = (list) => list.filter(isPresent);`;

/** Gives the minified code of `application`, its gzipped size, and the files that are in it. */
export function bundle(application, resolveDir = import.meta.dirname) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: application, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    metafile: true,
  });
  const [{ text: code }] = outputFiles;
  const files = Object.keys(Object.values(metafile.outputs)[0].inputs);
  return { code, files, bytes: gzipSync(code, { level: 9 }).length };
}
