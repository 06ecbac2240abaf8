// A step of the compiler that finishes the overloads in the built declarations, so that the source
// needs neither copies of a comment nor copies of a signature.
import ts from 'typescript';

/** From four overloads on, TypeScript 5 and 6 report only the error of the last, and not of each. */
const FEWEST_FOR_ONE_ERROR = 4;

/** Only here is the last overload a plain signature that stands for all the others. */
const PLAIN_LAST = /\/src\/(?:option|result|async)\//;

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

function finish(nodes, file) {
  const keyOf = (node) =>
    (ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node)) && node.name.text;
  const groups = [];
  for (const node of nodes) {
    const group = groups.at(-1);
    if (group && keyOf(node) && keyOf(node) === keyOf(group[0])) group.push(node);
    else groups.push([node]);
  }
  return groups.flatMap(([first, ...others]) => {
    const comment = others.length > 0 && docCommentOf(first, file);
    if (!comment) return [first, ...others];
    const isOneShort = others.length + 2 === FEWEST_FOR_ONE_ERROR && PLAIN_LAST.test(file.fileName);
    const overloads = isOneShort ? [...others, others.at(-1)] : others;
    return [first, ...overloads.map((overload) => withComment(overload, comment))];
  });
}

export const finishOverloads =
  ({ factory }) =>
  (file) => {
    const finishClass = (node) =>
      factory.updateClassDeclaration(
        node,
        node.modifiers,
        node.name,
        node.typeParameters,
        node.heritageClauses,
        finish(node.members, file),
      );
    const statements = file.statements.map((node) =>
      ts.isClassDeclaration(node) ? finishClass(node) : node,
    );
    return factory.updateSourceFile(file, finish(statements, file));
  };
