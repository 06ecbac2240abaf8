import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { fitsAndThen } from './and-then.js';
import { branchesOf, returnedBy } from '../../support/flow.js';
import { Nesting } from './nesting.js';
import { rewrite } from '../../support/rewrite.js';
import { defineRule, type Suggestions } from '../../support/rule.js';
import { familyOf, methodOf, type Member } from '../../support/types.js';

type Node = TSESTree.Node;

/** The members that wrap a value, and what to write where it is wrapped already. */
const MENDS = new Map<Member | undefined, string>([
  ['Result.map', 'Use andThen, and return a Result from each branch'],
  ['AsyncResult.map', 'Use andThen, and return a Result from each branch'],
  ['Result.try', 'Add andThen((inner) => inner), or call the function without try'],
  ['AsyncResult.try', 'Add andThen((inner) => inner), or use AsyncResult.from'],
  ['Option.map', 'Use andThen, and return an Option from each branch'],
  ['AsyncOption.map', 'Use andThen, and return an Option from each branch'],
  ['Option.mapAsync', 'Use andThenAsync, and return an Option from each branch'],
  ['Option.try', 'Add flatten(), or call the function without try'],
  ['AsyncOption.try', 'Add flatten(), or use AsyncOption.from'],
  ['Option.fromNullable', 'Use the Option itself, or add flatten()'],
  ['AsyncOption.fromNullable', 'Use AsyncOption.from, or add flatten()'],
]);

export const noAccidentalNesting = defineRule({
  description: 'Disallow a step that puts a Result into an Ok, or an Option into a Some',
  messages: {
    Result: 'This puts a Result into an Ok, so an Err would pass for a success. {{mend}}.',
    Option: 'This puts an Option into a Some, so None would pass for a value. {{mend}}.',
  },
  listen(context, types) {
    const nesting = new Nesting(context, types);

    function nests(call: TSESTree.CallExpression, member: Member): boolean {
      const isWrapped = (type: ts.Type) =>
        types.kinds(types.settledBy(member, type)).includes(familyOf(member));
      const payloads = types.partsOf(types.settledBy(member, types.resultOf(call)), 'value');
      if (!payloads.includes(types.checker.getAnyType())) return payloads.some(isWrapped);
      // One branch of the type `any` makes the whole payload `any`, so ask each branch.
      const returned = returnedBy(context, call.arguments[0] as Node) ?? [];
      return returned.flatMap(branchesOf).some((value) => isWrapped(types.at(value)));
    }

    /** Whether `call` only works on a payload that was nested before it. */
    function keepsNesting(call: TSESTree.CallExpression): boolean {
      const receiver = methodOf(call)?.receiver;
      return (
        !!receiver &&
        nesting.isNested(types.at(receiver)) &&
        !types.takesNothing(types.at(call.arguments[0] as Node))
      );
    }

    function report(node: Node, member: Member, suggest: Suggestions = []): void {
      const data = { mend: MENDS.get(member) };
      context.report({ node, messageId: familyOf(member), data, suggest });
    }

    return {
      CallExpression(call) {
        // Type arguments declare the payload.
        if (call.arguments.length === 0 || call.typeArguments) return;
        const member = types.called(call, ['map', 'mapAsync', 'try', 'fromNullable']);
        if (!member || !nests(call, member)) return;
        if (keepsNesting(call) || nesting.isMeant(call)) return;

        const method = methodOf(call);
        const isMap = !!method?.name.startsWith('map') && fitsAndThen(context, types, call, member);
        const key = method?.key ?? call.callee;
        const andThen = member.endsWith('mapAsync') ? 'andThenAsync' : 'andThen';
        report(key, member, isMap ? rewrite(context, key, andThen) : []);
      },
      'CallExpression > MemberExpression.arguments[property.name="fromNullable"]'(node: Node) {
        const member = (['Option.fromNullable', 'AsyncOption.fromNullable'] as const).find((each) =>
          types.isMember(node, each),
        );
        const given = member && types.givenTo(node);
        if (!given || !types.kinds(given).includes('Option')) return;
        if (!nesting.isMeant(node)) report(node, member);
      },
    };
  },
});
