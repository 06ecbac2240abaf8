// Answers one question, for an Option as for a Result: which failures can this expression hold, and
// what else sees each of them? It follows the value back to where it was made. Where it cannot, it
// takes it that other code holds the value too, and so nothing is reported.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { cached } from '../../support/cached.js';
import type { Context } from '../../support/rule.js';
import { branchesOf, returnedBy, type Call, type Node } from '../../support/syntax.js';
import type { Types, UsedStep } from '../../support/types.js';
import { anyStepAt, LIST_ANSWERS, LOOK_UP } from './built-ins.js';
import {
  atPathOf,
  distinct,
  failuresOfType,
  heldElsewhere,
  hide,
  isHidden,
  isRejection,
  putInto,
  takeOutOf,
  type Failure,
} from './failure.js';
import { Variables } from './variables.js';
import { handlingOf } from './watchers.js';

/** A longer way back, through steps and variables, would overflow the stack. */
const MOST_STEPS = 400;

export class Analysis {
  private readonly variables: Variables;
  private depth = 0;

  constructor(
    private readonly context: Context,
    private readonly types: Types,
  ) {
    this.variables = new Variables(context, types, this);
  }

  private readonly ofType = cached((type: ts.Type) => failuresOfType(this.types, type));

  /** The failures that the type of `node` allows. */
  readonly possibleIn = (node: Node): Failure[] => this.ofType(this.types.at(node));

  /** Those of them that the value can have, unless a step has handled them. */
  readonly failuresIn = cached((node: Node): Failure[] => {
    const possible = this.possibleIn(node);
    if (possible.length === 0 || this.depth > MOST_STEPS) return heldElsewhere(possible);
    this.depth++;
    const found = this.follow(node, possible);
    this.depth--;
    return distinct(
      possible.flatMap(({ path, holder }) =>
        atPathOf(found, { path }).map((failure) => ({ ...failure, holder })),
      ),
    );
  });

  /** The failures of `node`, which takes its value from one of the `sources`. */
  failuresFrom(sources: Node[], node: Node): Failure[] {
    // A cast, a declared type or an `await` can name a failure that no source's type shows.
    const shown = sources.flatMap(this.possibleIn);
    const others = this.possibleIn(node).filter((each) => atPathOf(shown, each).length === 0);
    return [...sources.flatMap(this.failuresIn), ...heldElsewhere(others)];
  }

  /** The failures in what `callback` returns. `ofReturned` is asked for each `return` in sight. */
  answersOf(callback: Node | undefined, ofReturned = this.failuresIn): Failure[] {
    if (!callback) return [];
    const returned = returnedBy(this.context, callback);
    if (!returned) return this.types.returns(this.types.at(callback)).flatMap(this.ofType);
    const { async } = callback as TSESTree.FunctionExpression;
    // A callback that tests a Result and then returns it has left the Err to its caller.
    const answers = returned
      .flatMap(ofReturned)
      .map((failure) =>
        failure.seenBy === 'a test' ? { ...failure, seenBy: undefined } : failure,
      );
    return [...answers, ...(async ? [{ path: 'rejection' }] : [])];
  }

  private follow(node: Node, possible: Failure[]): Failure[] {
    const branches = branchesOf(node);
    if (branches[0] !== node) return this.failuresFrom(branches, node);
    switch (node.type) {
      case 'Identifier':
        return this.variables.failuresIn(node);
      case 'CallExpression':
        return this.inCall(node, possible);
      case 'ArrayExpression':
        return node.elements.flatMap((item) => {
          if (item?.type === 'SpreadElement') return this.failuresIn(item.argument);
          return item ? putInto('item', this.failuresIn(item)) : [];
        });
      case 'NewExpression':
      case 'TaggedTemplateExpression':
      case 'YieldExpression':
        return possible;
      default:
        return heldElsewhere(possible);
    }
  }

  private inCall(call: Call, possible: Failure[]): Failure[] {
    const { types } = this;
    const step = anyStepAt(types, call);
    if (step) return [...this.inStep(step, possible), ...this.rejectionOf(step)];
    if (types.isCallOf(call, 'ok') || types.isCallOf(call, 'some')) return this.wrapped(call);

    const builtIn = types.builtInAt(call);
    if (!builtIn) return possible;
    if (LOOK_UP.has(builtIn)) return heldElsewhere(possible);
    const position = LIST_ANSWERS.get(builtIn);
    if (position !== undefined) {
      // `flatMap` takes over the items of an answer.
      const answers = this.answersOf(call.arguments[position]);
      return [...putInto('item', answers), ...answers];
    }
    // Others that give a list, such as `sort` and `splice`, give items that were there before.
    return possible.flatMap((each) =>
      each.path.startsWith('item') ? heldElsewhere([each]) : each,
    );
  }

  private wrapped({ arguments: [value] }: Call): Failure[] {
    return value ? hide(this.failuresIn(value)) : [];
  }

  // ---- Steps ------------------------------------------------------------------------------------

  /** What comes of the receiver and the arguments of `step`, and the error that it makes itself. */
  private inStep(step: UsedStep, possible: Failure[]): Failure[] {
    const { types } = this;
    // A callback that is given the error and returns nothing has dealt with it.
    const isHandled =
      (step.error === 'makes' || step.error === 'converts') &&
      types
        .held(types.awaited(types.present(types.at(step.node))), 'error')
        .every((type) => types.isVoid(type));

    return [
      ...(step.error === 'makes' ? [{ path: 'error' }] : []),
      ...this.fromReceiver(step),
      ...this.fromArguments(step, possible),
    ]
      .filter((failure) => !isRejection(failure) && !(isHandled && failure.path === 'error'))
      .map((failure) =>
        failure.path === 'error' ? { ...failure, changed: changeBy(step, failure) } : failure,
      );
  }

  private fromReceiver(step: UsedStep): Failure[] {
    return this.inReceiver(step).flatMap((failure) => {
      switch (handlingOf(this.types, step, failure)) {
        case 'passes':
        case 'converts':
          return failure;
        case 'flattens':
        case 'returns':
          return takeOutOf('payload', [failure]);
        default:
          return [];
      }
    });
  }

  private fromArguments(step: UsedStep, possible: Failure[]): Failure[] {
    const call = step.node as Call;
    // These are for values that were made elsewhere. The compiler refuses a promise that is sure to be there.
    if (step.role === 'checks') return heldElsewhere(possible);
    switch (step.input) {
      case 'wraps answer':
        return this.wrappedAnswers(step);
      case 'wraps value':
        return this.wrapped(call);
      case 'joins':
        if (step.position !== 'handlers')
          return call.arguments.flatMap((each) => this.joined(step, each));
        return fieldsOf(step.argument)?.flatMap((each) => this.joined(step, each)) ?? possible;
      case 'joins items':
        return this.inItems(step.argument, possible);
      case 'unknown':
        return possible;
      default:
        return [];
    }
  }

  private wrappedAnswers(step: UsedStep): Failure[] {
    const { types } = this;
    // A promise that may be absent comes from a cache or the like, and `isSome()` asks if it is there.
    const isLookUp =
      step.family === 'Option' &&
      types.answersOf(step).some((type) => types.isThenable(type) && types.mayBeAbsent(type));
    const answers = this.answersOf(step.argument);
    return hide(isLookUp ? answers.map(onlyIfDropped) : answers, step);
  }

  private joined(step: UsedStep, argument: Node): Failure[] {
    const answers = this.answersOf(argument).map((failure) =>
      isHidden(failure) ? { ...failure, putBy: failure.putBy ?? step } : failure,
    );
    return [...this.failuresIn(argument), ...answers];
  }

  private inItems(items: Node | undefined, possible: Failure[]): Failure[] {
    if (items && this.types.isArray(this.types.at(items)))
      return takeOutOf('item', this.failuresIn(items));
    return fieldsOf(items)?.flatMap(this.failuresIn) ?? heldElsewhere(possible);
  }

  private rejectionOf(step: UsedStep): Failure[] {
    if (step.role === 'watches') return this.inReceiver(step).filter(isRejection);
    if (step.payload === 'returns' && !step.waits)
      return this.fromReceiver(step).filter(isRejection);
    const hasHandler = step.role === 'continues' && (step.node as Call).arguments.length > 1;
    return hasHandler || step.role === 'catches' ? [] : [{ path: 'rejection' }];
  }

  private inReceiver({ receiver }: UsedStep): Failure[] {
    return receiver ? this.failuresIn(receiver) : [];
  }
}

/** The values in an object that is written in place. */
const fieldsOf = (node: Node | undefined): Node[] | undefined =>
  node?.type === 'ObjectExpression'
    ? node.properties.map((field) => ('value' in field ? field.value : field))
    : undefined;

const onlyIfDropped = (failure: Failure): Failure =>
  failure.seenBy ? failure : { ...failure, seenBy: 'other code', changed: 'payload' };

/** What is changed, and not yet used, in the Result that `step` gives. */
function changeBy(step: UsedStep, { changed }: Failure): Failure['changed'] {
  if (step.payload === 'shows' && changed === 'payload') return undefined;
  if (step.role !== 'changes' && step.role !== 'combines') return changed;
  return step.error === 'passes' ? (changed ?? 'payload') : 'error';
}
