// A step of the build that puts a private copy of `shared-types.d.ts` into each declaration file that
// imports it. `src/result/shared-types.ts` says why.
const SHARED = 'result/shared-types.d.ts';
const IMPORT = /^import .*\/shared-types\.js';$/m;
const MAP_COMMENT = /^\/\/# sourceMappingURL=.*/m;

export const copyingSharedTypes = {
  name: 'copy-shared-types',
  generateBundle(_options, bundle) {
    if (!bundle[SHARED]) return; // only one of the two builds has declarations
    const types = bundle[SHARED].source
      .replace(/^import .*\n|^export /gm, '')
      .replace(MAP_COMMENT, '');
    for (const [name, file] of Object.entries(bundle)) {
      if (name.startsWith(SHARED)) delete bundle[name];
      if (!name.endsWith('.d.ts') || !IMPORT.test(file.source)) continue;
      // The import leaves an empty line and the copy goes last, so that the source map stays right.
      file.source = file.source.replace(IMPORT, '').replace(MAP_COMMENT, (map) => types + map);
    }
  },
};
