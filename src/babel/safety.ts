// What may be moved, skipped or left unchecked without a change that a program could notice.
import { bare, bareNode, type Node, type Path } from './syntax.js';

const NO_BODY = /^(?:Class(?:Private|Accessor)?Property|Decorator|TSEnumMember)$/;

/**
 * The function or program that can hold the temporaries of a chain, so that each call has its own.
 * A default parameter and a class field have none: a recursive call would overwrite the outer one's.
 */
export function hostOf(chain: Path, inlined: Set<Node>): Path | undefined {
  let [child, parent] = [chain, chain.parentPath as Path];
  for (; !parent.isProgram(); [child, parent] = [parent, parent.parentPath as Path]) {
    if (NO_BODY.test(parent.node.type)) return undefined;
    if (parent.isFunction() && !inlined.has(parent.node)) {
      return child.key === 'body' ? parent : undefined;
    }
  }
  return parent;
}

/** Whether the body of a callback that gets `count` arguments can stand in the place of its call. */
export function canInline(callback: Path, count: number, inlined: Set<Node>): boolean {
  if (!callback.isArrowFunctionExpression()) return false;
  const { async, body, params, typeParameters } = callback.node;
  if (async || typeParameters || body.type === 'BlockStatement' || params.length > count)
    return false;

  const [parameter] = params;
  if (!parameter) return true;
  const binding = parameter.type === 'Identifier' && callback.scope.getOwnBinding(parameter.name);
  if (!binding || !binding.constant) return false;

  // A closure that uses the parameter needs its own copy of it for each call.
  const isClosure = (path: Path) =>
    path.isClass() || (path.isFunction() && !inlined.has(path.node));
  return binding.referencePaths.every((use) => use.findParent(isClosure)?.node === callback.node);
}

/** Whether evaluating an argument has no effect and cannot throw, so that a None may skip it. */
export function isSkippable(argument: Path): boolean {
  const path = bare(argument);
  if (path.isUnaryExpression())
    return /^(?:-|void)$/.test(path.node.operator) && path.get('argument').isNumericLiteral();
  if (path.isArrayExpression()) return path.node.elements.length === 0;
  if (path.isObjectExpression()) return path.node.properties.length === 0;
  if (!path.isIdentifier())
    return path.isFunction() || (path.isLiteral() && !path.isTemplateLiteral());

  // Any other variable may be undeclared, or not initialised yet.
  const binding = path.scope.getBinding(path.node.name);
  if (binding?.kind !== 'param') return !!binding?.path.isFunctionDeclaration();
  return path.find(({ parent }) => parent === binding.scope.block)?.key === 'body';
}

const PRESENT =
  /^(?:(?:Binary|Update|Object|Array|New|Function|ArrowFunction|Class)Expression|(?:String|Numeric|BigInt|Boolean|RegExp|Template)Literal)$/;

/** Whether an expression can give neither `null` nor `undefined`. */
export function isPresent(node: Node): boolean {
  const value = bareNode(node);
  if (value.type === 'SequenceExpression') return isPresent(value.expressions.at(-1) as Node);
  // A pipeline, `a |> f`, is a binary expression too.
  return PRESENT.test(value.type) && !('operator' in value && value.operator === '|>');
}
