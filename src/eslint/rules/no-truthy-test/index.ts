import type { TSESTree } from '@typescript-eslint/utils';
import { guardsItsCall, questionOf } from './questions.js';
import { receiver, rewrite } from '../../support/rewrite.js';
import { defineRule, type Suggestions } from '../../support/rule.js';
import { functionAround, variableOf } from '../../support/scope.js';
import { methodOf, type Kind } from '../../support/types.js';
import { isUncheckedRead } from './unchecked-read.js';

type Node = TSESTree.Node;

const PREDICATED = 'filter some every find findIndex findLast findLastIndex'.split(' ');

function testOf(kind: Kind, present = true): string {
  if (kind.endsWith('Option')) return present ? 'isSome()' : 'isNone()';
  return present ? 'isOk()' : 'isErr()';
}

/** Whether only the truth of `node` is used. */
function isTested(node: Node): boolean {
  const parent = node.parent as Node;
  if (parent.type === 'LogicalExpression') return isTested(parent);
  return parent.type === 'UnaryExpression' || ('test' in parent && parent.test === node);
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
    // Without `strictNullChecks`, no type tells whether a value may be undefined.
    const nullType = types.checker.getNullType();
    if (types.present(nullType) === nullType) return {};

    const kindAt = (node: Node) => {
      const kind = types.kind(types.at(node));
      return kind && !isUncheckedRead(context, types, node) ? kind : undefined;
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

    /** Reports `value`, and suggests a real test of it in the place of `whole`. */
    function check(value: Node, whole: Node, present: boolean): void {
      const kind = kindAt(value);
      if (!kind) return;
      const [text, test] = [receiver(context, value), testOf(kind, present)];
      const suggest = !kind.startsWith('Async')
        ? rewrite(context, whole, `${text}.${test}`)
        : functionAround(context, value)?.async
          ? rewrite(context, whole, `(await ${text}).${test}`)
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
    function condition(node: Node | null, whole = node, present = true): void {
      if (node?.type === 'LogicalExpression' && node.operator !== '??') condition(node.right);
      else if (node?.type === 'ConditionalExpression' && !kindAt(node)) {
        condition(node.consequent);
        condition(node.alternate);
      } else if (node) {
        check(node, whole as Node, present);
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

    function fallback(node: TSESTree.LogicalExpression, kind: Kind): void {
      const others = types.kinds(types.at(node.right));
      const [isPlain, isEager] = [!others.some(Boolean), isInert(node.right)];
      const takesValue = isEager && (isPlain || kind === 'Option');
      const use = (isPlain ? 'unwrapOr' : 'or') + (takesValue ? '' : 'Else');
      // `or` takes nothing but an Option, and `unwrapOr` must not stand where one is expected.
      const fits = isPlain ? !types.expectsOurs(node) : others.every((other) => other === 'Option');
      const code = `${receiver(context, node.left)}.${use}(${context.sourceCode.getText(node.right)})`;
      const isObvious = takesValue && fits && !kind.startsWith('Async');
      report(node.left, kind, isObvious ? rewrite(context, node, code) : [], use);
    }

    function predicate(list: Node, test: Node): void {
      if (isGlobal(test, 'Boolean')) {
        const item = types.present(types.at(list)).getNumberIndexType();
        const kind = item && types.kind(item);
        if (!kind) return;
        const code = `(item) => item.${testOf(kind)}`;
        report(test, kind, kind.startsWith('Async') ? [] : rewrite(context, test, code));
      } else if (test.type === 'ArrowFunctionExpression' && test.expression) {
        if (!test.async) condition(test.body);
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
        condition(node.test);
      },
      UnaryExpression(node) {
        if (node.operator === '!') condition(node.argument, node, false);
      },
      LogicalExpression(node) {
        const givesFallback = node.operator === '??' || (node.operator === '||' && !isTested(node));
        const kind = givesFallback && kindAt(node.left);
        if (kind) fallback(node, kind);
        else if (node.operator !== '??') condition(node.left);
      },
      AssignmentExpression({ operator, left }) {
        const kind = ['&&=', '||=', '??='].includes(operator) && kindAt(left);
        if (kind) report(left, kind, []);
      },
      BinaryExpression(node) {
        if (!['==', '===', '!=', '!=='].includes(node.operator)) return;
        const present = node.operator.startsWith('!');
        if (isAbsent(node.right)) check(node.left, node, present);
        else if (isAbsent(node.left)) check(node.right, node, present);
      },
      CallExpression(node) {
        const [first] = node.arguments;
        if (!first || first.type === 'SpreadElement') return;
        if (isGlobal(node.callee, 'Boolean')) condition(first, node);
        const method = methodOf(node);
        if (
          method &&
          PREDICATED.includes(method.name) &&
          types.isArray(types.at(method.receiver))
        ) {
          predicate(method.receiver, first);
        }
      },
    };
  },
});
