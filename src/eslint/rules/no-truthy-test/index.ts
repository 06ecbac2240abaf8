import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { asReceiver, rewrite } from '../../support/rewrite.js';
import { defineRule, type Suggestions } from '../../support/rule.js';
import { functionAround, variableOf } from '../../support/scope.js';
import type { Kind } from '../../support/steps.js';
import { accessOf, type Node } from '../../support/syntax.js';
import type { Types } from '../../support/types.js';
import { uncheckedReads } from './unchecked-read.js';
import { guardsItsCall, questionOf } from './questions.js';

/** The methods of an array whose callback is a condition. */
const PREDICATED = 'filter some every find findIndex findLast findLastIndex'.split(' ');

function testOf(kind: Kind, present = true): string {
  if (kind.endsWith('Option')) return present ? 'isSome()' : 'isNone()';
  return present ? 'isOk()' : 'isErr()';
}

/** The argument that `node` passes to a function declared as `asserts value`, such as `assert`. */
function assertedBy(types: Types, node: Node): Node | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const claim = types.checker.getTypePredicateOfSignature(types.signatureOf(node) as ts.Signature);
  // With a type, as in `asserts value is T`, it makes another test than that of truth.
  if (claim?.parameterIndex === undefined || claim.type) return undefined;
  const upToIt = node.arguments.slice(0, claim.parameterIndex + 1);
  return upToIt.some(({ type }) => type === 'SpreadElement')
    ? undefined
    : upToIt[claim.parameterIndex];
}

/** Whether only the truth of `node` is used. */
function isTested(types: Types, node: Node): boolean {
  const parent = node.parent as Node;
  if (parent.type === 'LogicalExpression') return isTested(types, parent);
  return (
    parent.type === 'UnaryExpression' ||
    assertedBy(types, parent) === node ||
    ('test' in parent && parent.test === node)
  );
}

export const noTruthyTest = defineRule({
  description: 'Disallow an Option, a Result or an async chain as a condition',
  messages: {
    always:
      'Every {{kind}} is an object, even {{empty}}, so this test always goes the same way. {{mend}}.',
    uncalled:
      '{{name}} is a method, and a method is always truthy, so this test always goes the same way. Call it: {{name}}().',
  },
  listen(context, types) {
    if (!types.tracksAbsence()) return {};
    const isUncheckedRead = uncheckedReads(context, types);

    const kindAt = (node: Node) => {
      const kind = types.kind(types.at(node));
      return kind && !isUncheckedRead(node) ? kind : undefined;
    };
    const isGlobal = (node: Node, name: string) =>
      node.type === 'Identifier' && node.name === name && !variableOf(context, node)?.defs.length;
    const isAbsent = (node: Node) =>
      isGlobal(node, 'undefined') || ['null', 'void 0'].includes(context.sourceCode.getText(node));

    function report(node: Node, kind: Kind, suggest: Suggestions, use = testOf(kind)): void {
      const empty = kind.endsWith('Option') ? 'None' : 'an Err';
      const mend = kind.startsWith('Async') ? `Await it, and use ${use}` : `Use ${use}`;
      context.report({ node, messageId: 'always', data: { kind, empty, mend }, suggest });
    }

    /** The default of a parameter is in its function, but `await` is not allowed there. */
    function canAwait(node: Node): boolean {
      const fn = functionAround(context, node);
      return !!fn?.async && fn.body.range[0] <= node.range[0];
    }

    /** Reports `value`, and suggests a real test of it in the place of `replaced`. */
    function checkValue(value: Node, replaced: Node, present: boolean): void {
      const kind = kindAt(value);
      if (!kind) return;
      const [text, test] = [asReceiver(context, value), testOf(kind, present)];
      const suggest = !kind.startsWith('Async')
        ? rewrite(context, replaced, `${text}.${test}`)
        : canAwait(value)
          ? rewrite(context, replaced, `(await ${text}).${test}`)
          : [];
      report(value, kind, suggest, test);
    }

    /** Reports `result.isOk`, which is how some other libraries ask. */
    function checkCalled(node: Node): void {
      const name = questionOf(types, types.at(node));
      if (!name || guardsItsCall(context, types, node)) return;
      // A method that has been taken from its object cannot be called.
      const isMember = node.type === 'MemberExpression' || node.type === 'ChainExpression';
      const suggest = isMember
        ? rewrite(context, node, `${context.sourceCode.getText(node)}()`)
        : [];
      context.report({ node, messageId: 'uncalled', data: { name }, suggest });
    }

    /** The left of `&&` and `||` is a condition wherever it stands, and has its own listener. */
    function checkCondition(node: Node | null | undefined, replaced = node, present = true): void {
      if (node?.type === 'LogicalExpression' && node.operator !== '??') checkCondition(node.right);
      else if (node?.type === 'ConditionalExpression' && !kindAt(node)) {
        checkCondition(node.consequent);
        checkCondition(node.alternate);
      } else if (node) {
        checkValue(node, replaced as Node, present);
        checkCalled(node);
      }
    }

    /** Whether `node` may as well be evaluated when it is not needed, as an argument is. */
    function isInert(node: Node): boolean {
      if (node.type === 'UnaryExpression') return node.operator === '-' && isInert(node.argument);
      if (node.type === 'CallExpression') {
        const isOurs = types.isCallOf(node, 'some') || types.isCallOf(node, 'none');
        return isOurs && node.arguments.every((value) => value.type === 'Literal');
      }
      const isEmpty = ['[]', '{}'].includes(context.sourceCode.getText(node));
      return isEmpty || node.type === 'Literal' || node.type === 'Identifier';
    }

    function reportFallback(node: TSESTree.LogicalExpression, kind: Kind): void {
      const others = types.kinds(types.at(node.right));
      const [isPlain, isEager] = [!others.some(Boolean), isInert(node.right)];
      const takesValue = isEager && (isPlain || kind === 'Option');
      const use = (isPlain ? 'unwrapOr' : 'or') + (takesValue ? '' : 'Else');
      // `or` takes nothing but an Option, and `unwrapOr` must not stand where one is expected.
      const expected = types.expectedAt(node);
      const expectsOurs = !!expected && types.kinds(expected).some(Boolean);
      const fits = isPlain ? !expectsOurs : others.every((other) => other === 'Option');
      const code = `${asReceiver(context, node.left)}.${use}(${context.sourceCode.getText(node.right)})`;
      const isObvious = takesValue && fits && !kind.startsWith('Async');
      report(node.left, kind, isObvious ? rewrite(context, node, code) : [], use);
    }

    function checkPredicate(list: Node, test: Node): void {
      if (isGlobal(test, 'Boolean')) {
        const item = types.present(types.at(list)).getNumberIndexType();
        const kind = item && types.kind(item);
        if (!kind) return;
        const code = `(item) => item.${testOf(kind)}`;
        report(test, kind, kind.startsWith('Async') ? [] : rewrite(context, test, code));
      } else if (test.type === 'ArrowFunctionExpression' && test.expression) {
        if (!test.async) checkCondition(test.body);
      } else {
        const returned = types.returns(types.at(test));
        const kinds = returned.map((type) => types.kind(type));
        if (kinds[0] && !kinds.includes(undefined)) report(test, kinds[0], []);
        const name = returned[0] && questionOf(types, returned[0]);
        if (name) context.report({ node: test, messageId: 'uncalled', data: { name } });
      }
    }

    return {
      'IfStatement, WhileStatement, DoWhileStatement, ForStatement, ConditionalExpression'(node: {
        test: Node | null;
      }) {
        checkCondition(node.test);
      },
      UnaryExpression(node) {
        if (node.operator === '!') checkCondition(node.argument, node, false);
      },
      LogicalExpression(node) {
        const givesFallback =
          node.operator === '??' || (node.operator === '||' && !isTested(types, node));
        const kind = givesFallback && kindAt(node.left);
        if (kind) reportFallback(node, kind);
        else if (node.operator !== '??') checkCondition(node.left);
      },
      AssignmentExpression({ operator, left }) {
        const kind = ['&&=', '||=', '??='].includes(operator) && kindAt(left);
        if (kind) report(left, kind, []);
      },
      BinaryExpression(node) {
        if (!['==', '===', '!=', '!=='].includes(node.operator)) return;
        const present = node.operator.startsWith('!');
        if (isAbsent(node.right)) checkValue(node.left, node, present);
        else if (isAbsent(node.left)) checkValue(node.right, node, present);
      },
      CallExpression(node) {
        checkCondition(assertedBy(types, node));
        const [first] = node.arguments;
        if (!first || first.type === 'SpreadElement') return;
        if (isGlobal(node.callee, 'Boolean')) checkCondition(first, node);
        const method = accessOf(node);
        if (
          method &&
          PREDICATED.includes(method.name) &&
          types.isArray(types.at(method.receiver))
        ) {
          checkPredicate(method.receiver, first);
        }
      },
    };
  },
});
