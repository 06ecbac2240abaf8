// Makes the source of random programs from the table of forms.
import fc from 'fast-check';
import { FORMS, LEAVES } from './forms.mjs';

const HOLE = /\$(\w+)/g;

/** Each form that `isUsable` lets through, with the random programs that have it outermost. */
export function programsOf(isUsable) {
  const filled = (form, tie) =>
    fc
      .tuple(...[...form.matchAll(HOLE)].map(([, kind]) => tie(kind)))
      .map((parts) => parts.reduce((text, part) => text.replace(/\$\w+/, wrapped(part)), form));
  const anyOf = (forms, tie) =>
    fc.oneof(...forms.filter(isUsable).map((form) => filled(form, tie)));

  const kinds = Object.keys(FORMS).filter((kind) => LEAVES[kind].some(isUsable));
  const grammar = fc.letrec((tie) =>
    Object.fromEntries(
      kinds.flatMap((kind) => {
        const depth = { maxDepth: 3, depthIdentifier: 'program' };
        return [
          [`plain${kind}`, anyOf(LEAVES[kind], tie)],
          [kind, fc.oneof(depth, tie(`plain${kind}`), anyOf(FORMS[kind], tie))],
        ];
      }),
    ),
  );
  const forms = new Set(Object.values(FORMS).flat().filter(isUsable));
  return [...forms].map((form) => [form, filled(form, (kind) => grammar[kind])]);
}

/** A call needs no brackets, and a failing program is easier to read without them. */
const wrapped = (part) => (/^[\w.]+\(.*\)$/.test(part) ? part : `(${part})`);
