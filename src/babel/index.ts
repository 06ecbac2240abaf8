/**
 * A Babel plugin that compiles wrap, chain and unwrap into plain branches.
 *
 * @module mayhap/babel
 */
import type { NodePath, types } from '@babel/core';
import { dropImports, importsMayhap } from './imports.js';
import { isWholeFile, statementsForLaterTools } from './later-tools.js';
import { Reader, type ClosedChain } from './read.js';
import { hostOf } from './safety.js';
import type { Builders, Path } from './syntax.js';
import { Temporaries } from './temporaries.js';
import { Writer } from './write.js';

type Program = NodePath<types.Program>;

/** As much of Babel's file as is needed here. */
interface File {
  path: Program;
  opts: { filename?: string | null };
}

/** Reads the variables anew, and keeps what other plugins have stored on the scope. */
function refreshScope({ scope }: Program): void {
  const { data } = scope;
  scope.crawl();
  scope.data = data;
}

function readChains(t: Builders, program: Program, reader: Reader): ClosedChain[] {
  const chains: ClosedChain[] = [];
  const untouchable = statementsForLaterTools(t, program.node);
  for (const statement of program.get('body')) {
    if (untouchable.has(statement.node)) continue;
    statement.traverse({
      CallExpression: {
        exit(path) {
          const chain = reader.closedChain(path);
          if (chain) chains.push(chain);
        },
      },
    });
  }
  return chains;
}

function compile(t: Builders, program: Program): void {
  // Other plugins add and move code without telling the scopes.
  refreshScope(program);
  // A direct `eval` could name a parameter that is gone.
  if (program.scope.hasGlobal('eval')) return;

  const reader = new Reader();
  const chains = readChains(t, program, reader);
  if (chains.length === 0) return;

  // The tree is changed directly and its scopes are read anew once, which keeps the time linear.
  const temporaries = new Temporaries(t, program);
  for (const chain of chains) {
    const { path } = chain;
    const writer = new Writer(t, temporaries, hostOf(path, reader.inlined) as Path, reader.inlined);
    path.node = t.inheritsComments(
      Object.assign(writer.closedChain(chain), { loc: path.node.loc }),
      path.node,
    );
    Object.assign(path.container as object, { [path.key as string]: path.node });
  }
  dropImports(t, program, reader.references);
  temporaries.declare();
  refreshScope(program);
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
 * transformSync(code, { plugins: [mayhap] })?.code; // => 'export {};\nfalse ? void 0 : 1;'
 * ```
 */
function plugin(api: object, options: object): { name: string; visitor: {} } {
  const [option] = Object.keys(options);
  if (option) throw new TypeError(`mayhap/babel takes no options but got ${option}. Remove it.`);
  const { types: t } = api as { types: Builders };
  const wanted = new WeakSet<File>();
  // Babel calls `pre` before any plugin or preset has visited the file, and `post` after all have.
  // So the others see the code as it was written, wherever this plugin stands in the list.
  const hooks = {
    pre(file: File) {
      if (importsMayhap(file.path.node) && isWholeFile(file.opts.filename)) wanted.add(file);
    },
    post(file: File) {
      if (wanted.has(file)) compile(t, file.path);
    },
  };
  return { name: 'mayhap', visitor: {}, ...hooks };
}

export default plugin;
