import type { NodePath, types } from '@babel/core';

/** Babel's builders, as the Babel that runs the plugin hands them over. */
export type Builders = typeof types;
export type Node = types.Node;
export type Expression = types.Expression;
export type Identifier = types.Identifier;
export type Path = NodePath;

/** Brackets, `as`, `satisfies`, `!` and the like. */
const WRAPPER =
  /^(?:(?:Parenthesized|TS(?:As|Satisfies|NonNull|Instantiation))Expression|TSTypeAssertion)$/;

/** The expression at `path`, without what does nothing at run time. */
export function bare(path: Path): Path {
  return WRAPPER.test(path.node.type) ? bare(path.get('expression')) : path;
}

export function bareNode(node: Node): Node {
  return WRAPPER.test(node.type) ? bareNode((node as types.TSAsExpression).expression) : node;
}

/** The parts of `object.name`. */
export function memberOf(path: Path): { object: Path; key: Identifier } | undefined {
  return path.isMemberExpression({ computed: false }) && path.node.property.type === 'Identifier'
    ? { object: bare(path.get('object')), key: path.node.property }
    : undefined;
}
