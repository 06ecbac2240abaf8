// Searches a type, at any depth, for the Options and Results that a value of it can hold.
import type ts from 'typescript';
import type { Kind } from '../../support/steps.js';
import type { Types } from '../../support/types.js';

/** A generic type can give a new type at every level, so the search has to end somewhere. */
const MOST_TYPES = 2000;

/** How far into a value a reader sees. */
interface Sight {
  /** The names of the built-in types whose items it reads. */
  containers: string[];
  seesProperty(property: ts.Symbol): boolean;
}

const COLLECTIONS = ['Map', 'ReadonlyMap', 'Set', 'ReadonlySet'];
const STREAMS = ['Generator', 'Iterable', 'IterableIterator'].flatMap((name) => [
  name,
  `Async${name}`,
]);

const SERIALIZER: Sight = {
  containers: [...COLLECTIONS, ...STREAMS, 'Promise'],
  seesProperty: () => true,
};

/** What `toPlain` reads. */
const FIELDS: Sight = {
  containers: COLLECTIONS,
  seesProperty: (property) => !isPrivate(property) && !isClassGetter(property),
};

/** What a user can read of the value that `toPlain` gives. */
const FIELDS_AND_GETTERS: Sight = {
  containers: COLLECTIONS,
  seesProperty: (property) => !isPrivate(property),
};

const isPrivate = (property: ts.Symbol): boolean => property.name.startsWith('#');

/** This reads the text, because the numbers for the kinds of node differ between compilers. */
function isClassGetter({ declarations }: ts.Symbol): boolean {
  const declaration = declarations?.[0] as ts.NamedDeclaration | undefined;
  if (!declaration?.name) return false;
  const start = declaration
    .getText()
    .slice(0, declaration.name.getStart() - declaration.getStart());
  return (
    /\b(?:get|set|accessor)$/.test(start.trim()) &&
    declaration.parent.getChildren().some((token) => token.getText() === 'class')
  );
}

/** A function, or what writes its own JSON. An Option does that too, but its value is read. */
function isKeptWhole(types: Types, type: ts.Type): boolean {
  return type.getCallSignatures().length > 0 || (!!type.getProperty('toJSON') && !types.kind(type));
}

/** The types that are one level inside a value of `type`. */
function typesInside(types: Types, type: ts.Type, sight: Sight): readonly ts.Type[] {
  const { checker } = types;
  const isContainer = sight.containers.includes(type.getSymbol()?.name as string);
  if (isContainer) return checker.getTypeArguments(type as ts.TypeReference);
  return [
    ...type
      .getProperties()
      .filter((property) => sight.seesProperty(property))
      .map((property) => checker.getTypeOfSymbol(property)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
}

/** The variants of `type` and of all that is inside it, the nearest first. */
function* typesIn(types: Types, type: ts.Type, sight: Sight): Generator<ts.Type> {
  const found = new Set([type]);
  let count = 0;
  for (const next of found) {
    for (const variant of types.variants(next)) {
      if (isKeptWhole(types, variant)) continue;
      if (++count > MOST_TYPES) return;
      yield variant;
      for (const part of typesInside(types, variant, sight)) found.add(part);
    }
  }
}

function firstKindIn(types: Types, type: ts.Type, sight: Sight): Kind | undefined {
  for (const part of typesIn(types, type, sight)) {
    const kind = types.kind(part);
    if (kind) return kind;
  }
  return undefined;
}

/** The first of our classes that a serializer meets in a value of `type`. */
export function leakIn(types: Types, type: ts.Type): Kind | undefined {
  return firstKindIn(types, type, SERIALIZER);
}

/**
 * The first getter in `type` that still gives one of our classes after `toPlain`. That is so where no
 * field of its instance holds one, because `toPlain` then keeps the instance as it is.
 */
export function leakingGetterIn(
  types: Types,
  type: ts.Type,
): { getter: string; kind: Kind } | undefined {
  for (const owner of typesIn(types, type, FIELDS_AND_GETTERS)) {
    for (const getter of owner.getProperties().filter(isClassGetter)) {
      if (isPrivate(getter)) continue;
      const kind = firstKindIn(types, types.checker.getTypeOfSymbol(getter), FIELDS);
      if (kind && !firstKindIn(types, owner, FIELDS)) return { getter: getter.name, kind };
    }
  }
  return undefined;
}
