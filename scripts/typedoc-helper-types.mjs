// Explains the helper types of the smaller entries. They are not exported, and so have no page.
import { Comment, CommentTag, ReflectionKind } from 'typedoc';
import ts from 'typescript';

/** The references in the types of `node` that lead to no page, though they are our own. */
function helpersIn(node, found = new Map()) {
  if (node?.type === 'reference' && node.package === 'mayhap' && !node.reflection) {
    if (!node.refersToTypeParameter && node.symbolId) found.set(node.name, node.symbolId);
  }
  for (const [key, value] of Object.entries(node ?? {})) {
    const leadsAway = /^(?:parent|project|comment|_target|_project)$/.test(key);
    if (!leadsAway && typeof value === 'object') helpersIn(value, found);
  }
  return found;
}

/** The first sentence of the doc comment on a type. */
function summaryOf(program, { packagePath, qualifiedName }) {
  const name = qualifiedName.split('.').at(-1);
  const search = (node) =>
    (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) && node.name.text === name
      ? node
      : ts.forEachChild(node, search);
  const text = ts.getTextOfJSDocComment(
    search(program.getSourceFile(packagePath))?.jsDoc?.at(-1).comment,
  );
  if (!text)
    throw new Error(`The reference shows ${name} of ${packagePath}. Give it a doc comment.`);
  return text.replace(/\s+/g, ' ').match(/^(?:`.*?`|.)*?\.(?= |$)/)[0];
}

export function explainHelperTypes(project, program) {
  const { FunctionOrMethod, Variable } = ReflectionKind;
  for (const member of project.getReflectionsByKind(FunctionOrMethod | Variable)) {
    const lines = [...helpersIn(member)].map(
      ([name, id]) => `- \`${name}\`: ${summaryOf(program, id)}`,
    );
    if (lines.length === 0) continue;
    const { blockTags } = ((member.signatures?.at(-1) ?? member).comment ??= new Comment());
    blockTags.push(new CommentTag('@helperTypes', [{ kind: 'text', text: lines.join('\n') }]));
  }
}
