import { misuse } from '../support/errors.js';
import { isChain, OPTION, RESULT, type Fields, type Probed } from '../support/protocols.js';
import { mapContents } from './map-contents.js';
import type { Plain } from './plain.js';

/** Deeper than real data goes, and well short of the end of the stack. */
const MOST_LEVELS = 1000;

/**
 * Unwraps a whole reply, row or log record, for code that reads fields and never calls `toJSON`. At
 * any depth, an Option becomes its value or `null`, and a Result a plain `{ kind, value }` or
 * `{ kind, error }`. What holds one of them is copied, and all else is kept as it is.
 *
 * @throws TypeError for an async chain, a cycle, or more than 1,000 levels.
 * @example
 * ```ts
 * toPlain({ name: some('Ada'), tags: [none()] }); // => { name: 'Ada', tags: [ null ] }
 * toPlain(ok(some(1))); // => { kind: 'ok', value: 1 }
 * ```
 */
export function toPlain<T>(value: T): Plain<T>;
export function toPlain(root: unknown): unknown {
  /** What each object became, so that one which is shared is read once, and stays shared. */
  const finished = new Map<object, unknown>();
  let level = 0;

  function visit(value: unknown): unknown {
    for (let nesting = 0; (value as Probed)?.[OPTION] === true; nesting++) {
      if (nesting === MOST_LEVELS) refuseDepth();
      value = (value as Fields).value ?? null;
    }
    if (typeof value !== 'object' || value === null) return value;

    let plain = finished.get(value);
    if (plain === undefined) {
      if (++level > MOST_LEVELS) refuseDepth();
      finished.set(value, (plain = convert(value as Fields)));
      level--;
    }
    return plain;
  }

  function convert(value: Fields): unknown {
    if (value[RESULT] === true) {
      return value.kind === 'ok'
        ? { kind: 'ok', value: visit(value.value) }
        : { kind: 'err', error: visit(value.error) };
    }
    if (isChain(value)) {
      const mend = `It is an ${String(value[Symbol.toStringTag])}, so await it first`;
      misuse('toPlain', 'settled values', value, mend);
    }
    const isLeaf = typeof value.toJSON === 'function' || ArrayBuffer.isView(value);
    return isLeaf ? value : mapContents(value, visit);
  }

  return visit(root);
}

function refuseDepth(): never {
  throw new TypeError(
    'toPlain() met a cycle, or more than 1,000 levels. Pass only the fields that you send.',
  );
}
