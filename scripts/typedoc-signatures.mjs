// Shows each function of the reference as its prose, its signatures, and its example.
import { Comment, DefaultTheme, JSX, ReflectionKind } from 'typedoc';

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

/** The prose goes on the member, and the example on its last signature, so that each is there once. */
export function placeComments(project) {
  for (const member of project.getReflectionsByKind(ReflectionKind.FunctionOrMethod)) {
    const { signatures } = member;
    const comment = member.comment ?? signatures[0].comment;
    if (!comment) continue;
    for (const signature of signatures) delete signature.comment;
    member.comment = new Comment(comment.summary);
    signatures.at(-1).comment = new Comment([], comment.blockTags);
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
