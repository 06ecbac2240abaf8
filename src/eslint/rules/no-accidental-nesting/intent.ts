// Recognises a Result in an Ok or an Option in a Some, and the code that shows it to be meant.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { cached } from '../../support/cached.js';
import type { Context } from '../../support/rule.js';
import { functionAround } from '../../support/scope.js';
import {
  accessOf,
  branchesOf,
  isOneOf,
  returnedBy,
  type Call,
  type Node,
} from '../../support/syntax.js';
import type { Types, UsedStep } from '../../support/types.js';
import { handsOnPayload, placesOf } from './places.js';

/** A declared type reaches through these to the expressions inside them. */
const passesType = isOneOf(
  'ArrayExpression',
  'AwaitExpression',
  'ChainExpression',
  'ConditionalExpression',
  'LogicalExpression',
  'ObjectExpression',
  'Property',
);

const returnsValue = isOneOf('ArrowFunctionExpression', 'ReturnStatement');

/** Enough for a callback that promises a list of records. */
const MOST_LEVELS = 4;

export class Intent {
  constructor(
    private readonly context: Context,
    private readonly types: Types,
  ) {}

  /** Whether awaiting a `type` gives a Result that may hold a Result, or an Option that may hold an Option. */
  isNested(type: ts.Type): boolean {
    const { types } = this;
    return types
      .variants(types.awaited(type))
      .some((outer) =>
        types
          .held(outer, 'payload')
          .some((payload) => types.kinds(payload).includes(types.kind(outer))),
      );
  }

  /** Whether the value of `node` is flattened, is only taken out, or goes where it is declared. */
  isMeant(start: Node): boolean {
    const values = new Set([start]);
    const ends: (UsedStep | undefined)[] = [];
    for (const { node, step } of placesOf(this.context, this.types, values, handsOnPayload)) {
      const goal = step ? undefined : this.goalOf(node);
      if (goal === 'a declared type' || (step && this.flattens(step))) return true;
      if (goal) values.add(goal);
      else if (!step || !handsOnPayload(step)) ends.push(step);
    }
    return ends.length > 0 && ends.every((step) => step?.role === 'falls back');
  }

  /** Whether `step` is `flatten`, or an `andThen` whose callback returns the payload, as it is or after some steps. */
  private flattens(step: UsedStep): boolean {
    const { types } = this;
    const isAndThen = step.role === 'changes' && step.payload === 'gives' && step.input === 'joins';
    if (!isAndThen || !step.argument) return step.payload === 'flattens';

    const returned = returnedBy(this.context, step.argument);
    // A function such as `identity` is out of sight. It must take the payload, and give a flat value.
    if (!returned)
      return !types.takesNothing(types.callbackOf(step)) && !this.isNested(types.at(step.node));

    const [parameter] = (step.argument as TSESTree.FunctionExpression)
      .params as TSESTree.Identifier[];
    const isPayload = (value: Node): boolean =>
      branchesOf(value).some((branch) => {
        const access = branch.type === 'CallExpression' && accessOf(branch);
        return access
          ? isPayload(access.receiver)
          : branch.type === 'Identifier' && branch.name === parameter?.name;
      });
    return returned.some(isPayload);
  }

  /**
   * Where the nested value of `node` goes. In the argument of a generic function, the expected type may
   * only have been inferred from that argument. Then the value goes on to the call.
   */
  private readonly goalOf = cached((node: Node): 'a declared type' | Node | undefined => {
    const expected = this.types.expectedAt(node);
    if (!expected || !this.holdsNested(expected)) return undefined;
    const argument = this.outermost(node);
    const parameter = this.genericParameterFor(argument);
    if (!parameter || this.holdsNested(parameter)) return 'a declared type';
    const call = argument.parent as Node;
    return this.isNested(this.types.at(call)) ? call : this.goalOf(call);
  });

  /** The largest expression that hands its expected type down to `node`. */
  private outermost(node: Node): Node {
    const parent = node.parent as Node;
    if (passesType(parent)) return this.outermost(parent);
    const callback = returnsValue(parent) && functionAround(this.context, parent);
    return callback && !callback.returnType ? this.outermost(callback) : node;
  }

  /** The parameter as it is declared, if `argument` is passed to a call that infers type arguments. */
  private genericParameterFor(argument: Node): ts.Type | undefined {
    const call = argument.parent as Call;
    const declaration = !call.typeArguments && this.types.signatureOf(call)?.declaration;
    const signature =
      declaration &&
      this.types.checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration);
    if (!signature || !signature.typeParameters) return undefined;
    return signature.getTypeParameterAtPosition(call.arguments.indexOf(argument as never));
  }

  /** Whether a `type` is nested, or has a field, an item or a return type that is. */
  private readonly holdsNested = cached((type: ts.Type): boolean => {
    const levels = new Map([[type, 0]]);
    for (const [next, level] of levels) {
      if (this.isNested(next)) return true;
      if (level === MOST_LEVELS) continue;
      for (const inner of this.typesInside(next))
        if (!levels.has(inner)) levels.set(inner, level + 1);
    }
    return false;
  });

  private readonly typesInside = cached((type: ts.Type): ts.Type[] => {
    const { types } = this;
    return types.variants(types.awaited(type)).flatMap((variant) => {
      if (types.kind(variant)) return types.held(variant, 'payload');
      const item = variant.getNumberIndexType();
      if (item) return [item];
      // The language's own members, such as the hundreds of an HTMLElement, hold nothing of ours.
      const fields = variant.getProperties().filter((field) => !types.isBuiltIn(field));
      return [
        ...fields.map((field) => types.checker.getTypeOfSymbol(field)),
        ...types.returns(variant),
      ];
    });
  });
}
