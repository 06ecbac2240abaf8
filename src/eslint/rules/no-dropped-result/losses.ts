// Works out whether an error is lost when a value is thrown away.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { returnedBy } from '../../support/flow.js';
import type { Context } from '../../support/rule.js';
import { variableOf } from '../../support/scope.js';
import { methodOf, type Types } from '../../support/types.js';

type Node = TSESTree.Node;

/** What holds the error: the value itself, the items of a list, or the value inside an Ok. */
export type Loss = 'result' | 'list' | 'payload';

/** The expressions whose values are thrown away with that of `node`. */
export function droppedBy(node: Node): Node[] {
  switch (node.type) {
    case 'AssignmentExpression':
      return [];
    case 'SequenceExpression':
      return node.expressions.flatMap(droppedBy);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(droppedBy);
    case 'LogicalExpression':
      return droppedBy(node.right);
    default:
      return [node];
  }
}

/** `node` without its `await` and the wrapper of its `?.`. */
export function bare(node: Node): Node {
  if (node.type === 'AwaitExpression') return bare(node.argument);
  return node.type === 'ChainExpression' ? node.expression : node;
}

const isPromiseMember = ({ name }: ts.Symbol): boolean =>
  ['then', 'catch', 'finally'].includes(name) || name.startsWith('__@toStringTag');

const hasOnlyPromiseMembers = (type: ts.Type): boolean =>
  type.getProperties().every(isPromiseMember);

/** The functions of `Object` that are called to change their first argument, and give it back. */
const GIVE_BACK = ['assign', 'defineProperty', 'defineProperties', 'freeze', 'seal'];

export class Losses {
  constructor(
    private readonly context: Context,
    private readonly types: Types,
  ) {}

  /** What is lost if the value of `node` is thrown away. */
  of(node: Node): Loss | undefined {
    if (!this.isResult(node)) return this.inList(node) ? 'list' : undefined;
    const call = bare(node) as TSESTree.CallExpression;
    const method = methodOf(call);
    if (method && GIVE_BACK.includes(method.name) && this.types.isBuiltIn(method.key)) {
      // The argument is still there to be looked at, unless it was made for this call.
      const target = call.arguments[0] as Node;
      return bare(target).type === 'CallExpression' ? this.of(target) : undefined;
    }
    const removesItem =
      method &&
      ['pop', 'shift'].includes(method.name) &&
      this.types.isArray(this.types.at(method.receiver));
    if (removesItem) return undefined;
    if (!this.isHandled(node)) return 'result';
    return this.inPayload(node) ? 'payload' : undefined;
  }

  /** Whether an error is lost if what `callback` returns is thrown away. */
  inCallback(callback: Node | undefined): boolean {
    if (!callback) return false;
    const returned = returnedBy(this.context, callback);
    return returned
      ? returned.flatMap(droppedBy).some((node) => this.of(node))
      : this.types.returns(this.types.at(callback)).some((type) => this.canFail(type));
  }

  /**
   * The variants of what awaiting a `type` gives, as far as they are Results. A thenable that has
   * methods of its own, such as another library's future, has its own ways to handle an error.
   */
  private resultsOf(type: ts.Type): ts.Type[] {
    const { types } = this;
    const isPlain = (variant: ts.Type) => types.kind(variant) ?? hasOnlyPromiseMembers(variant);
    return types
      .variants(type)
      .filter(isPlain)
      .flatMap((variant) => types.variants(types.awaited(variant)))
      .filter((variant) => types.kind(variant) === 'Result');
  }

  isResult(node: Node): boolean {
    return this.resultsOf(this.types.at(bare(node))).length > 0;
  }

  partsOf(type: ts.Type, field: 'value' | 'error'): ts.Type[] {
    return this.resultsOf(type).flatMap((result) => this.types.partsOf(result, field));
  }

  canFail(type: ts.Type): boolean {
    // Passed as a callback, `ok` has the error type `E`, which is `never` unless it is given.
    const never = this.types.checker.getNeverType();
    return this.partsOf(type, 'error').some((error) => (error.getDefault() ?? error) !== never);
  }

  /** Whether a `type` may be a promise. Fastify's reply has `then` too, but it cannot reject. */
  canReject(type: ts.Type): boolean {
    const isPromise = (variant: ts.Type) =>
      variant.getProperty('catch') ?? hasOnlyPromiseMembers(variant);
    return this.types.variants(type).some((each) => this.types.isThenable(each) && isPromise(each));
  }

  hasVoidError(node: Node): boolean {
    return this.partsOf(this.types.at(node), 'error').every((error) => this.types.isVoid(error));
  }

  /** Whether a step of the chain has seen every error that it can end in, if there is any. */
  isHandled(node: Node): boolean {
    const { types } = this;
    if (!this.canFail(types.at(node))) return true;
    const call = bare(node) as TSESTree.CallExpression;
    const step = methodOf(call);
    if (!step || !this.isResult(step.receiver) || step.name === 'orElse') return false;
    if (step.name === 'tapErr') return true;
    if (step.name === 'mapErr' && this.hasVoidError(node)) return true;
    const added =
      step.name === 'andThen' ? call.arguments.flatMap((fn) => types.returns(types.at(fn))) : [];
    return !added.some((type) => this.canFail(type)) && this.isHandled(step.receiver);
  }

  /** Whether the Ok of a chain holds a promise, or a Result whose error no step has seen. */
  inPayload(node: Node): boolean {
    const { types } = this;
    const payloads = this.partsOf(types.at(node), 'value');
    const isPromise = payloads.some((type) => types.isThenable(type));
    if (!isPromise && !payloads.some((type) => this.canFail(type))) return false;

    const call = bare(node) as TSESTree.CallExpression;
    const step = methodOf(call);
    // A `tap` has seen the payload, unless its callback has no parameter.
    if (step?.name === 'tap' && !types.takesNothing(types.handlerOf(call, 'ok'))) return false;
    if (step && ['tap', 'tapErr', 'mapErr', 'finally'].includes(step.name))
      return this.inPayload(step.receiver);
    return (
      isPromise ||
      !step ||
      !['map', 'try'].includes(step.name) ||
      this.inCallback(call.arguments[0])
    );
  }

  /** Whether `node` makes a list of Results, or a promise of one, that nothing else can reach. */
  private inList(node: Node): boolean {
    const { types } = this;
    const list = bare(node);
    if (list.type === 'ArrayExpression') {
      return list.elements.some((item) =>
        item?.type === 'SpreadElement' ? this.inList(item.argument) : item && this.of(item),
      );
    }
    if (list.type === 'Identifier') {
      // A variable that is read elsewhere may have its Results looked at there.
      const [write, ...reads] = variableOf(this.context, list)?.references ?? [];
      return !!write?.init && reads.length === 1 && this.inList(write.writeExpr as Node);
    }
    if (list.type !== 'CallExpression') return false;

    const [first, second] = list.arguments;
    const method = methodOf(list);
    if (method && types.isBuiltIn(method.key)) {
      if (['all', 'allSettled', 'any', 'race'].includes(method.name))
        return !!first && this.inList(first);
      if (method.name === 'from') return this.inCallback(second);
      // Others, such as `sort` and `splice`, give Results that were there before.
      return ['map', 'flatMap'].includes(method.name) && this.inCallback(first);
    }
    const type = types.awaited(types.at(list));
    const item = type.getNumberIndexType();
    return !!item && this.canFail(item);
  }
}
