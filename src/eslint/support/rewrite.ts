// Builds the suggestions of the rules.
import type { TSESLint } from '@typescript-eslint/utils';
import type { Context, Suggestions } from './rule.js';
import { isOneOf, type Node } from './syntax.js';

/** Suggests `code` in the place of `node`. */
export function rewrite(context: Context, node: Node, code: string): Suggestions {
  // Without semicolons, a statement that begins with a bracket would continue the one before it.
  const before = context.sourceCode.getTokenBefore(node);
  const continues =
    code.startsWith('(') &&
    before?.value !== ';' &&
    context.sourceCode.getAncestors(node).some((outer) => followsStatement(outer, node.range[0]));
  // In `return!option`, the new code would run into the keyword.
  const touchesWord = before?.range[1] === node.range[0] && /\w$/.test(before.value);
  const text = (continues ? ';' : touchesWord ? ' ' : '') + code;
  const fix = (fixer: TSESLint.RuleFixer) => fixer.replaceText(node, text);
  return [{ messageId: 'rewrite', data: { code: labelOf(code) }, fix }];
}

const LONGEST_LABEL = 60;

/** An editor shows a suggestion on one line of a menu. */
function labelOf(code: string): string {
  const line = code.replace(/\s*\n\s*/g, ' ').replace(/ (?=\??\.\w)/g, '');
  return line.length > LONGEST_LABEL ? `${line.slice(0, LONGEST_LABEL - 1)}…` : line;
}

function followsStatement({ parent }: Node, start: number): boolean {
  const { body, consequent } = { ...parent } as { body?: unknown; consequent?: unknown };
  const statements = (body ?? consequent) as Node[];
  return Array.isArray(statements) && statements.findIndex(({ range }) => range[0] === start) > 0;
}

const bindsTightly = isOneOf(
  'Identifier',
  'ThisExpression',
  'MemberExpression',
  'CallExpression',
  'TSNonNullExpression',
);

/** The text of `node`, ready to have a method called on it. */
export function asReceiver(context: Context, node: Node): string {
  const text = context.sourceCode.getText(node);
  return bindsTightly(node) ? text : `(${text})`;
}

/** The text of `node`, ready to be an argument. */
export function asArgument(context: Context, node: Node): string {
  const text = context.sourceCode.getText(node);
  return node.type === 'SequenceExpression' ? `(${text})` : text;
}
