// Shows each function of the reference as its prose, its plain signatures, and its example.
import { Comment, DefaultTheme, JSX, ReflectionFlag, ReflectionKind } from 'typedoc';

/** The pages on which the last overload is a plain signature that stands for all the others. */
const HAS_PLAIN_LAST = /^(?:(?:Async)?(?:Option|Result)|mayhap)$/;

const parametersOf = (signature) => signature.parameters.filter(({ name }) => name !== 'this');

/** The last overload, after the last one for a type guard, and the last of each shorter length. */
function plainSignatures(signatures) {
  // A lone signature is shown even if it takes `this: S`, as that of `Result#flatten` does.
  if (signatures.length === 1) return [...signatures];
  const formOf = (signature) => {
    const parameters = parametersOf(signature);
    const isGuard = parameters.some(({ type }) => / is /.test(String(type)));
    return `${parameters.length} ${isGuard}`;
  };
  const servesUnions = ({ parameters: [first] }) =>
    /^this: S\b/.test(`${first?.name}: ${first?.type}`);
  const plain = signatures.filter((signature) => !servesUnions(signature));
  const lastOfForm = new Map(plain.map((signature) => [formOf(signature), signature]));
  return signatures
    .filter((signature) => lastOfForm.get(formOf(signature)) === signature)
    .sort((a, b) => formOf(a).localeCompare(formOf(b)));
}

/** TypeDoc shows what a type resolves to, so `K extends keyof T` would lose its `keyof T`. */
export function useWrittenTypes(context, signature, declaration) {
  if (!declaration?.typeParameters || !declaration.type) return;
  if (declaration.parent.name?.text === 'Chain') return; // whose `Outcome` each chain fills in
  const convert = (node) => context.converter.convertType(context.withScope(signature), node);
  signature.type = convert(declaration.type);
  for (const [index, { constraint }] of declaration.typeParameters.entries()) {
    if (constraint) signature.typeParameters[index].type = convert(constraint);
  }
}

/** Takes out the types that only steer inference, so that `T | UnlessEmpty<U, T>` reads `T | U`. */
function simplify(type) {
  if (/^(?:UnlessEmpty|Fallback|Given)$/.test(type?.name)) return simplify(type.typeArguments[0]);
  if (type?.types) {
    type.types = type.types.filter(
      ({ name }) => !/^(?:Hint|Declared|ForTypeArguments|Never)$/.test(name),
    );
    if (type.types.length === 1) return simplify(type.types[0]);
  }
  for (const list of ['types', 'typeArguments'])
    if (type?.[list]) type[list] = type[list].map(simplify);
  type?.declaration?.signatures?.forEach(simplifySignature);
  return type;
}

function simplifySignature(signature) {
  for (const part of [signature, ...(signature.parameters ?? [])]) part.type = simplify(part.type);
  const text = [signature, ...(signature.parameters ?? []), ...(signature.typeParameters ?? [])]
    .map(({ type }) => String(type))
    .join();
  signature.typeParameters = signature.typeParameters?.filter(({ name }) =>
    new RegExp(`\\b${name}\\b`).test(text),
  );
  if (signature.typeParameters?.length === 0) delete signature.typeParameters;
}

/** A static that is declared as a field is shown as the method that it is. */
function asMethod(member) {
  member.kind = ReflectionKind.Method;
  member.signatures = member.type.declaration.signatures;
  for (const signature of member.signatures) {
    Object.assign(signature, { name: member.name, parent: member });
  }
  member.flags.setFlag(ReflectionFlag.Static, true);
  delete member.type;
}

/** The prose goes on the member, and the example on the last of the signatures that are shown. */
export function trimSignatures(project) {
  for (const member of project.getReflectionsByKind(ReflectionKind.Property)) {
    if (member.flags.isStatic && member.type.declaration?.signatures) asMethod(member);
  }
  for (const member of project.getReflectionsByKind(ReflectionKind.FunctionOrMethod)) {
    const { signatures } = member;
    const comment = member.comment ?? signatures[0].comment;
    if (!comment) continue;
    const shown = HAS_PLAIN_LAST.test(member.parent.name)
      ? plainSignatures(signatures)
      : [...signatures];
    for (const signature of [...signatures]) {
      delete signature.comment;
      if (!shown.includes(signature)) project.removeReflection(signature);
    }
    member.signatures = shown;
    for (const signature of shown) {
      // A `this: void` is only for linters.
      const [first] = signature.parameters;
      if (first?.name === 'this' && first.type.name === 'void') project.removeReflection(first);
      simplifySignature(signature);
    }
    member.comment = new Comment(comment.summary);
    shown.at(-1).comment = new Comment([], comment.blockTags);
  }
}

/** The default theme, but with the prose of a method above its signatures, and statics marked. */
export class ProseFirstTheme extends DefaultTheme {
  getReflectionClasses(reflection) {
    return `${super.getReflectionClasses(reflection)} ${reflection.flags.isStatic ? 'is-static' : ''}`;
  }

  getRenderContext(page) {
    const context = super.getRenderContext(page);
    const { memberSignatures } = context;
    context.memberSignatures = (member) =>
      JSX.createElement(
        JSX.Fragment,
        null,
        member.kindOf(ReflectionKind.Method) && context.commentSummary(member),
        memberSignatures(member),
      );
    return context;
  }
}
