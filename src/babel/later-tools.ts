// Finds the code that a tool after Babel may still compile. Such a tool reads meaning from the shape
// of the code, so all that it could notice stays as written.
import type { types } from '@babel/core';
import type { Builders, Node } from './syntax.js';

/** In a `.svelte` or `.vue` file, a template that Babel never sees uses the imports and variables. */
export function isWholeFile(filename: string | null | undefined): boolean {
  return !filename || /\.[cm]?[jt]sx?(?:\?.*)?$/.test(filename.replace(/\?(?:vue|svelte).*/, ''));
}

/** The names that the file imports from macros, such as the `t` of `@lingui/core/macro`. */
function macrosOf(program: types.Program): Set<string> {
  const macros = program.body
    .filter((statement) => statement.type === 'ImportDeclaration')
    .filter(
      ({ source, attributes }) =>
        /[./]macro(?:\.c?js)?$/.test(source.value) ||
        attributes?.some(({ value }) => value.value === 'macro'),
    );
  return new Set(macros.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)));
}

function isForLaterTool(node: Node, macros: Set<string>): boolean {
  switch (node.type) {
    // Solid and Vue move parts of JSX into closures, and Lingui reads the names in a template.
    case 'JSXElement':
    case 'JSXFragment':
    case 'TaggedTemplateExpression':
      return true;
    // React Compiler gives up on a hook or a component that has a `var`.
    case 'Identifier':
      return macros.has(node.name) || /^use(?:[A-Z\d]|$)/.test(node.name);
    // Such as 'use memo', 'use cache' and 'worklet'.
    case 'DirectiveLiteral':
      return node.value !== 'use strict';
    default:
      return false;
  }
}

/** The top-level statements whose chains must stay as written. */
export function statementsForLaterTools(t: Builders, program: types.Program): Set<Node> {
  const macros = macrosOf(program);
  const found = new Set<Node>();
  const firstSeenIn = new Map<Node, Node>();
  for (const statement of program.body) {
    t.traverseFast(statement, (node) => {
      if (isForLaterTool(node, macros)) found.add(statement);
      if (node.type !== 'CallExpression') return;
      // Another plugin may have put one node in two places. To rewrite one would change the other.
      const other = firstSeenIn.get(node);
      if (other) found.add(other).add(statement);
      firstSeenIn.set(node, statement);
    });
  }
  return found;
}
