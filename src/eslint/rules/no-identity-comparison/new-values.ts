// Recognises an Option or a Result that is made on the spot, and so is not the same object as any other.
import type { Context } from '../../support/rule.js';
import { branchesOf, returnedBy, type Node } from '../../support/syntax.js';
import type { Types, UsedStep } from '../../support/types.js';

/** Whether `node` is sure to be a new value, or else the one None. */
export function isNew(types: Types, node: Node): boolean {
  return areNew(types, branchesOf(node));
}

/** Whether `list` is written in place, or by `map` or `Array.from`, and gets such values. */
export function holdsNew(context: Context, types: Types, list: Node): boolean {
  if (list.type === 'ArrayExpression')
    return list.elements.some((item) => item && isNew(types, item));
  const position = ['map', 'from'].indexOf(types.builtInAt(list) as string);
  const callback = list.type === 'CallExpression' && list.arguments[position];
  return (
    !!callback && areNew(types, (returnedBy(context, callback) ?? [callback]).flatMap(branchesOf))
  );
}

function areNew(types: Types, branches: Node[]): boolean {
  const others = branches.filter((branch) => !types.isCallOf(branch, 'none'));
  const isMade = (node: Node) => {
    const step = types.stepAt(node);
    return step
      ? givesNew(types, step)
      : ['some', 'ok', 'err'].some((name) => types.namesOur(node, name));
  };
  return others.length > 0 && others.every(isMade);
}

function givesNew(types: Types, step: UsedStep): boolean {
  const { role, input, payload, receiver } = step;
  const given = role === 'checks' && types.givenTo(step);
  // `ensure` gives an Option back as it is.
  if (given) return !types.kinds(given).includes('Option');
  if (role !== 'changes' && role !== 'watches')
    return ['starts', 'tries', 'drops error'].includes(role);
  if (input === 'joins' || payload === 'flattens') return false;
  // These steps hand their receiver on.
  return role === 'watches' || payload === 'shows' ? !!receiver && isNew(types, receiver) : true;
}
