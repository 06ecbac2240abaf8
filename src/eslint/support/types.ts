// Recognises our types by their declarations. It asks only the checker that the parser hands over:
// a `typescript` of our own could be another version, whose flags have other numbers.
import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';

export type Kind = 'Option' | 'Result' | 'AsyncOption' | 'AsyncResult';

/** A method or a static of ours, such as `Option.map`. */
export type Member = `${Kind}.${string}`;

export const familyOf = (member: Member): Kind =>
  member.includes('Option.') ? 'Option' : 'Result';

const CLASSES = new Map<string | undefined, Kind>([
  ['OptionBase', 'Option'],
  ['ResultBase', 'Result'],
  ['AsyncOption', 'AsyncOption'],
  ['AsyncResult', 'AsyncResult'],
]);

/**
 * Other libraries have classes of those names, and ours may be installed under any path. But only
 * our files spell out what `bind()` yields, which never changes. Each of the four does so in its `Halt`.
 */
const SIGNAL = /'use yield\* (?:option|result)\.bind\(\)'/;
const ours = new WeakMap<ts.SourceFile, boolean>();

function isOurs(declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  if (!ours.has(file)) ours.set(file, SIGNAL.test(file.text));
  return ours.get(file) === true;
}

const nameOf = (node: ts.Node): string | undefined => (node as { name?: ts.Identifier }).name?.text;

function memberOf(declaration: ts.Node | undefined): Member | undefined {
  if (!declaration) return undefined;
  // The signature of a static that is declared as a field has no name of its own.
  const member = nameOf(declaration) ? declaration : declaration.parent;
  const kind = (member.parent as ts.Node | undefined) && CLASSES.get(nameOf(member.parent));
  return kind && isOurs(member) ? `${kind}.${String(nameOf(member))}` : undefined;
}

/** The questions that the rules ask about the types of one file. */
export class Types {
  readonly checker: ts.TypeChecker;

  constructor(readonly services: ParserServicesWithTypeInformation) {
    this.checker = services.program.getTypeChecker();
  }

  at(node: TSESTree.Node): ts.Type {
    return this.checker.getTypeAtLocation(this.services.esTreeNodeToTSNodeMap.get(node));
  }

  /** The type of a call that is known to resolve. `at` would check the whole chain before it again. */
  resultOf(call: TSESTree.CallExpression): ts.Type {
    return (this.signatureOf(call) as ts.Signature).getReturnType();
  }

  /** The members of a union, or the one type. A type parameter stands for its bound. */
  variants(type: ts.Type): ts.Type[] {
    const bound = this.checker.getBaseConstraintOfType(type) ?? type;
    return bound.isUnion() ? bound.types : [bound];
  }

  /** For each variant, which of our classes it is. This sees through mapped and lazy types. */
  kinds(type: ts.Type): (Kind | undefined)[] {
    return this.variants(type).map((variant) => {
      const member = memberOf(variant.getProperty('andThen')?.declarations?.[0]);
      return member?.split('.')[0] as Kind | undefined;
    });
  }

  /** The class of a type that can be nothing but ours. */
  kind(type: ts.Type): Kind | undefined {
    const kinds = this.kinds(type);
    return kinds.includes(undefined) ? undefined : kinds[0];
  }

  /** Whether the place where `node` stands is declared to hold one of our classes. */
  expectsOurs(node: TSESTree.Expression): boolean {
    const expected = this.expectedAt(node);
    return !!expected && this.kinds(expected).some(Boolean);
  }

  present(type: ts.Type): ts.Type {
    return this.checker.getNonNullableType(type);
  }

  awaited(type: ts.Type): ts.Type {
    return this.checker.getAwaitedType(type) ?? type;
  }

  /** `type` as `member` takes it. An async member waits for a promise, and a sync one does not. */
  settledBy(member: Member, type: ts.Type): ts.Type {
    return member.includes('Async') ? this.awaited(type) : type;
  }

  /** The type of a property, if there is one. */
  property(type: ts.Type, name: string): ts.Type | undefined {
    const symbol = type.getProperty(name);
    return symbol && this.checker.getTypeOfSymbol(symbol);
  }

  /** The types of the values or of the errors in the variants of `type`. */
  partsOf(type: ts.Type, part: 'value' | 'error'): ts.Type[] {
    return this.variants(type).flatMap((each) => this.property(each, part) ?? []);
  }

  /** What a function may return: a type for each of its signatures. */
  returns(fn: ts.Type): ts.Type[] {
    return this.variants(fn)
      .flatMap((variant) => variant.getCallSignatures())
      .map((signature) => signature.getReturnType());
  }

  /** Whether a function of the type `fn` is sure to ignore what it is given. */
  takesNothing(fn: ts.Type | undefined): boolean {
    const signatures = fn ? this.variants(fn).flatMap((each) => each.getCallSignatures()) : [];
    const ignores = ({ parameters, declaration }: ts.Signature) =>
      parameters.length === 0 && !/\barguments\b/.test(String(declaration?.getText()));
    return signatures.length > 0 && signatures.every(ignores);
  }

  /** The type of the callback of a step. For `match`, it is that of the handler under `key`. */
  handlerOf(step: TSESTree.CallExpression, key: string): ts.Type | undefined {
    const type = step.arguments[0] && this.at(step.arguments[0]);
    return type && methodOf(step)?.name === 'match' ? this.property(type, key) : type;
  }

  /** Whether `type` has no values but void, `undefined` and `null`. */
  isAbsent(type: ts.Type): boolean {
    const [nothing, never] = [this.checker.getVoidType(), this.checker.getNeverType()];
    return this.variants(type).every((each) => each === nothing || this.present(each) === never);
  }

  /** Also for the `void | undefined` of `element?.focus()`. */
  isVoid(type: ts.Type): boolean {
    return this.variants(type).includes(this.checker.getVoidType()) && this.isAbsent(type);
  }

  /** Whether a value of `type` may be a promise. */
  isThenable(type: ts.Type): boolean {
    return this.variants(type).some(
      (variant) => this.property(variant, 'then')?.getCallSignatures().length,
    );
  }

  /** Whether the method name `key` is that of the language itself, as of an array or `Promise`. */
  isBuiltIn(key: TSESTree.Node): boolean {
    const declaration = this.services.getSymbolAtLocation(key)?.declarations?.[0];
    return (
      !!declaration && this.services.program.isSourceFileDefaultLibrary(declaration.getSourceFile())
    );
  }

  isArray(type: ts.Type): boolean {
    return this.variants(this.present(type)).every((each) => this.checker.isArrayLikeType(each));
  }

  /** Which member of ours a call runs, if it is one of `names`. */
  called(call: TSESTree.CallExpression, names: readonly string[]): Member | undefined {
    // A method of another name cannot be one of them. A bare call can: `const attempt = Option.try`.
    const written = methodOf(call)?.name;
    if (written !== undefined && !names.includes(written)) return undefined;
    const member = memberOf(this.declarationOf(call));
    return names.some((name) => member?.endsWith(`.${name}`)) ? member : undefined;
  }

  /** Whether `node` is the function `member` itself, as in `results.map(Option.fromResult)`. */
  isMember(node: TSESTree.Node, member: Member): boolean {
    return memberOf(this.at(node).getCallSignatures()[0]?.declaration) === member;
  }

  /** The first argument that `callback` is going to get from the function that it is passed to. */
  givenTo(callback: TSESTree.Node): ts.Type | undefined {
    const expected = this.expectedAt(callback);
    const parameter = expected && this.present(expected).getCallSignatures()[0]?.parameters[0];
    return parameter && this.checker.getTypeOfSymbol(parameter);
  }

  /** Whether `node` calls our function `name`, under whatever name it was imported. */
  isCallOf(node: TSESTree.Node, name: string): boolean {
    const declaration = node.type === 'CallExpression' && this.declarationOf(node);
    return !!declaration && nameOf(declaration) === name && isOurs(declaration);
  }

  /** The type that the place of `node` asks for, if it asks for any. */
  expectedAt(node: TSESTree.Node): ts.Type | undefined {
    const place = this.services.esTreeNodeToTSNodeMap.get(node) as ts.Expression;
    return this.checker.getContextualType(place);
  }

  /** The parameter as it is declared, if `argument` is passed to a call that infers type arguments. */
  genericParameterFor(argument: TSESTree.Node): ts.Type | undefined {
    const call = argument.parent as TSESTree.CallExpression;
    if (!('arguments' in call) || call.typeArguments) return undefined;
    const declaration = this.declarationOf(call) as ts.SignatureDeclaration;
    const signature = this.checker.getSignatureFromDeclaration(declaration);
    const position = call.arguments.indexOf(argument as never);
    return signature?.typeParameters && signature.getTypeParameterAtPosition(position);
  }

  private declarationOf(call: TSESTree.CallExpression): ts.Node | undefined {
    return this.signatureOf(call)?.declaration;
  }

  private signatureOf(call: TSESTree.CallExpression): ts.Signature | undefined {
    return this.checker.getResolvedSignature(this.services.esTreeNodeToTSNodeMap.get(call));
  }
}

/** The parts of a call that is written `receiver.name(…)`. */
export interface Method {
  receiver: TSESTree.Expression;
  name: string;
  key: TSESTree.Node;
}

export function methodOf(node: TSESTree.Node): Method | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  return callee.type === 'MemberExpression' && !callee.computed
    ? { receiver: callee.object, name: callee.property.name, key: callee.property }
    : undefined;
}
