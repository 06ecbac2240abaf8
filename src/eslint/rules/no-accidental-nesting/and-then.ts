// Decides whether `andThen` compiles in the place of a `map` that nests, with the code that follows it.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { accessOf, placesOf } from '../../support/flow.js';
import { QUESTIONS } from '../no-truthy-test/questions.js';
import type { Context } from '../../support/rule.js';
import { familyOf, type Member, type Types } from '../../support/types.js';

/** `andThen` changes the type of the value, and adds to that of the error. */
type Part = 'value' | 'error';

/** For each part, the steps that hand it to a callback, and those that pass it on. */
const STEPS: Record<Part, { reading: string[]; passing: string[] }> = {
  value: {
    reading: ['map', 'andThen', 'match', 'tap'],
    passing: ['tap', 'tapErr', 'tapNone', 'mapErr', 'finally', 'okOr', 'okOrElse'],
  },
  error: {
    reading: ['mapErr', 'orElse', 'match', 'tapErr'],
    passing: ['tapErr', 'tap', 'map', 'andThen', 'finally'],
  },
};

/** Whether a value is read with no method, as in `[...option]` or `const { value } = option`. */
function isTakenApart({ parent }: TSESTree.Node): boolean {
  const { type, id } = parent as { type: string; id?: TSESTree.Node | null };
  return /Spread|ForOf|Member/.test(type) || (!!id && id.type !== 'Identifier');
}

export function fitsAndThen(
  context: Context,
  types: Types,
  map: TSESTree.CallExpression,
  member: Member,
): boolean {
  const returned = types
    .returns(types.at(map.arguments[0] as TSESTree.Node))
    .map((type) => types.settledBy(member, type));
  if (!returned.flatMap((type) => types.kinds(type)).every((kind) => kind === familyOf(member))) {
    return false;
  }

  /** Whether a place of the type `wanted` takes that `part` of what the callback returns. */
  const takes = (wanted: ts.Type, part: Part) =>
    returned
      .flatMap((type) => types.partsOf(type, part))
      .every((given) => types.checker.isTypeAssignableTo(given, wanted));

  /** Whether the code that uses `node` still compiles once its `part` has changed. */
  function fits(node: TSESTree.Node, part: Part): boolean {
    return placesOf(context, node).every((place) => {
      const access = accessOf(place);
      if (!access) {
        // A declared type is likely to want the flat value, but it names the errors that it allows.
        const limitsErrors = part === 'error' && types.expectsOurs(place as TSESTree.Expression);
        return !limitsErrors && !isTakenApart(place);
      }
      const { name, call } = access;
      const reads = STEPS[part].reading.includes(name);
      const passes = STEPS[part].passing.includes(name);
      if (!call || !(reads || passes)) return QUESTIONS.includes(name);
      return (!reads || handlerTakes(call, part)) && (!passes || fits(call, part));
    });
  }

  function handlerTakes(step: TSESTree.CallExpression, part: Part): boolean {
    const key = part === 'error' ? 'err' : familyOf(member) === 'Option' ? 'some' : 'ok';
    const signatures = types.handlerOf(step, key)?.getCallSignatures();
    return !!signatures?.every((each) => takes(each.getTypeParameterAtPosition(0), part));
  }

  const errors = types.partsOf(types.settledBy(member, types.at(map)), 'error');
  const addsNoError = errors.every((type) => takes(type, 'error'));
  return fits(map, 'value') && (addsNoError || fits(map, 'error'));
}
