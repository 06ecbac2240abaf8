// Asks only the checker that the parser hands over. A `typescript` of our own could be another
// version, whose flags have other numbers.
import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { cached } from './cached.js';
import { declaresOur, stepDeclaredBy } from './declarations.js';
import { stepOf, stepsNamed, type Kind, type Step } from './steps.js';
import { accessOf, type Call, type Node } from './syntax.js';

/** A step at one place in the code. */
export interface UsedStep extends Step {
  /** The call, or the read of a member that is not called. */
  node: Node;
  /** Its name in the code. */
  key: Node;
  /** What stands before the dot, if there is one. */
  receiver: Node | undefined;
  /** The argument that its row speaks of. Mostly that is a callback. */
  argument: Node | undefined;
}

export function usedAt(node: Node, step: Step): UsedStep {
  const { callee = node, arguments: given } = node as Partial<Call>;
  const receiver = (callee as Partial<TSESTree.MemberExpression>).object;
  const argument = given?.[step.position === 1 ? 1 : 0];
  // Node 20 is several times slower with a spread, and this runs for each step in the file.
  return Object.assign({ node, key: accessOf(node)?.key ?? callee, receiver, argument }, step);
}

/** The two things that an Option or a Result can hold. */
export type Part = 'payload' | 'error';

const isPromiseMember = ({ name }: ts.Symbol): boolean =>
  ['then', 'catch', 'finally'].includes(name) || name.startsWith('__@toStringTag');

/** The questions that the rules ask about the types of one file. */
export class Types {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;

  constructor(readonly services: ParserServicesWithTypeInformation) {
    this.program = services.program;
    this.checker = services.program.getTypeChecker();
  }

  // ---- Any type ---------------------------------------------------------------------------------

  readonly at = cached((node: Node) => this.services.getTypeAtLocation(node));

  /** The members of a union, or the one type. A type parameter stands for its bound. */
  variants(type: ts.Type): ts.Type[] {
    const bound = this.checker.getBaseConstraintOfType(type) ?? type;
    return bound.isUnion() ? bound.types : [bound];
  }

  present(type: ts.Type): ts.Type {
    return this.checker.getNonNullableType(type);
  }

  awaited(type: ts.Type): ts.Type {
    // The checker is slow to find out that there is nothing to wait for.
    return this.isThenable(type) ? (this.checker.getAwaitedType(type) ?? type) : type;
  }

  /** The type of a property, if there is one. */
  property(type: ts.Type, name: string): ts.Type | undefined {
    const symbol = type.getProperty(name);
    return symbol && this.checker.getTypeOfSymbol(symbol);
  }

  /** Without `strictNullChecks`, no type tells whether a value may be absent. */
  tracksAbsence(): boolean {
    const nullType = this.checker.getNullType();
    return this.present(nullType) !== nullType;
  }

  /** Whether `type` has no values but void, `undefined` and `null`. */
  isAbsent(type: ts.Type): boolean {
    const [nothing, never] = [this.checker.getVoidType(), this.checker.getNeverType()];
    return this.variants(type).every((each) => each === nothing || this.present(each) === never);
  }

  mayBeAbsent(type: ts.Type): boolean {
    return this.variants(type).some((each) => this.isAbsent(each));
  }

  /** Also for the `void | undefined` of `element?.focus()`. */
  isVoid(type: ts.Type): boolean {
    return this.variants(type).includes(this.checker.getVoidType()) && this.isAbsent(type);
  }

  isArray(type: ts.Type): boolean {
    return this.variants(this.present(type)).every((each) => this.checker.isArrayLikeType(each));
  }

  /** Whether a value of `type` may have a method `then`, so that `await` would wait for it. */
  isThenable(type: ts.Type): boolean {
    return this.variants(type).some(
      (variant) => this.property(variant, 'then')?.getCallSignatures().length,
    );
  }

  /** Whether `variant` has no members but those of a promise. */
  isBarePromise(variant: ts.Type): boolean {
    return variant.getProperties().every(isPromiseMember);
  }

  /** Whether `variant` is a promise of any library. Fastify's reply has `then` too, but is none. */
  isPromise(variant: ts.Type): boolean {
    return (
      this.isThenable(variant) && (!!variant.getProperty('catch') || this.isBarePromise(variant))
    );
  }

  // ---- Functions and calls ----------------------------------------------------------------------

  signatures(fn: ts.Type | undefined): ts.Signature[] {
    return fn ? this.variants(fn).flatMap((variant) => variant.getCallSignatures()) : [];
  }

  /** What a function may return: a type for each of its signatures. */
  returns(fn: ts.Type | undefined): ts.Type[] {
    return this.signatures(fn).map((signature) => signature.getReturnType());
  }

  /** Whether a function of the type `fn` is sure to ignore what it is given. */
  takesNothing(fn: ts.Type | undefined): boolean {
    const signatures = this.signatures(fn);
    const ignores = ({ parameters, declaration }: ts.Signature) =>
      parameters.length === 0 && !/\barguments\b/.test(String(declaration?.getText()));
    return signatures.length > 0 && signatures.every(ignores);
  }

  /** The signature that a call runs. Nothing else has one. */
  signatureOf(node: Node): ts.Signature | undefined {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
    return this.checker.getResolvedSignature(this.services.esTreeNodeToTSNodeMap.get(node));
  }

  /** The type that the place of `node` asks for, if it asks for any. */
  expectedAt(node: Node): ts.Type | undefined {
    const place = this.services.esTreeNodeToTSNodeMap.get(node) as ts.Expression;
    return this.checker.getContextualType(place);
  }

  /** Whether the language itself declares `member`. */
  isBuiltIn(member: ts.Symbol): boolean {
    const file = member.declarations?.[0]?.getSourceFile();
    return !!file && this.program.isSourceFileDefaultLibrary(file);
  }

  /** The name of the method that `node` calls, if it is the language's own, as an array's is. */
  builtInAt(node: Node): string | undefined {
    const access = node.type === 'CallExpression' ? accessOf(node) : undefined;
    const method = access && this.services.getSymbolAtLocation(access.key);
    return method && this.isBuiltIn(method) ? access.name : undefined;
  }

  // ---- Our classes ------------------------------------------------------------------------------

  /** For each variant, which of our classes it is. This sees through mapped and lazy types. */
  readonly kinds = cached((type: ts.Type): (Kind | undefined)[] =>
    this.variants(type).map(
      (variant) =>
        stepDeclaredBy(this.program, variant.getProperty('andThen')?.declarations?.[0])?.owner,
    ),
  );

  /** The class of a type that can be nothing but ours. */
  kind(type: ts.Type): Kind | undefined {
    const kinds = this.kinds(type);
    return kinds.includes(undefined) ? undefined : kinds[0];
  }

  /** The types of the payloads, or of the errors, in the Options and Results among `type`. */
  held(type: ts.Type, part: Part): ts.Type[] {
    // Passed as a callback, `ok` has the error type `E`, which is `never` unless it is given.
    const isReal = (each: ts.Type) => (each.getDefault() ?? each) !== this.checker.getNeverType();
    return this.variants(type)
      .filter((variant) => this.kind(variant) && this.tagOf(variant) !== 'none')
      .flatMap((variant) => this.property(variant, part === 'error' ? part : 'value') ?? [])
      .filter(isReal);
  }

  /** Which of Some, None, Ok and Err `variant` is, as its field `kind` spells that. */
  tagOf(variant: ts.Type): unknown {
    return (this.property(variant, 'kind') as ts.LiteralType | undefined)?.value;
  }

  /** Whether `node` calls our function `name`, under whatever name it was imported. */
  isCallOf(node: Node, name: string): boolean {
    return declaresOur(this.program, name, this.signatureOf(node)?.declaration);
  }

  /** Whether `node` calls that function, or is the function itself, as in `rows.map(some)`. */
  namesOur(node: Node, name: string): boolean {
    const signature = this.signatureOf(node) ?? this.signatures(this.at(node))[0];
    return declaresOur(this.program, name, signature?.declaration);
  }

  // ---- Our steps --------------------------------------------------------------------------------

  /** The member of ours that `node` calls or reads. */
  readonly stepAt = cached((node: Node): UsedStep | undefined => {
    const access = accessOf(node);
    // A method of another name cannot be a step. A bare call can: `const attempt = Option.try`.
    if (access && stepsNamed(access.name).length === 0) return undefined;
    const signature = this.signatureOf(node) ?? (access && this.signatures(this.at(node))[0]);
    // Fields, and what both chains share, are declared outside the four classes.
    const step =
      stepDeclaredBy(this.program, signature?.declaration) ??
      (access && stepOf(this.kind(this.present(this.at(access.receiver))), access.name));
    return step && usedAt(node, step);
  });

  /** The type of the callback of `step`. For `match`, it is that of the handler of this `part`. */
  callbackOf(step: UsedStep, part: Part = 'payload'): ts.Type | undefined {
    const type = step.argument && this.at(step.argument);
    const key = part === 'error' ? 'err' : step.family === 'Option' ? 'some' : 'ok';
    return type && step.position === 'handlers' ? this.property(type, key) : type;
  }

  /** What the callback of `step` may return, as the step takes it: awaited, if the step waits. */
  answersOf(step: UsedStep): ts.Type[] {
    return this.returns(this.callbackOf(step)).map((type) => this.takenBy(step, type));
  }

  takenBy(step: Step, type: ts.Type): ts.Type {
    return step.waits ? this.awaited(type) : type;
  }

  /** The type of the argument that `step` gets, also where it is passed on: `rows.map(Option.try)`. */
  givenTo(step: UsedStep): ts.Type | undefined {
    if (step.node.type === 'CallExpression') return step.argument && this.at(step.argument);
    const parameter = this.signatures(this.expectedAt(step.node))[0]?.parameters[0];
    return parameter && this.checker.getTypeOfSymbol(parameter);
  }
}
