// Reads a chain as it is written. Nothing here changes the program.
import { importedAs } from './imports.js';
import { canInline, hostOf, isSkippable } from './safety.js';
import { bare, memberOf, type Identifier, type Node, type Path } from './syntax.js';

/** For each argument of a method: `VALUE`, or how many arguments it is called with. */
const VALUE = -1;

const STEPS = {
  map: [1],
  filter: [1],
  reject: [1],
  prop: [VALUE],
  tap: [1],
  tapNone: [0],
  andThen: [1],
  orElse: [0],
};

const ENDS = {
  unwrapOr: [VALUE],
  unwrapOrElse: [0],
  mapOr: [VALUE, 1],
  mapOrElse: [0, 1],
  match: [VALUE],
  toNullable: [],
  toUndefined: [],
  isSome: [],
  isNone: [],
  isSomeAnd: [1],
  isNoneOr: [1],
};

export type StepName = keyof typeof STEPS;
export type EndName = keyof typeof ENDS;

export interface Call<Name> {
  name: Name;
  key: Identifier;
  args: Path[];
  /** Whether a None may skip the arguments. */
  canSkipArguments: boolean;
  /** What the callback of `andThen` or `orElse` returns. */
  next?: Chain;
}

/** An expression that gives an Option. */
export type Chain =
  | { kind: 'none' }
  | { kind: 'some' | 'fromNullable'; value: Path; call: Node }
  | { kind: 'choice'; test: Path; then: Chain; otherwise: Chain }
  | { kind: 'step'; receiver: Chain; step: Call<StepName> };

/** A chain with its end, which gives a plain value. */
export interface ClosedChain {
  path: Path;
  chain: Chain;
  end: Call<EndName>;
}

/** Reads the chains of one file, the inner ones first. */
export class Reader {
  /** The arrows whose bodies will take the place of their calls. */
  readonly inlined: Set<Node> = new Set();

  /** The uses of imports that will be gone. */
  readonly references: Set<Node> = new Set();

  /** What the chain in hand has added to those. */
  private added: Node[] = [];

  /** The chain that ends at `path`, if all of it can be compiled. */
  closedChain(path: Path): ClosedChain | undefined {
    const [receiver, end] = methodCall(path, ENDS) ?? [];
    if (!receiver || !end) return undefined;
    this.added = [];
    const chain = this.chain(receiver);
    if (chain && hostOf(path, this.inlined)) {
      const plain = asMapOrElse(end);
      this.inline(plain.args, ENDS[plain.name]);
      return { path, chain, end: plain };
    }
    for (const node of this.added)
      for (const set of [this.inlined, this.references]) set.delete(node);
    return undefined;
  }

  private chain(path: Path): Chain | undefined {
    if (path.isConditionalExpression()) {
      const then = this.chain(bare(path.get('consequent')));
      const otherwise = then && this.chain(bare(path.get('alternate')));
      return otherwise && { kind: 'choice', test: path.get('test'), then, otherwise };
    }
    const [before, step] = methodCall(path, STEPS) ?? [];
    if (!before || !step) return this.start(path);

    const receiver = this.chain(before);
    if (!receiver) return undefined;
    if (step.name !== 'andThen' && step.name !== 'orElse') {
      this.inline(step.args, STEPS[step.name]);
      return { kind: 'step', receiver, step };
    }
    // Any other callback could return a lazy Option, or no Option: the library must look at that.
    const callback = bare(step.args[0] as Path);
    const next = callback.isArrowFunctionExpression() && this.chain(bare(callback.get('body')));
    if (!next) return undefined;
    this.inline(step.args, STEPS[step.name]);
    return this.inlined.has(callback.node)
      ? { kind: 'step', receiver, step: { ...step, next } }
      : undefined;
  }

  private start(path: Path): Chain | undefined {
    const args = argumentsOf(path);
    const imported = args && importedAs(bare(path.get('callee')));
    if (!imported) return undefined;
    this.add(this.references, imported.reference);

    const [value] = args;
    if (!value) return imported.name === 'none' ? { kind: 'none' } : undefined;
    if (args.length > 1) return undefined;
    if (imported.name === 'Option.fromNullable')
      return { kind: 'fromNullable', value, call: path.node };
    const canThrow = !path.scope.getProgramParent().hasOwnBinding('TypeError');
    return imported.name === 'some' && canThrow
      ? { kind: 'some', value, call: path.node }
      : undefined;
  }

  private inline(args: Path[], counts: number[]): void {
    for (const [index, callback] of args.map(bare).entries()) {
      if (canInline(callback, counts[index] as number, this.inlined))
        this.add(this.inlined, callback.node);
    }
  }

  private add(set: Set<Node>, node: Node): void {
    set.add(node);
    this.added.push(node);
  }
}

/** The arguments of a call that has no spread. */
function argumentsOf(path: Path): Path[] | undefined {
  const args = path.isCallExpression() ? path.get('arguments') : undefined;
  return args?.every((argument) => argument.isExpression()) ? args : undefined;
}

/** The receiver and the call, if `path` calls one of `methods` with its number of arguments. */
function methodCall<Name extends string>(
  path: Path,
  methods: Record<Name, number[]>,
): [Path, Call<Name>] | undefined {
  const member = path.isCallExpression() && memberOf(bare(path.get('callee')));
  if (!member || !Object.hasOwn(methods, member.key.name)) return undefined;
  const name = member.key.name as Name;
  const args = argumentsOf(path);
  if (args?.length !== methods[name].length) return undefined;
  return [
    member.object,
    { name, key: member.key, args, canSkipArguments: args.every(isSkippable) },
  ];
}

/** A `match` of two arrows needs no object. Other handlers do, since it is their `this`. */
function asMapOrElse(end: Call<EndName>): Call<EndName> {
  const handlers = end.name === 'match' && bare(end.args[0] as Path);
  if (!handlers || !handlers.isObjectExpression() || handlers.node.properties.length !== 2)
    return end;
  const args = ['none', 'some'].flatMap((name) =>
    handlers
      .get('properties')
      .filter((field) => field.isObjectProperty({ computed: false }))
      .filter((field) => (field.get('key') as Path).isIdentifier({ name }))
      .slice(0, 1)
      .map((field) => field.get('value') as Path),
  );
  const areArrows = args.length === 2 && args.every((arg) => bare(arg).isArrowFunctionExpression());
  return areArrows ? { ...end, name: 'mapOrElse', args, canSkipArguments: true } : end;
}
