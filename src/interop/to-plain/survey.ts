// The one walk of `toPlain`. It reads each object that can be reached once, and notes what it holds.
import { misuse } from '../../support/errors.js';
import { isChain, OPTION, RESULT, type Fields, type Probed } from '../../support/protocols.js';
import { hasMethods } from '../shape.js';
import type { Snapshot } from './changes.js';
import { draftOf, draftOfResult, type Draft, type Slots, type Visit } from './draft.js';

/** More than a reply holds, and yet reached before a value that never ends has filled the memory. */
const MOST_OBJECTS = 2_000_000;

/** Where a draft holds an object: at `slots[key]`. */
interface Link {
  readonly slots: Slots;
  readonly key: PropertyKey;
  readonly held: Found;
}

/** What is known of one object. */
export interface Found {
  readonly original: Fields;
  readonly holders: Found[];
  links: readonly Link[];
  /** Its shallow copy, with the Options in it unwrapped. */
  draft: Draft;
  /** Whether an Option or a Result can be reached from it. */
  leadsToOption: boolean;
  isCopied: boolean;
  snapshot?: Snapshot;
}

/** Finds an object that has been copied already, and so is not read again. */
export type Recall = (object: object) => Found | undefined;

/** Takes the place of a draft while its object waits to be read. */
const UNREAD = {} as Draft;

/** Finds `list` and all that can be reached from it. */
export function survey(list: unknown[], recall?: Recall): ReadonlyMap<object, Found> {
  const all = new Map<object, Found>();
  /** Those of `holder`. It gets them in a list with no spare room, which adds up near the limit. */
  const links: Link[] = [];
  let holder = add(list as Slots & unknown[], []);

  function add(original: Fields, holders: Found[]): Found {
    if (all.size > MOST_OBJECTS) refuseSize();
    const found = {
      original,
      holders,
      links,
      draft: UNREAD,
      leadsToOption: false,
      isCopied: false,
    };
    all.set(original, found);
    return found;
  }

  const visit: Visit = (slots, key) => {
    let value = slots[key];
    if (typeof value !== 'object') return;

    for (let nesting = 0; (value as Probed)?.[OPTION] === true; nesting++) {
      // A lazy Option can hold itself.
      if (nesting === MOST_OBJECTS) refuseSize();
      slots[key] = value = (value as Fields).value ?? null;
      holder.leadsToOption = true;
    }
    if (!hasContents(value)) return;

    const known = recall?.(value);
    if (known) {
      slots[key] = known.draft.copy;
      holder.leadsToOption ||= known.leadsToOption;
    } else {
      const held = all.get(value);
      held?.holders.push(holder);
      links.push({ slots, key, held: held ?? add(value, [holder]) });
    }
  };

  // The walk is depth first. By levels, a getter that makes a list of 1,000 children would fill the
  // memory with lists that wait to be counted.
  const unread = [holder];
  const leading: Found[] = [];
  while (unread.length > 0) {
    holder = unread.pop() as Found;
    if (holder.draft !== UNREAD) continue;
    holder.leadsToOption = holder.original[RESULT] === true;
    holder.draft = (holder.leadsToOption ? draftOfResult : draftOf)(holder.original, visit);
    if (holder.leadsToOption) leading.push(holder);
    holder.links = links.slice();
    // The first is read first, or lazy Options that each need the one before would overflow the stack.
    while (links.length > 0) unread.push((links.pop() as Link).held);
  }

  // Whatever holds one of these leads to an Option too, and so joins the list while that is being read.
  for (const { holders } of leading) {
    for (const found of holders) {
      if (!found.leadsToOption) leading.push(found);
      found.leadsToOption = true;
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

function refuseSize(): never {
  throw new TypeError(
    'toPlain() met more than 2,000,000 objects. Pass a long list in parts, and of a value that never ends only the fields that you send.',
  );
}
