// Three places lose a failure: a statement, a callback whose answer is dropped, and a step that does
// not look at what it is given. Each asks the analysis what its value holds.
import { missesPromise, tapFor, wrapsVoid } from '../../support/callbacks.js';
import { asReceiver, rewrite } from '../../support/rewrite.js';
import { defineRule, type Suggestions } from '../../support/rule.js';
import {
  accessOf,
  branchesOf,
  isOneOf,
  withWrappers,
  type Call,
  type Node,
} from '../../support/syntax.js';
import type { UsedStep } from '../../support/types.js';
import { adviceFor } from './advice.js';
import { Analysis } from './analysis.js';
import { anyStepAt, isForEffect } from './built-ins.js';
import { isHidden, type Failure } from './failure.js';
import { handlingOf } from './watchers.js';

/** The expressions whose values are thrown away with that of `node`. */
function droppedWith(node: Node): Node[] {
  switch (node.type) {
    case 'SequenceExpression':
      return node.expressions.flatMap(droppedWith);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(droppedWith);
    case 'LogicalExpression':
      return droppedWith(node.right);
    default:
      return [node];
  }
}

const isRead = isOneOf('Identifier', 'MemberExpression');
const isComparison = isOneOf('BinaryExpression', 'SwitchStatement');

/** The first failure that is ours to report. An Err that is in the open comes before one that hides. */
function firstOf(failures: Failure[]): Failure | undefined {
  return (
    failures.find(({ path }) => path === 'error') ??
    // A bare promise is for `no-floating-promises`, and `some(promise)` says that it is meant.
    failures.find(({ path, holder }) => !holder && path.endsWith('error')) ??
    failures.find(({ holder, putBy }) => holder === 'Ok' || (holder && putBy))
  );
}

const NEW_RESULT =
  ' This Result is a new one, so code that reads the old one does not see the step. For a side effect use tap or tapErr, on AsyncResult.from(…) if it must be awaited.';

export const noDroppedResult = defineRule({
  description: 'Disallow dropping a Result, or the Option of a step that has no effect',
  messages: {
    result:
      'This drops a Result, so an Err would go unnoticed. Return it, {{wait}}handle it with match or tapErr, or put void before it.{{more}}',
    list: 'This drops a list of Results, so an Err would go unnoticed. Join them with all, accumulate or traverse and handle that, or put void before it.',
    payload:
      'The {{holder}} that is dropped here holds a Result or a promise, whose failure would go unnoticed. {{mend}}.',
    callback:
      '{{name}} drops the Result that this callback returns, so an Err would go unnoticed. {{mend}} the error in the callback.',
    ignored:
      'The {{holder}} here holds a Result or a promise, and {{name}} does not look at it, so its failure would pass for a success. {{mend}}.',
    then: 'This callback has no parameter, so it runs after an Err too, and the error would go unnoticed. {{mend}}.',
    bind: 'Without yield*, bind() does nothing, and the block runs on after {{empty}}. Put yield* before it.',
    option:
      '{{name}} gives a new Option and changes nothing, and that Option is dropped. Use it, or {{mend}}.',
  },
  listen(context, types) {
    const analysis = new Analysis(context, types);

    /** What `node` holds when it is thrown away. */
    const failuresDroppedWith = (node: Node): Failure[] =>
      droppedWith(node)
        .filter((each) => !branchesOf(each).some((branch) => isForEffect(types, branch)))
        .flatMap(analysis.failuresIn);

    /** A new Result is dropped by mistake even where other code sees the error of the old one. */
    const isLostIfDropped = ({ seenBy, changed }: Failure) => !seenBy || changed;

    function reportDropped(node: Node, failure: Failure, suggest: Suggestions = []): void {
      const { path, holder, seenBy, changed } = failure;
      const type = types.at(node);
      const data = {
        holder,
        wait: types.isThenable(type) && !types.kind(types.present(type)) ? 'await it and ' : '',
        more: seenBy && changed ? NEW_RESULT : '',
        mend: holder && adviceFor(types, failure, node, true),
      };
      const messageId = holder ? 'payload' : path === 'error' ? 'result' : 'list';
      context.report({ node, messageId, data, suggest });
    }

    /** The `x` of `yield* x.bind()`. */
    function boundBy(node: Node): Node | undefined {
      const step = node.type === 'YieldExpression' && node.argument && types.stepAt(node.argument);
      return step && step.role === 'binds' ? step.receiver : undefined;
    }

    function checkStatement(node: Node): void {
      const [value] = branchesOf(node) as [Node];
      const bound = boundBy(value);
      if (bound && analysis.possibleIn(bound).some(isHidden)) {
        // The block sees the error, and only the payload is dropped.
        const hidden = analysis.failuresIn(bound).find((each) => isHidden(each) && !each.seenBy);
        if (hidden) reportDropped(bound, hidden);
        return;
      }

      // A lone `result;` or `ok(1);` does nothing, so its `return` has been forgotten.
      const failure = types.isCallOf(value, 'ok')
        ? { path: 'error' }
        : firstOf(
            failuresDroppedWith(node).filter((each) => isRead(node) || isLostIfDropped(each)),
          );
      if (failure) {
        const isAwait = node.type === 'AwaitExpression';
        const operand = isAwait ? context.sourceCode.getText(node) : asReceiver(context, node);
        reportDropped(node, failure, rewrite(context, node, `void ${operand}`));
      } else {
        const step = value.type === 'CallExpression' && types.stepAt(value);
        if (step) checkUnusedStep(node, step);
      }
    }

    function checkUnusedStep(node: Node, step: UsedStep): void {
      if (step.role === 'binds') {
        const empty = step.family === 'Option' ? 'None' : 'an Err';
        context.report({ node, messageId: 'bind', data: { empty } });
      }
      const gives = types.kind(types.awaited(types.present(types.at(step.node))));
      if (step.role !== 'changes' || gives !== 'Option' || wrapsVoid(types, step)) return;

      const hasEffect = step.payload !== 'shows' && types.answersOf(step).length > 0;
      const tap = hasEffect ? tapFor(types, step) : undefined;
      const mend = tap ? `for a side effect use ${tap}` : 'remove the step';
      const suggest =
        tap === 'tap' && step.input === 'wraps answer' ? rewrite(context, step.key, tap) : [];
      context.report({ node, messageId: 'option', data: { name: step.name, mend }, suggest });
    }

    function checkCallback(call: Call): void {
      const [node] = call.arguments;
      const step = types.stepAt(call);
      const isDropped = step
        ? step.input === 'drops answer' && !missesPromise(types, step)
        : accessOf(call)?.name === 'forEach' && types.builtInAt(call);
      if (!node || !isDropped) return;
      const failure = firstOf(
        analysis.answersOf(node, failuresDroppedWith).filter(isLostIfDropped),
      );
      if (failure?.path === 'error') {
        const other = !step
          ? 'traverse'
          : step.family === 'Result' && step.payload === 'shows' && 'andThen';
        const data = {
          name: step?.name ?? 'forEach',
          mend: other ? `Use ${other}, or handle` : 'Handle',
        };
        context.report({ node, messageId: 'callback', data });
      } else if (failure) reportDropped(node, failure);
    }

    function checkBlindStep(node: Node): void {
      const step = anyStepAt(types, node);
      if (!step?.receiver || handlingOf(types, step, { path: 'payload' }) !== 'ignores') return;
      const { receiver, key, name } = step;
      const isIgnored = (each: Failure) => handlingOf(types, step, each) === 'ignores';
      // Most receivers have a type that hides nothing, and following them back would take time.
      if (!analysis.possibleIn(receiver).some(isIgnored)) return;
      const failure = firstOf(
        analysis.failuresIn(receiver).filter((each) => !each.seenBy && isIgnored(each)),
      );
      if (failure?.holder) {
        const data = {
          holder: failure.holder,
          name,
          mend: adviceFor(types, failure, receiver, false),
        };
        context.report({ node: key, messageId: 'ignored', data });
      } else if (failure) {
        const mend = types.kind(types.present(types.at(receiver)))
          ? 'Use match, or take the Result and test it'
          : `Take the ${failure.path === 'error' ? 'Result and test it' : 'Results and test each'}`;
        context.report({ node: key, messageId: 'then', data: { mend } });
      }
    }

    return {
      ExpressionStatement({ expression }) {
        droppedWith(expression).forEach(checkStatement);
      },
      'CallExpression:exit'(node: Call) {
        checkCallback(node);
        checkBlindStep(node);
      },
      MemberExpression(node) {
        const isCompared = isComparison(withWrappers(node).parent as Node);
        if (isCompared && types.stepAt(node)?.role === 'tests') checkBlindStep(node);
      },
    };
  },
});
