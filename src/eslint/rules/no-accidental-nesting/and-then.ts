// Decides whether `andThen` compiles in the place of a `map` that nests, with each use of its value.
import type ts from 'typescript';
import type { Context } from '../../support/rule.js';
import { functionAround } from '../../support/scope.js';
import type { Node } from '../../support/syntax.js';
import type { Part, Types, UsedStep } from '../../support/types.js';
import { placesOf, type Place } from './places.js';

export function fitsAndThen(context: Context, types: Types, map: UsedStep): boolean {
  const answers = types.answersOf(map);
  if (!answers.flatMap(types.kinds).every((kind) => kind === map.family)) return false;

  /** Whether the types that `andThen` brings into this `part` are each among the `wanted`. */
  const areTaken = (part: Part, wanted: ts.Type[]) =>
    answers
      .flatMap((type) => types.held(type, part))
      .every((given) => wanted.some((type) => types.checker.isTypeAssignableTo(given, type)));

  function stepFits(step: UsedStep, part: Part): boolean {
    const handling = step[part];
    if (handling !== 'gives' && handling !== 'shows' && handling !== 'converts') {
      return step.role === 'tests' || handling === 'passes';
    }
    const signatures =
      step.role === 'continues' || step.position === 1
        ? []
        : types.signatures(types.callbackOf(step, part));
    return (
      signatures.length > 0 &&
      signatures.every((each) => areTaken(part, [each.getTypeParameterAtPosition(0)]))
    );
  }

  function placeFits({ node, step }: Place, part: Part): boolean {
    if (step) return stepFits(step, part);
    if (isUnused(node)) return true;
    const declared = hasDeclaredType(context, types, node) && types.expectedAt(node);
    if (!declared) return false;
    const wanted = types.awaited(declared);
    return types.kinds(wanted).some(Boolean)
      ? areTaken(part, types.held(wanted, part))
      : answers.every((type) => types.checker.isTypeAssignableTo(type, wanted));
  }

  const usesFit = (part: Part) => {
    const handsOn = (step: UsedStep) => step[part] === 'passes' || step[part] === 'shows';
    for (const place of placesOf(context, types, new Set([map.node]), handsOn)) {
      if (!placeFits(place, part)) return false;
    }
    return true;
  };

  const addsNoError = areTaken(
    'error',
    types.held(types.takenBy(map, types.at(map.node)), 'error'),
  );
  return usesFit('payload') && (addsNoError || usesFit('error'));
}

const isUnused = ({ parent }: Node): boolean =>
  parent?.type === 'ExpressionStatement' || parent?.type === 'UnaryExpression';

/** Whether the code that gets the value of `node` sees only a type that is written down. */
function hasDeclaredType(context: Context, types: Types, node: Node): boolean {
  const parent = node.parent as Node;
  switch (parent.type) {
    case 'VariableDeclarator':
      return !!parent.id.typeAnnotation;
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
      return !!functionAround(context, parent)?.returnType;
    case 'CallExpression':
      return !(
        types.signatureOf(parent)?.declaration as Partial<ts.SignatureDeclaration> | undefined
      )?.typeParameters;
    default:
      return false;
  }
}
