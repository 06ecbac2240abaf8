// A step of the compiler that copies a doc comment to each overload in the built declarations, so
// that the source has it once.
import ts from 'typescript';

function docCommentOf(node, file) {
  const ranges = ts.getLeadingCommentRanges(file.text, ts.getOriginalNode(node).pos) ?? [];
  const texts = ranges.map(({ pos, end }) => file.text.slice(pos, end));
  return texts.findLast((text) => text.startsWith('/**'));
}

/** Signature help shows the comment of the overload in use, and not that of the first. */
function withComment(overload, comment) {
  const copy = ts.setSourceMapRange(ts.factory.cloneNode(overload), ts.getOriginalNode(overload));
  // The printer indents each line anew, and adds the marks at both ends.
  const text = comment.slice(2, -2).replace(/^ +(?=\*|$)/gm, ' ');
  return ts.addSyntheticLeadingComment(copy, ts.SyntaxKind.MultiLineCommentTrivia, text, true);
}

function withComments(nodes, file) {
  const nameOf = (node) => ts.isFunctionLike(node) && node.name?.text;
  return nodes.map((node) => {
    const first = nameOf(node) && nodes.find((other) => nameOf(other) === nameOf(node));
    const comment = first && !docCommentOf(node, file) && docCommentOf(first, file);
    return comment ? withComment(node, comment) : node;
  });
}

export const commentOverloads =
  ({ factory }) =>
  (file) => {
    const statements = file.statements.map((node) => {
      if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return node;
      const { modifiers, name, typeParameters, heritageClauses, members } = node;
      const update = ts.isClassDeclaration(node)
        ? factory.updateClassDeclaration
        : factory.updateInterfaceDeclaration;
      return update(
        node,
        modifiers,
        name,
        typeParameters,
        heritageClauses,
        withComments(members, file),
      );
    });
    return factory.updateSourceFile(file, withComments(statements, file));
  };
