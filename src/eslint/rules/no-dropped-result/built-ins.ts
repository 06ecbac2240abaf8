// What the language's own functions do with the Results that pass through them.
import { stepOf, type Step } from '../../support/steps.js';
import type { Node } from '../../support/syntax.js';
import { usedAt, type Types, type UsedStep } from '../../support/types.js';

/** The functions of `Object` that are called to change their first argument, and give it back. */
const GIVE_BACK = new Set<unknown>([
  'assign',
  'defineProperty',
  'defineProperties',
  'freeze',
  'seal',
]);

/** The methods of an array that are called to remove an item, and give it back. */
const REMOVE = new Set<unknown>(['pop', 'shift']);

/** The methods of arrays and Maps that give an item which stays where it is. */
export const LOOK_UP = new Set<unknown>(['at', 'find', 'findLast', 'get']);

/** Those that make a list of a callback's answers, with the position of that callback. */
export const LIST_ANSWERS = new Map<unknown, number>([
  ['map', 0],
  ['flatMap', 0],
  ['from', 1],
]);

/** Those whose callback is the last to see each item. */
export const USE_UP_ITEMS = new Set<unknown>(['map', 'flatMap', 'forEach']);

const likeChain = (name: string) => stepOf('AsyncResult', name) as Step;

/** Those that do what a member of a chain does. */
const LIKE_STEPS = new Map<unknown, Step>([
  ...['then', 'catch', 'finally'].map((name) => [name, likeChain(name)] as const),
  ...['resolve', 'all', 'allSettled', ...GIVE_BACK].map(
    (name) => [name, likeChain('from')] as const,
  ),
  ...['race', 'any'].map((name) => [name, { ...likeChain('from'), input: 'joins items' }] as const),
]);

/** The step of ours at `node`, or the function of the language that works like one. */
export function anyStepAt(types: Types, node: Node): UsedStep | undefined {
  const step = types.stepAt(node);
  const like = step ? undefined : LIKE_STEPS.get(types.builtInAt(node));
  return like ? usedAt(node, like) : step;
}

/** Whether `call` is made for what it does to a value that was there before. */
export function isForEffect(types: Types, call: Node): boolean {
  const name = types.builtInAt(call);
  const [target] = call.type === 'CallExpression' ? call.arguments : [];
  const isMadeHere = target?.type === 'CallExpression' || target?.type === 'AwaitExpression';
  return REMOVE.has(name) || (GIVE_BACK.has(name) && !isMadeHere);
}
