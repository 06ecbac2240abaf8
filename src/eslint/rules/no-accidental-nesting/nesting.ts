// Recognises a Result in an Ok or an Option in a Some, and the code that shows it to be meant.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { accessOf, branchesOf, placesOf, returnedBy } from '../../support/flow.js';
import type { Context } from '../../support/rule.js';
import { functionAround } from '../../support/scope.js';
import { methodOf, type Types } from '../../support/types.js';

type Node = TSESTree.Node;

/** The steps that leave the payload as it is, so that a `flatten` or a declared type may follow them. */
const KEEP_PAYLOAD = 'tap tapErr tapNone finally mapErr or orElse filter reject'.split(' ');

/** A declared type reaches through these to the expressions inside them. */
const PASS_TYPES = /^(?:(?:Array|Object|Await|Chain|Conditional|Logical)Expression|Property)$/;

/** Enough for a callback that promises a list of records. */
const MOST_LEVELS = 4;

export class Nesting {
  constructor(
    private readonly context: Context,
    private readonly types: Types,
  ) {}

  /** Whether awaiting a `type` gives a Result that may hold a Result, or an Option that may hold an Option. */
  isNested(type: ts.Type): boolean {
    const { types } = this;
    return types.variants(types.awaited(type)).some((outer) => {
      const family = types.kind(outer);
      const payload = family && types.property(outer, 'value');
      return !!payload && types.kinds(payload).includes(family);
    });
  }

  /** Whether the value of `node` is flattened later, or goes where a nested one is declared. */
  isMeant(node: Node): boolean {
    return placesOf(this.context, node).some((place) => {
      const access = accessOf(place);
      if (!access?.call) return this.isDeclared(place);
      const { name, call } = access;
      if (name.startsWith('andThen')) return this.flattens(call);
      return name === 'flatten' || (KEEP_PAYLOAD.includes(name) && this.isMeant(call));
    });
  }

  /** Whether the callback of an `andThen` returns the payload, as it is or after some steps. */
  private flattens(andThen: TSESTree.CallExpression): boolean {
    const { types } = this;
    const [callback] = andThen.arguments;
    const returned = callback && returnedBy(this.context, callback);
    // A function such as `identity` is out of sight. It must take the payload, and give a flat value.
    if (!returned) {
      return (
        !types.takesNothing(types.handlerOf(andThen, 'ok')) && !this.isNested(types.at(andThen))
      );
    }

    const [parameter] = (callback as TSESTree.FunctionExpression).params as TSESTree.Identifier[];
    const isPayload = (value: Node): boolean =>
      branchesOf(value).some((branch) => {
        const step = methodOf(branch);
        return step
          ? isPayload(step.receiver)
          : branch.type === 'Identifier' && branch.name === parameter?.name;
      });
    return returned.some(isPayload);
  }

  /**
   * In the argument of a generic function, the expected type may only have been inferred from that
   * argument. So there, the function's own declaration must say so, or the place of its call.
   */
  private isDeclared(node: Node): boolean {
    const expected = this.types.expectedAt(node);
    if (!expected || !this.hasNested(expected)) return false;
    const argument = this.outermost(node);
    const parameter = this.types.genericParameterFor(argument);
    if (!parameter || this.hasNested(parameter)) return true;
    const call = argument.parent as Node;
    return this.isNested(this.types.at(call)) ? this.isMeant(call) : this.isDeclared(call);
  }

  /** The largest expression that hands its expected type down to `node`. */
  private outermost(node: Node): Node {
    const parent = node.parent as Node;
    if (PASS_TYPES.test(parent.type)) return this.outermost(parent);
    const isReturned =
      parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression';
    const callback = isReturned && functionAround(this.context, parent);
    return callback && !callback.returnType ? this.outermost(callback) : node;
  }

  /** Whether a `type` is nested, or has a field, an item or a return type that is. */
  private hasNested(type: ts.Type, levels = MOST_LEVELS): boolean {
    const { types } = this;
    if (this.isNested(type)) return true;
    if (levels === 0) return false;
    return types
      .variants(types.awaited(type))
      .flatMap((variant) => this.partsOf(variant))
      .some((part) => this.hasNested(part, levels - 1));
  }

  /** The methods of an array or of an Option are left out: they are many, and hold no declared data. */
  private partsOf(type: ts.Type): ts.Type[] {
    const { types } = this;
    const item = types.kind(type) ? types.property(type, 'value') : type.getNumberIndexType();
    if (types.kind(type) || item) return item ? [item] : [];
    const fields = type.getProperties().map((field) => types.checker.getTypeOfSymbol(field));
    return [...fields, ...types.returns(type)];
  }
}
