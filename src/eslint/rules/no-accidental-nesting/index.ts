import type ts from 'typescript';
import { rewrite } from '../../support/rewrite.js';
import { defineRule, onStep } from '../../support/rule.js';
import { accessOf, branchesOf, returnedBy, type Call } from '../../support/syntax.js';
import type { UsedStep } from '../../support/types.js';
import { fitsAndThen } from './and-then.js';
import { Intent } from './intent.js';

/** Whether `step` wraps a value that its author may not know to be wrapped, as `ok(…)` does not. */
const mayNest = ({ input, role, position }: UsedStep): boolean =>
  input.startsWith('wraps') && role !== 'starts' && position === 0;

const andThenFor = ({ owner, family, waits }: UsedStep): string =>
  waits && owner === family ? 'andThenAsync' : 'andThen';

function mendFor(step: UsedStep): string {
  const from = `${step.owner}.from`;
  if (step.role === 'tries')
    return `Add flatten(), or ${step.waits ? `use ${from}` : 'call the function without try'}`;
  if (step.role === 'checks')
    return `Use ${step.waits ? from : 'the Option itself'}, or add flatten()`;
  return `Use ${andThenFor(step)}, and return ${step.family === 'Option' ? 'an Option' : 'a Result'} from each branch`;
}

export const noAccidentalNesting = defineRule({
  description: 'Disallow a step that puts a Result into an Ok, or an Option into a Some',
  messages: {
    Result: 'This puts a Result into an Ok, so an Err would pass for a success. {{mend}}.',
    Option: 'This puts an Option into a Some, so None would pass for a value. {{mend}}.',
  },
  listen(context, types) {
    const intent = new Intent(context, types);

    /** The types that `step` makes its payload of. */
    function payloadsOf(step: UsedStep): ts.Type[] {
      if (step.input === 'wraps value') {
        const given = types.givenTo(step);
        return given ? [given] : [];
      }
      const answers = types.answersOf(step);
      if (!answers.includes(types.checker.getAnyType()))
        return types.held(types.takenBy(step, types.at(step.node)), 'payload');
      // One branch of the type `any` makes the whole answer `any`, so ask each branch.
      return (returnedBy(context, step.argument as Call) ?? []).flatMap(branchesOf).map(types.at);
    }

    const nests = (step: UsedStep) =>
      payloadsOf(step).some((type) => types.kinds(types.takenBy(step, type)).includes(step.family));

    /** Whether `step` only works on a payload that was nested before it. */
    const keepsNesting = (step: UsedStep) =>
      !!step.receiver &&
      intent.isNested(types.at(step.receiver)) &&
      !types.takesNothing(types.callbackOf(step));

    return onStep(types, (step) => {
      // Type arguments declare the payload.
      if (!mayNest(step) || (step.node as Call).typeArguments || !nests(step)) return;
      if (keepsNesting(step) || intent.isMeant(step.node)) return;

      const fits =
        step.role === 'changes' && accessOf(step.node) && fitsAndThen(context, types, step);
      context.report({
        node: step.argument ? step.key : step.node,
        messageId: step.family,
        data: { mend: mendFor(step) },
        suggest: fits ? rewrite(context, step.key, andThenFor(step)) : [],
      });
    });
  },
});
