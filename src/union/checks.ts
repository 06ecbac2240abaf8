import { misuse } from '../support/errors.js';
import { show } from '../support/print.js';
import { isRecord } from '../support/protocols.js';
import { readKey } from '../support/read-key.js';
import { fits, isSlot, slotName, type Slot } from './slot.js';

export type Variants = ReadonlyMap<string, readonly Slot[]>;
type Handlers = Record<string, (...values: unknown[]) => unknown> & { _: () => unknown };

/** Names that mean something else on a class or among handlers, and those that are no names. */
const UNUSABLE = /^(?:_|__proto__|prototype|then|toString|\d*)$/;

export function signature(label: string, slots: readonly Slot[]): string {
  return `${label}(${slots.map(slotName).join(', ')})`;
}

export function readDefinition(definition: unknown, union: unknown): Variants {
  if (typeof union !== 'string') misuse('taggedUnion', 'a name', union, 'Pass the variants first');
  if (!isRecord(definition) || Reflect.ownKeys(definition).length === 0) {
    misuse('taggedUnion', `the variants of ${union}`, definition, 'Pass { variant: [slots] }');
  }
  const variants = new Map<string, Slot[]>();
  for (const kind of Reflect.ownKeys(definition)) {
    if (typeof kind !== 'string' || UNUSABLE.test(kind)) {
      misuse('taggedUnion', `a usable variant name in ${union}`, kind, 'Rename it', show(kind));
    }
    const slots = definition[kind];
    if (!Array.isArray(slots)) {
      misuse('taggedUnion', `an array of slots for ${union}.${kind}`, slots, 'Use [] for none');
    }
    const readSlot = (slot: unknown) =>
      isSlot(slot)
        ? slot
        : misuse('taggedUnion', `a slot in ${union}.${kind}`, slot, 'Use a class, a union or Any');
    variants.set(kind, Array.from(slots, readSlot));
  }
  return variants;
}

export function checkValues(label: string, slots: readonly Slot[], values: unknown[]): void {
  if (values.length !== slots.length) {
    const count = `${String(slots.length)} value${slots.length === 1 ? '' : 's'}`;
    throw new TypeError(
      `${label}() expected ${count} but got ${String(values.length)}. Call it as ${signature(label, slots)}.`,
    );
  }
  slots.forEach((slot, index) => {
    if (fits(slot, values[index])) return;
    const expected = `${slotName(slot)} as value ${String(index + 1)}`;
    misuse(label, expected, values[index], `Call it as ${signature(label, slots)}`);
  });
}

/** Checks the handlers against every variant, so that a gap shows on the first call. */
export function checkHandlers(
  union: string,
  variants: Variants,
  handlers: unknown,
): asserts handlers is Handlers {
  const method = `${union}.match`;
  if (!isRecord(handlers)) misuse(method, 'handlers', handlers, 'Pass { variant: function }');

  for (const kind of Object.keys(handlers)) {
    if (kind === '_' || variants.has(kind)) continue;
    misuse(
      method,
      `one of ${[...variants.keys()].join(', ')}`,
      kind,
      'Rename or remove that handler',
      show(kind),
    );
  }
  for (const kind of variants.keys()) {
    const handler = readKey(handlers, kind) ?? handlers._;
    if (typeof handler === 'function') continue;
    misuse(method, `a function for ${kind}`, handler, 'Handle every variant, or add _');
  }
}
