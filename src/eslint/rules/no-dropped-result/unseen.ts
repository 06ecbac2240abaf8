// Makes sure that no code has seen a failure, and none can, before a step that ignores it is reported.
// `Losses` says what a value holds. This follows the value back to where it was made.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { accessOf, branchesOf, returnedBy, usesOfConst, type Access } from '../../support/flow.js';
import type { Losses } from './losses.js';
import type { Context } from '../../support/rule.js';
import { variableOf } from '../../support/scope.js';
import { methodOf, type Types } from '../../support/types.js';

type Node = TSESTree.Node;

/** The error of a Result, a failure that its Ok hides, or the rejection of a promise. */
export type Failure = 'error' | 'payload' | 'rejection';

/** For each failure, the steps that hand it on from their receiver. */
const HAND_ON: Record<Failure, string[]> = {
  error: ['map', 'andThen', 'mapErr', 'tap', 'catch', 'finally'],
  payload: ['mapErr', 'orElse', 'tap', 'tapErr', 'catch', 'finally'],
  rejection: ['finally'],
};

/** The methods of arrays and Maps that give an item which stays where it is. */
const LOOK_UPS = ['at', 'find', 'findLast', 'get'];

export class Unseen {
  constructor(
    private readonly context: Context,
    private readonly types: Types,
    private readonly losses: Losses,
  ) {}

  /** Whether a step is sure not to look at this `failure` of its receiver, nor to hand it on. */
  ignores({ name, call }: Access, failure: Failure): boolean {
    const ignoresArgument = () =>
      !!call && this.types.takesNothing(this.types.handlerOf(call, 'ok'));
    if (name === 'then') return failure !== 'rejection' && ignoresArgument();
    if (failure !== 'payload') return false;
    return (
      ['isOk', 'isErr', 'error'].includes(name) ||
      (['map', 'andThen', 'match'].includes(name) && ignoresArgument())
    );
  }

  /** Whether the value of `node` can have this `failure`, with no other code to see it. */
  in(node: Node, failure: Failure): boolean {
    const allows = (value: Node) => this.allows(this.types.at(value), failure);
    return (
      allows(node) &&
      branchesOf(node)
        .filter(allows)
        .some((branch) => {
          if (branch.type === 'Identifier') return this.inVariable(branch, failure);
          if (branch.type === 'CallExpression') return this.inCall(branch, failure);
          // Anything else but a new object is a field, which other code can read.
          return branch.type === 'NewExpression';
        })
    );
  }

  private allows(type: ts.Type, failure: Failure): boolean {
    if (failure === 'error') return this.losses.canFail(type);
    if (failure === 'rejection') return this.losses.canReject(type);
    return this.losses
      .partsOf(type, 'value')
      .some((value) => this.allows(value, 'error') || this.allows(value, 'rejection'));
  }

  /** Only a `const` is followed. A parameter is still held by the caller, and an import by its module. */
  private inVariable(name: Node, failure: Failure): boolean {
    const declaration = variableOf(this.context, name)?.defs[0]?.node;
    if (!declaration) return true;
    const isBlind = (use: Node) => {
      const access = accessOf(use);
      return use === name || (!!access && this.ignores(access, failure));
    };
    if (!usesOfConst(this.context, declaration)?.every(isBlind)) return false;

    const { init } = declaration as TSESTree.VariableDeclarator;
    // A `const` can name itself, so only one that comes earlier is followed.
    return !init || (init.range[1] < name.range[0] && this.in(init, failure));
  }

  private inCall(call: TSESTree.CallExpression, failure: Failure): boolean {
    const { types, losses } = this;
    const [first, second] = call.arguments;
    if (first && types.isCallOf(call, 'ok')) {
      return failure === 'payload' && this.hiddenBy(call).some((hidden) => this.in(first, hidden));
    }

    const method = methodOf(call);
    if (!method) return true;
    const { name, key, receiver } = method;
    const isKnown = types.isBuiltIn(key) || losses.isResult(receiver) || types.called(call, [name]);
    if (!isKnown) return true;
    if (LOOK_UPS.includes(name)) return false;

    // `then` makes a Result of its own, so what the steps before it have seen does not count.
    if (name !== 'then' && failure === 'error' && losses.isHandled(call)) return false;
    if (failure === 'payload' && !losses.inPayload(call)) return false;
    const handsOn = HAND_ON[failure].includes(name);
    if (handsOn && this.in(receiver, failure)) return true;
    if (failure === 'rejection') {
      const catches = name === 'catch' || (name === 'then' && !!second);
      return !handsOn && !catches;
    }
    return this.isMadeBy(call, name, failure) ?? !handsOn;
  }

  /** Whether a step makes a `failure` of its own from its arguments, for the steps that can. */
  private isMadeBy(
    call: TSESTree.CallExpression,
    name: string,
    failure: Failure,
  ): boolean | undefined {
    const [first] = call.arguments;
    switch (name) {
      case 'from':
      case 'resolve':
        return !!first && this.in(first, failure);
      case 'andThen':
      case 'orElse':
      case 'then':
      case 'catch':
      case 'traverse':
        return call.arguments.some((callback) => this.inReturned(callback, failure));
      case 'all':
      case 'accumulate':
      case 'race':
        return !!first && this.inItems(first, failure);
      case 'map':
        return failure === 'payload' && this.inWrappedCallback(call);
      case 'try':
        // As with `mapErr`, a `mapError` that returns nothing has dealt with the error.
        return failure === 'payload'
          ? this.inWrappedCallback(call)
          : !this.losses.hasVoidError(call);
      default:
        return undefined;
    }
  }

  private inReturned(callback: Node, failure: Failure): boolean {
    return (
      returnedBy(this.context, callback)?.some((value) => this.in(value, failure)) ??
      this.types.returns(this.types.at(callback)).some((type) => this.allows(type, failure))
    );
  }

  private inItems(items: Node, failure: Failure): boolean {
    return items.type === 'ObjectExpression'
      ? items.properties.some((field) => 'value' in field && this.in(field.value, failure))
      : this.losses.of(items) === 'list';
  }

  /** The failures that the Ok of `step` can hide. An async step waits, so its Ok holds no promise. */
  private hiddenBy(step: Node): Failure[] {
    const values = this.losses.partsOf(this.types.at(step), 'value');
    const holdsPromise = values.some((value) => this.allows(value, 'rejection'));
    return holdsPromise ? ['error', 'rejection'] : ['error'];
  }

  private inWrappedCallback(step: TSESTree.CallExpression): boolean {
    const callback = step.arguments[0] as TSESTree.FunctionExpression;
    return this.hiddenBy(step).some(
      (failure) =>
        (failure === 'rejection' && callback.async) || this.inReturned(callback, failure),
    );
  }
}
