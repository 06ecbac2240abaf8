import * as N from 'mayhap/nullable';
import * as theirs from 'ts-is-present';
import { typeOf } from '../exact.js';

declare const items: (string | null | undefined)[];
declare const files: { type: 'image' | 'pdf'; data?: string | null }[];

export const expected = [
  items.filter(theirs.isPresent),
  items.filter(theirs.isDefined),
  items.filter(theirs.isFilled),
  files.filter(theirs.hasPresentKey('data')).map((file) => file.data.length),
  files.filter(theirs.hasValueAtKey('type', 'pdf' as const)).map((file) => file.type),
] as const;

typeOf([
  items.filter(N.isPresent),
  items.filter(N.isDefined),
  items.filter(N.isFilled),
  files.filter(N.hasPresentKey('data')).map((file) => file.data.length),
  files.filter(N.hasValueAtKey('type', 'pdf' as const)).map((file) => file.type),
] as const).is<typeof expected>();
