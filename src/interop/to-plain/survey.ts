// The one walk of `toPlain`. It reads each object that can be reached once, and notes who holds it.
import { misuse } from '../../support/errors.js';
import { isChain, OPTION, RESULT, type Fields, type Probed } from '../../support/protocols.js';
import { draftOf, type Draft, type Slots, type Visit } from './draft.js';
import { hasMethods } from '../shape.js';

/** Deeper than real data goes, and yet soon reached in a value that never ends. */
const MOST_LEVELS = 100_000;

/** Where the draft of a holder has an object: at `slots[key]`. */
interface Place {
  readonly holder: Found;
  readonly slots: Slots;
  readonly key: PropertyKey;
}

/** What is known of one object. */
export interface Found {
  readonly original: Fields;
  readonly level: number;
  readonly places: Place[];
  /** Its shallow copy, with the Options in it unwrapped. */
  draft: Draft;
  /** The walk sets this for a Result, and for the holder of an Option. */
  mustBeCopied: boolean;
}

/** Stands in for a draft while its object waits to be read. */
const UNREAD = {} as Draft;

export type Survey = ReadonlyMap<object, Found>;

/** Gives what stands for an object that needs no new walk: its copy, or the object itself. */
export type Recall = (original: object) => object | undefined;

/** Finds all that can be reached from `root`, but does not read again what `recall` knows. */
export function survey(root: object, recall: Recall | undefined): Survey {
  const all = new Map<object, Found>();
  // The walk is breadth first, so that a level is counted along the shortest way. But a tree that
  // getters make as they are read would then fill the memory long before it got deep. So what a
  // getter or a lazy Option gives waits in `computed`, and the newest of those is taken first.
  const computed = [add(root as Fields, 0, [])];
  let queue: Found[];
  let holder: Found;

  function add(original: Fields, level: number, places: Place[]): Found {
    if (level > MOST_LEVELS) refuseDepth();
    const found = { original, level, places, draft: UNREAD, mustBeCopied: false };
    all.set(original, found);
    return found;
  }

  const visit: Visit = (slots, key) => {
    let value = slots[key];
    if (typeof value !== 'object') return;

    let isLazy = false;
    for (let nesting = 0; (value as Probed)?.[OPTION] === true; nesting++) {
      if (nesting === MOST_LEVELS) refuseDepth();
      isLazy ||= (value as Fields).isResolved === false;
      slots[key] = value = (value as Fields).value ?? null;
      holder.mustBeCopied = true;
    }
    if (!hasContents(value)) return;

    const known = recall?.(value);
    if (known) {
      slots[key] = known;
      if (known !== value) holder.mustBeCopied = true;
      return;
    }
    const place = { holder, slots, key };
    const found = all.get(value);
    if (found) {
      found.places.push(place);
    } else {
      const line = isLazy || hasGetter(holder.original, key) ? computed : queue;
      line.push(add(value, holder.level + 1, [place]));
    }
  };

  while (computed.length > 0) {
    queue = computed.splice(-1);
    for (holder of queue) {
      holder.mustBeCopied = holder.original[RESULT] === true;
      holder.draft = (holder.mustBeCopied ? draftOfResult : draftOf)(holder.original, visit);
    }
  }
  return all;
}

/** Whether to look inside `value`. One that writes its own JSON, as a Date does, is kept whole. */
function hasContents(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const object = value as Fields;
  if (isChain(object)) {
    const mend = `It is an ${String(object[Symbol.toStringTag])}, so await it first`;
    misuse('toPlain', 'settled values', object, mend);
  }
  const isWhole =
    typeof object.toJSON === 'function' || ArrayBuffer.isView(object) || isPromise(object);
  return !isWhole || object[RESULT] === true;
}

/**
 * A promise cannot be copied, and it can reach an Option: Node 20 puts the store of an
 * `AsyncLocalStorage` on each one. It is known by its methods, so its class and realm do not matter.
 */
function isPromise(object: Fields): boolean {
  // Reading the names at once would call a getter `then`, and would throw on a strict Proxy.
  const hasNames = 'then' in object && 'catch' in object && 'finally' in object;
  return hasNames && hasMethods(object, 'then', 'catch', 'finally');
}

function hasGetter(object: object, key: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(object, key)?.get !== undefined;
}

function draftOfResult(result: Fields, visit: Visit): Draft {
  const [kind, key] = result.kind === 'ok' ? ['ok', 'value'] : ['err', 'error'];
  const copy = { kind, [key]: result[key] };
  visit(copy, key);
  return { copy };
}

function refuseDepth(): never {
  throw new TypeError(
    'toPlain() met more than 100,000 levels, as in a value that never ends. Pass only the fields that you send.',
  );
}
