// Follows a variable back to its value, and finds out whether its other uses see a failure.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { cached } from '../../support/cached.js';
import type { Context } from '../../support/rule.js';
import { functionAround, isPrivateConst, usesOf, variableOf } from '../../support/scope.js';
import { accessOf, type Call, type Node } from '../../support/syntax.js';
import type { Types } from '../../support/types.js';
import type { Analysis } from './analysis.js';
import { anyStepAt, USE_UP_ITEMS } from './built-ins.js';
import { atPathOf, heldElsewhere, takeOutOf, type Failure } from './failure.js';
import { watcherAt } from './watchers.js';

type Variable = TSESLint.Scope.Variable;

/** The uses of a variable at which a failure is seen, by what sees it. */
type Watchers = Map<Failure['seenBy'], Set<Node>>;

export class Variables {
  private readonly watchersByPath = cached<Variable, Map<string, Watchers>>(() => new Map());

  constructor(
    private readonly context: Context,
    private readonly types: Types,
    private readonly analysis: Analysis,
  ) {}

  /** The failures in a variable at this `use` of it. */
  failuresIn(use: Node): Failure[] {
    const { context } = this;
    const possible = this.analysis.possibleIn(use);
    const variable = variableOf(context, use);
    const name = variable?.identifiers[0];
    // A global has no declaration here, so it is judged by its type, as a function's answer is.
    if (!name) return possible;

    const given = this.givenTo(name, use);
    if (!given) return heldElsewhere(possible);
    // A test speaks for the code around it, and not for a function that runs at some other time.
    const isNearTests = functionAround(context, use) === functionAround(context, name);

    return possible.flatMap((failure) => {
      const isSeenBy = (watcher: Failure['seenBy']) => {
        const uses = this.watchersOf(variable, failure).get(watcher);
        return !!uses && uses.size > Number(uses.has(use));
      };
      const found = atPathOf(given, failure);
      if (isSeenBy('other code')) return heldElsewhere([failure]);
      if (!isSeenBy('a test')) return found;
      return found.map(({ seenBy }) => ({
        ...failure,
        seenBy: seenBy ?? (isNearTests ? 'a test' : 'other code'),
      }));
    });
  }

  /** The failures that the variable of this `name` starts with, if no other code has its value. */
  private givenTo(name: Node, use: Node): Failure[] | undefined {
    const owner = name.parent as Node;
    // Only a value that comes before the use is followed, because a variable can name itself.
    const before = (source: Node | null | undefined) =>
      source && source.range[1] <= use.range[0] ? this.analysis.failuresIn(source) : [];
    const itemsOf = (list: Node | null | undefined) => ownError(takeOutOf('item', before(list)));

    if (owner.type === 'ArrayPattern') {
      return isPrivateConst(owner.parent) ? itemsOf(owner.parent.init) : undefined;
    }
    if (isPrivateConst(owner)) {
      const [{ init }, loop] = [owner, owner.parent.parent];
      if (loop.type === 'ForOfStatement') return itemsOf(loop.right);
      if (!init) return this.analysis.possibleIn(use);
      return init.range[1] <= use.range[0] ? this.analysis.failuresFrom([init], use) : undefined;
    }

    // The parameter of a callback is followed where the call that runs it keeps nothing.
    const call = owner.parent as Call;
    const isFirst = (owner as Partial<TSESTree.FunctionExpression>).params?.[0] === name;
    if (!isFirst || (call as Partial<Call>).arguments?.[0] !== owner) return undefined;
    const receiver = accessOf(call)?.receiver;
    if (USE_UP_ITEMS.has(this.types.builtInAt(call))) return itemsOf(receiver);
    return anyStepAt(this.types, call)?.role === 'continues'
      ? ownError(before(receiver))
      : undefined;
  }

  private watchersOf(variable: Variable, failure: Failure): Watchers {
    const known = this.watchersByPath(variable).get(failure.path);
    if (known) return known;
    const watchers: Watchers = new Map();
    for (const use of usesOf(variable)) {
      // A use that is narrowed to an Ok cannot see the error.
      if (atPathOf(this.analysis.possibleIn(use), failure).length === 0) continue;
      const watcher = watcherAt(this.types, use, failure);
      watchers.set(watcher, (watchers.get(watcher) ?? new Set<Node>()).add(use));
    }
    this.watchersByPath(variable).set(failure.path, watchers);
    return watchers;
  }
}

/**
 * The error of a value that a loop, a pattern or a callback is handed. It may be any of the items,
 * so it counts only if nothing else sees the error of any.
 */
function ownError(failures: Failure[]): Failure[] | undefined {
  const errors = atPathOf(failures, { path: 'error' });
  return errors.length > 0 && errors.every(({ seenBy }) => !seenBy) ? errors : undefined;
}
