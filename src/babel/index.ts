/**
 * A Babel plugin that compiles wrap, chain and unwrap into plain branches.
 *
 * @module mayhap/babel
 */
import type { NodePath, types } from '@babel/core';
import { dropImports, importsOf } from './imports.js';
import { Reader, type Whole } from './read.js';
import { hostOf } from './safety.js';
import type { Builders, Path } from './syntax.js';
import { Temporaries } from './temporaries.js';
import { Writer } from './write.js';

function compile(t: Builders, program: NodePath<types.Program>): void {
  // A direct `eval` could name a parameter that is gone.
  if (importsOf(program).length === 0 || program.scope.hasGlobal('eval')) return;

  const reader = new Reader();
  const chains: Whole[] = [];
  program.traverse({
    CallExpression: {
      exit(path) {
        const whole = reader.whole(path);
        if (whole) chains.push(whole);
      },
    },
  });
  if (chains.length === 0) return;

  // The tree is changed directly and its scopes are read anew once, which keeps the time linear.
  const temporaries = new Temporaries(t, program);
  for (const whole of chains) {
    const { path } = whole;
    const writer = new Writer(t, temporaries, hostOf(path, reader.inlined) as Path, reader.inlined);
    path.node = t.inheritsComments(
      Object.assign(writer.whole(whole), { loc: path.node.loc }),
      path.node,
    );
    Object.assign(path.container as object, { [path.key as string]: path.node });
  }
  dropImports(program, reader.references);
  temporaries.declare();
  program.scope.crawl();
}

/**
 * The plugin. It takes no options: list `'mayhap/babel'` among Babel's `plugins`.
 *
 * @example
 * ```ts
 * import { transformSync } from '@babel/core';
 * import mayhap from 'mayhap/babel';
 *
 * const code = `import { none } from 'mayhap'; none().unwrapOr(1);`;
 * transformSync(code, { plugins: [mayhap] })?.code; // => 'false ? void 0 : 1;'
 * ```
 */
function plugin(api: object, options: object): { name: string; visitor: {} } {
  const [option] = Object.keys(options);
  if (option) throw new TypeError(`mayhap/babel takes no options but got ${option}. Remove it.`);
  const { types: t } = api as { types: Builders };
  return {
    name: 'mayhap',
    // On entering the program, before a preset has lowered its arrows or its imports.
    visitor: {
      Program(program: NodePath<types.Program>) {
        compile(t, program);
      },
    },
  };
}

export default plugin;
