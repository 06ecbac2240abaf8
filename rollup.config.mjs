import { readFileSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { chunkOf } from './scripts/chunks.mjs';
import { commentOverloads } from './scripts/overloads.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The public entries, such as `nullable/index`, as the `exports` map names them. */
const entries = Object.values(manifest.exports).flatMap(
  (target) => target.import?.match(/^\.\/dist\/esm\/(.+)\.js$/)[1] ?? [],
);

/** The entries whose one export is the default, which `require` gives as the module itself. */
const PLUGINS = ['eslint/index', 'babel/index'];

const emitting = (files) => ({
  name: 'emit-files',
  generateBundle() {
    for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source });
  },
});

/** Says so in their declarations, and leaves out those of their insides, which name the tools. */
const declaringPlugins = {
  name: 'declare-plugins',
  generateBundle(_options, bundle) {
    for (const [name, file] of Object.entries(bundle)) {
      const plugin = PLUGINS.find((entry) => name.startsWith(`${posix.dirname(entry)}/`));
      if (!plugin || !name.includes('.d.ts')) continue;
      if (!name.startsWith(plugin)) delete bundle[name];
      else file.source = file.source.replace('export default ', 'export = ');
    }
  },
};

/** The entries whose functions give the types of the main one. */
const BORROWERS = ['number/index', 'interop/index'];

/**
 * Makes their declarations load those of the main entry. Without that, the compiler cannot name a
 * Result in the declarations of a file that imports only `mayhap/number`. The JavaScript must not
 * load it, or a bundle would grow. The line goes last, where it does not shift the source map.
 */
const loadingMainTypes = {
  name: 'load-main-types',
  generateBundle(_options, bundle) {
    for (const file of BORROWERS.map((entry) => bundle[`${entry}.d.ts`])) {
      file.source = file.source.replace(/(?=\/\/# sourceMappingURL)|$/, "import '../index.js';\n");
    }
  },
};

const build = (format, compilerOptions, files) => ({
  input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
  output: {
    format,
    dir: `dist/${format}`,
    manualChunks: chunkOf,
    chunkFileNames: '[name].js',
    minifyInternalExports: false, // so that the built code and its stack traces stay readable
    hoistTransitiveImports: false, // an entry would import files only for their side effects
    sourcemap: true,
    sourcemapExcludeSources: true, // the package holds `src` itself
    // The TypeScript plugin gives each source from one folder too far up.
    sourcemapPathTransform: (source) => source.replace(/^\.\.[/\\]/, ''),
  },
  plugins: [
    typescript({ outDir: `dist/${format}`, noEmitOnError: true, ...compilerOptions }),
    emitting(files),
    declaringPlugins,
    loadingMainTypes,
  ],
  onwarn(warning) {
    throw new Error(warning.message); // import cycles among them
  },
});

/**
 * There is one set of declarations, so that both formats share one `Option` type. It is the
 * CommonJS one, because an ES module may import CommonJS on every compiler, but not the reverse.
 */
const reexport = (entry) => {
  const target = posix.relative(posix.dirname(`esm/${entry}`), `cjs/${entry}.js`);
  if (PLUGINS.includes(entry)) return [`${entry}.d.ts`, `export { default } from '${target}';\n`];
  const runners = entry === 'matchers/index' ? "import './runners.js';\n" : '';
  return [`${entry}.d.ts`, `export * from '${target}';\n${runners}`];
};

/** In both formats, because a test runner may offer its types to only one of them. */
const runnerTypes = ['matchers/runners.d.ts', readFileSync('src/matchers/runners.d.ts', 'utf8')];

/**
 * Tells the format of a folder's files. For the ES modules the package's own manifest would do, but
 * Node looks for the nearest one at each import, and loads faster where it is right there. webpack's
 * Module Federation reads the version from the nearest one.
 */
const manifestOf = (type) => [
  'package.json',
  `${JSON.stringify({ version: manifest.version, type, sideEffects: false })}\n`,
];

rmSync('dist', { recursive: true, force: true });

export default [
  // The second build checks the types for both.
  build('esm', { removeComments: true, noCheck: true }, [
    manifestOf('module'),
    ...entries.map(reexport),
    runnerTypes,
  ]),
  build(
    'cjs',
    {
      declaration: true,
      declarationMap: true,
      transformers: { afterDeclarations: [commentOverloads] },
    },
    [manifestOf('commonjs'), runnerTypes],
  ),
];
