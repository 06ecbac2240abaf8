// Writes a chain as one run of `&&`. Each step has a temporary of its own, so that a later step
// can still read the value of an earlier one.
import type { NodePath, types } from '@babel/core';
import type { Call, Chain, EndName, StepName, ClosedChain } from './read.js';
import { isPresent } from './safety.js';
import { bare, bareNode, type Builders, type Expression, type Node, type Path } from './syntax.js';
import type { Temporaries } from './temporaries.js';

/** An Option as code: `test` does the work, and where it is truthy the variable `value` is set. */
interface Branch {
  test: Expression;
  /** There is none for `none()`. */
  value?: string | undefined;
}

/** The arguments of a step, once `test` has evaluated those that must be. */
interface Arguments {
  test: Expression;
  get(index: number): Expression;
  call(index: number, ...values: Expression[]): Expression;
}

/** Writes one chain. Each node of the program is used once, so later renames reach it. */
export class Writer {
  constructor(
    private readonly t: Builders,
    private readonly temporaries: Temporaries,
    private readonly host: Path,
    private readonly inlined: Set<Node>,
  ) {}

  closedChain({ chain, end }: ClosedChain): Expression {
    const { t } = this;
    const before = this.chain(chain);
    const args = this.arguments(before, end);
    const value = () => this.read(before);
    const handle = (name: string, ...values: Expression[]) =>
      at(end.key, t.callExpression(t.memberExpression(args.get(0), t.identifier(name)), values));

    const outcomes: Record<EndName, () => [some: Expression, none: Expression]> = {
      unwrapOr: () => [value(), args.get(0)],
      unwrapOrElse: () => [value(), args.call(0)],
      mapOr: () => [args.call(1, value()), args.get(0)],
      mapOrElse: () => [args.call(1, value()), args.call(0)],
      match: () => [handle('some', value()), handle('none')],
      toNullable: () => [value(), t.nullLiteral()],
      toUndefined: () => [value(), this.absent()],
      isSome: () => [t.booleanLiteral(true), t.booleanLiteral(false)],
      isNone: () => [t.booleanLiteral(false), t.booleanLiteral(true)],
      isSomeAnd: () => [args.call(0, value()), t.booleanLiteral(false)],
      isNoneOr: () => [args.call(0, value()), t.booleanLiteral(true)],
    };
    return t.conditionalExpression(args.test, ...outcomes[end.name]());
  }

  private chain(chain: Chain): Branch {
    const { t } = this;
    switch (chain.kind) {
      case 'none':
        return { test: t.booleanLiteral(false) };
      case 'fromNullable':
        return this.wrap(nodeOf(chain.value));
      case 'some': {
        const made = this.wrap(nodeOf(chain.value));
        if (isPresent(chain.value.node)) return made;
        const refuse = t.callExpression(this.temporaries.refuse(), [this.read(made)]);
        return { ...made, test: t.logicalExpression('||', made.test, at(chain.call, refuse)) };
      }
      case 'choice':
        return this.join(this.chain(chain.then), this.chain(chain.otherwise), (a, b) =>
          t.conditionalExpression(nodeOf(chain.test), a, b),
        );
      case 'step':
        return this.step(this.chain(chain.receiver), chain.step);
    }
  }

  private step(before: Branch, step: Call<StepName>): Branch {
    const { t } = this;
    const args = this.arguments(before, step);
    const call = () => args.call(0, this.read(before));
    const and = ({ test, value }: Branch) => ({
      test: t.logicalExpression('&&', args.test, test),
      value,
    });
    const keep = (test: Expression) => and({ test, value: before.value });

    switch (step.name) {
      case 'map':
        return and(this.wrap(call()));
      case 'prop':
        return and(this.wrap(this.property(before, args.get(0), step.key)));
      case 'filter':
        return keep(call());
      case 'reject':
        return keep(t.unaryExpression('!', call()));
      case 'tap':
        return keep(this.then(call(), true));
      case 'tapNone':
        return {
          ...before,
          test: t.logicalExpression('||', args.test, this.then(args.call(0), false)),
        };
      case 'andThen': {
        const next = this.chain(step.next as Chain);
        return and({
          ...next,
          test: this.enter(step.args[0] as Path, next.test, this.read(before)),
        });
      }
      case 'orElse':
        return this.join(before, this.chain(step.next as Chain), (a, b) =>
          t.logicalExpression('||', a, b),
        );
    }
  }

  /** The arguments of a method are evaluated after its receiver, also when that is None. */
  private arguments(
    { test }: Branch,
    { args, key, canSkipArguments, name }: Call<StepName | EndName>,
  ): Arguments {
    const { t } = this;
    const isInlined = (path: Path) => this.inlined.has(bareNode(path.node));
    // The handlers of `match` are written twice.
    const isHeld = (path: Path) => (!canSkipArguments || name === 'match') && !isInlined(path);
    const held = args.map((path) =>
      isHeld(path) ? this.store('argument', nodeOf(path)) : undefined,
    );

    const get = (index: number) => {
      const [variable] = held[index] ?? [];
      return variable ? t.identifier(variable) : nodeOf(args[index] as Path);
    };
    const call = (index: number, ...values: Expression[]) => {
      const callback = args[index] as Path;
      return isInlined(callback)
        ? this.enter(
            callback,
            (bareNode(callback.node) as types.ArrowFunctionExpression).body as Expression,
            ...values,
          )
        : at(key, t.callExpression(get(index), values));
    };

    const evaluations = held.flatMap((stored) => stored?.[1] ?? []);
    if (evaluations.length === 0) return { test, get, call };
    const [flag, setFlag] = this.store('isSome', test);
    return { test: t.sequenceExpression([setFlag, ...evaluations, t.identifier(flag)]), get, call };
  }

  /** Gives `body`, which comes from the arrow `callback`, a variable in the place of its parameter. */
  private enter(callback: Path, body: Expression, value?: Expression): Expression {
    const { node, scope } = bare(callback) as NodePath<types.ArrowFunctionExpression>;
    const [parameter] = node.params as types.Identifier[];
    const uses = parameter && scope.getOwnBinding(parameter.name)?.referencePaths;
    if (!uses?.length || !parameter || !value) return body;

    const [name, set] = this.store(parameter.name, value);
    for (const use of uses) {
      Object.assign(use.node, { name });
      if (use.parent.type === 'ObjectProperty') use.parent.shorthand = false;
    }
    return this.t.sequenceExpression([set, body]);
  }

  /** As `prop` reads: what every object inherits is not data. */
  private property(owner: Branch, key: Expression, place: Node): Expression {
    const { t } = this;
    const [name, set] = this.store('key', key);
    const hasOwn = ['hasOwnProperty', 'call'].reduce<Expression>(
      (object, field) => t.memberExpression(object, t.identifier(field)),
      t.objectExpression([]),
    );
    const isData = t.logicalExpression(
      '||',
      t.unaryExpression('!', t.binaryExpression('in', t.identifier(name), t.objectExpression([]))),
      t.callExpression(hasOwn, [this.read(owner), t.identifier(name)]),
    );
    const field = t.memberExpression(this.read(owner), at(place, t.identifier(name)), true);
    return t.sequenceExpression([
      set,
      t.conditionalExpression(isData, at(place, field), this.absent()),
    ]);
  }

  /** As `Option.fromNullable`. */
  private wrap(expression: Expression): Branch {
    const { t } = this;
    const [value, set] = this.store('value', expression);
    if (isPresent(expression)) return { test: this.then(set, true), value };
    const isNot = (absent: Expression) => t.binaryExpression('!==', t.identifier(value), absent);
    const test = t.logicalExpression('&&', isNot(t.nullLiteral()), isNot(this.absent()));
    return { test: t.sequenceExpression([set, test]), value };
  }

  /** Two branches, of which at most one ends in a value. */
  private join(a: Branch, b: Branch, either: (a: Expression, b: Expression) => Expression): Branch {
    if (!a.value || !b.value) return { test: either(a.test, b.test), value: a.value ?? b.value };
    const set = this.t.assignmentExpression('=', this.t.identifier(a.value), this.read(b));
    return {
      test: either(a.test, this.t.logicalExpression('&&', b.test, this.then(set, true))),
      value: a.value,
    };
  }

  /** A new variable, and the assignment that sets it. */
  private store(hint: string, value: Expression): [name: string, set: Expression] {
    const { t } = this;
    const name = this.temporaries.add(this.host, hint);
    // A bare function would take the variable's name for its own.
    const isNamed = t.isFunction(bareNode(value)) || t.isClass(bareNode(value));
    const right = isNamed ? t.sequenceExpression([t.numericLiteral(0), value]) : value;
    return [name, t.assignmentExpression('=', t.identifier(name), right)];
  }

  private read({ value }: Branch): Expression {
    return value ? this.t.identifier(value) : this.absent();
  }

  private then(effect: Expression, outcome: boolean): Expression {
    return this.t.sequenceExpression([effect, this.t.booleanLiteral(outcome)]);
  }

  private absent(): Expression {
    return this.t.unaryExpression('void', this.t.numericLiteral(0));
  }
}

const nodeOf = (path: Path) => path.node as Expression;

/** Makes the source map lead from `node` to `place`. */
function at(place: Node, node: Expression): Expression {
  return Object.assign(node, { loc: place.loc });
}
