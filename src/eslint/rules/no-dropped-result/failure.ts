// What a failure is, and which failures a type allows.
import type ts from 'typescript';
import type { Types, UsedStep } from '../../support/types.js';

/** Something that can go wrong in a value: the error of a Result, or the rejection of a promise. */
export interface Failure {
  /** The way from the value to it, such as `error`, `payload rejection` or `item error`. */
  path: string;
  /** What holds it, if it is in a payload. Of several, this is the innermost. */
  holder?: 'Ok' | 'Some' | undefined;
  /** The step that put it into that payload. */
  putBy?: UsedStep | undefined;
  /** What else has seen it, or still can. A failure that nothing else sees is lost with its value. */
  seenBy?: 'a test' | 'other code' | undefined;
  /** What a step has changed in the Result, if that is a new one which nothing has used yet. */
  changed?: 'payload' | 'error' | undefined;
}

type Container = 'payload' | 'item';

/** The `failures` of a value, once that is a payload or an item. */
export const putInto = (container: Container, failures: Failure[]): Failure[] =>
  failures.map((failure) => ({ ...failure, path: `${container} ${failure.path}` }));

/** As `putInto` for a payload, but it notes the step that hides them. */
export const hide = (failures: Failure[], putBy?: UsedStep): Failure[] =>
  putInto(
    'payload',
    failures.map((failure) => (isHidden(failure) ? failure : { ...failure, putBy })),
  );

/** The `failures` that are in a payload or an item, once that is taken out. */
export const takeOutOf = (container: Container, failures: Failure[]): Failure[] =>
  failures
    .filter(({ path }) => path.startsWith(container))
    .map((failure) => ({ ...failure, path: failure.path.slice(container.length + 1) }));

export const heldElsewhere = (failures: Failure[]): Failure[] =>
  failures.map((failure) => ({ ...failure, seenBy: 'other code' }));

export const isHidden = ({ path }: Failure): boolean => path.startsWith('payload');

export const isRejection = ({ path }: Failure): boolean => path === 'rejection';

export const atPathOf = (failures: Failure[], { path }: Failure): Failure[] =>
  failures.filter((failure) => failure.path === path);

/** A type can hold itself, so the search has to end somewhere. */
const MOST_LEVELS = 2;

/** The failures that a value of `type` may hold, if a function that is out of sight has made it. */
export function failuresOfType(types: Types, type: ts.Type, levels = MOST_LEVELS): Failure[] {
  const inside = (inner: ts.Type | undefined) =>
    inner && levels > 0 ? failuresOfType(types, inner, levels - 1) : [];

  function inOutcome(outcome: ts.Type): Failure[] {
    const kind = types.kind(outcome);
    if (!kind) {
      // `Promise.allSettled` puts each item into an object of its own.
      const isSettled = outcome.getSymbol()?.name === 'PromiseFulfilledResult';
      return isSettled
        ? failuresOfType(types, types.property(outcome, 'value') as ts.Type, levels)
        : putInto('item', inside(outcome.getNumberIndexType()));
    }
    if (types.held(outcome, 'error').length > 0) return [{ path: 'error' }];
    const holder = kind === 'Option' ? 'Some' : 'Ok';
    // A list of Results in a payload is mostly a report on a batch, which has succeeded as a whole.
    const hidden = putInto('payload', types.held(outcome, 'payload').flatMap(inside))
      .filter(({ path }) => !path.includes('item'))
      .map((failure): Failure => ({ holder, ...failure }));
    // A function that gives a Some of a promise or of a Result, as a cache does, means to.
    return kind === 'Option' ? heldElsewhere(hidden) : hidden;
  }

  // A thenable with methods of its own, such as another library's future, has its own ways to
  // handle an error.
  const isPlain = (variant: ts.Type) =>
    !types.isThenable(variant) || types.kind(variant) || types.isBarePromise(variant);
  const variants = types.variants(type);
  return distinct([
    ...(variants.some((variant) => types.isPromise(variant)) ? [{ path: 'rejection' }] : []),
    ...variants
      .filter(isPlain)
      .flatMap((variant) => types.variants(types.awaited(variant)))
      .flatMap(inOutcome),
  ]);
}

/** One of each sort. Without this, a value that is used twice in each line would double the list. */
export function distinct(failures: Failure[]): Failure[] {
  const sortOf = ({ path, seenBy, changed, putBy }: Failure) =>
    [path, seenBy, changed, !putBy].join();
  return [...new Map(failures.map((failure) => [sortOf(failure), failure])).values()];
}
