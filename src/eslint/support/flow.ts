// Follows a value through the code of one file: where it comes from, and where it goes.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from './rule.js';

type Node = TSESTree.Node;

/** The expressions that `node` takes its value from, once it is awaited. */
export function branchesOf(node: Node): Node[] {
  switch (node.type) {
    case 'AwaitExpression':
      return branchesOf(node.argument);
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return branchesOf(node.expression);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(branchesOf);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(branchesOf);
    default:
      return [node];
  }
}

/** The expressions that `callback` returns, if it is a function that is written in place. */
export function returnedBy(context: Context, callback: Node): Node[] | undefined {
  if (callback.type !== 'ArrowFunctionExpression' && callback.type !== 'FunctionExpression') {
    return undefined;
  }
  function returnedIn(statement: Node): Node[] {
    if (statement.type === 'ReturnStatement') return statement.argument ? [statement.argument] : [];
    return (context.sourceCode.visitorKeys[statement.type] as string[])
      .flatMap((key) => statement[key as keyof Node] as Node | Node[] | null)
      .flatMap((inner) =>
        inner && /Statement|Case|Clause/.test(inner.type) ? returnedIn(inner) : [],
      );
  }
  return callback.expression ? [callback.body] : returnedIn(callback.body);
}

/** `node` with the `await`, the `!` and the wrapper of a `?.` that are around it. */
function whole(node: Node): Node {
  const parent = node.parent as Node;
  return /Await|Chain|TSNonNull/.test(parent.type) ? whole(parent) : node;
}

/** A member that is read from a value, with the call if it is called. */
export interface Access {
  name: string;
  call: TSESTree.CallExpression | undefined;
}

/** The member that is read from the value of `node`, as in `node.name` or `(await node).name(…)`. */
export function accessOf(node: Node): Access | undefined {
  const member = whole(node).parent as Node;
  if (member.type !== 'MemberExpression' || member.computed) return undefined;
  const call = member.parent as TSESTree.CallExpression;
  return { name: member.property.name, call: call.callee === member ? call : undefined };
}

/** Each use of the `const` that `node` declares, unless other files can use it too. */
export function usesOfConst(context: Context, node: Node): Node[] | undefined {
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier') return undefined;
  const { kind, parent: statement } = node.parent;
  if (kind !== 'const' || statement.type === 'ExportNamedDeclaration') return undefined;
  // In a loop, the variable holds an item of a list.
  if (statement.type === 'ForOfStatement') return undefined;
  return context.sourceCode
    .getDeclaredVariables(node)
    .flatMap(({ references }) => references.filter(({ init }) => !init))
    .map(({ identifier }) => identifier);
}

/** Where the value of `node` is used: in its own place, or at each use of the `const` that takes it. */
export function placesOf(context: Context, node: Node): Node[] {
  const place = whole(node);
  const holder = place.parent as TSESTree.VariableDeclarator;
  const uses = usesOfConst(context, holder);
  return uses && !holder.id.typeAnnotation ? uses.map(whole) : [place];
}
