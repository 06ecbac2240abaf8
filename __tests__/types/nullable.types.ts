import * as N from 'mayhap/nullable';
import { findFloat, findInteger } from 'mayhap/number';
import type { Result } from 'mayhap';
import { typeOf } from './exact.js';

declare const text: string;
declare const count: number;
declare const maybe: string | null | undefined;
declare const orNull: number | null;
declare const orUndefined: string | undefined;
declare const mode: 'on' | 'off' | null;
declare const voids: (string | void)[];
declare const anything: unknown;
declare const rows: { a?: string | null; b: number | null; c?: boolean }[];
type Dot = { is: 'dot' };
type Line = { is: 'line'; length: number | null };
declare const shapes: (Dot | Line)[];

// Guards
typeOf([maybe].filter(N.isPresent)).is<string[]>();
typeOf(voids.filter(N.isPresent)).is<string[]>();
typeOf([orNull].filter(N.isAbsent)).is<null[]>();
typeOf([maybe].filter(N.isDefined)).is<(string | null)[]>();
typeOf([maybe].filter(N.isFilled)).is<(string | undefined)[]>();
typeOf([orNull].filter(N.hasValue)).is<number[]>();
if (N.isPresent(maybe)) typeOf(maybe).is<string>();
else typeOf(maybe).is<null | undefined>();
if (!N.isAbsent(maybe)) typeOf(maybe).is<string>();
if (!N.hasNoValue(orNull)) typeOf(orNull).is<number>();
if (N.isAbsent(anything)) typeOf(anything).is<null | undefined>();
export const present = <T>(items: (T | null)[]): T[] => items.filter(N.isPresent);

typeOf(rows.filter(N.hasPresentKey('a', 'b')).map(({ a, b, c }) => ({ a, b, c }))).is<
  { a: string; b: number; c: boolean | undefined }[]
>();
typeOf(shapes.filter(N.hasPresentKey('length')).map((line) => line.length)).is<number[]>();
typeOf(shapes.filter(N.hasValueAtKey('is', 'line'))).is<Line[]>();
typeOf(rows.filter(N.hasValueAtKey('c', true)).map((row) => row.c)).is<true[]>();

// Choosing
typeOf(N.coalesce(maybe, 0, true)).is<string | 0>();
typeOf(N.coalesce(text, null)).is<string>();
typeOf(N.coalesce(maybe, orNull)).is<string | number | null>();
typeOf(N.coalesce(mode, 'off')).is<'on' | 'off'>();
typeOf(N.coalesce(count, text)).is<number>();
typeOf(N.coalesce()).is<undefined>();
typeOf(N.coalesce(...[orNull].slice())).is<number | null | undefined>();
typeOf(N.coalesce(...[orNull].slice(), text)).is<number | string>();
typeOf(N.firstValue(maybe, text, true)).is<string>();
typeOf(N.firstValue(count, text)).is<number | string>();
typeOf(N.firstValue(count)).is<number | null>();
typeOf(N.firstValue(orNull, 0, text)).is<number>();
typeOf(N.firstValue(orUndefined)).is<string | null>();
typeOf(N.firstValue()).is<null>();
typeOf(N.valuesOf(count ? [maybe] : null)).is<string[]>();
typeOf(N.valuesEqual(maybe, orNull, (a, b) => a.length === b)).is<boolean>();
typeOf(N.nullable(text)).is<string | null | undefined>();
typeOf(N.nullable<number>(null)).is<N.Nullable<number>>();

// Data first
typeOf(N.map(text, (x) => x.length)).is<number>();
typeOf(N.map(orNull, (n) => n.toFixed())).is<string | null>();
typeOf(N.map(orUndefined, (x) => x.length)).is<number | undefined>();
typeOf(N.map(count ? rows : null, (all) => all.length > 0)).is<boolean | null>();
typeOf(N.map(anything, String)).is<string | null | undefined>();
typeOf(N.match(orNull, { some: (n) => n, none: () => text })).is<number | string>();
typeOf(N.withDefault(mode, 'off')).is<'on' | 'off'>();
typeOf(N.withDefault(maybe, null)).is<string | null>();
typeOf(N.withDefaultLazy(maybe, () => count)).is<string | number>();
typeOf(N.all([maybe, orNull], (pair) => pair)).is<[string, number] | undefined>();
typeOf(N.apply(count ? (n: number) => [n] : null, orNull)).is<number[] | undefined>();
// @ts-expect-error the wrong argument type
N.map(maybe, (n: number) => n);
// @ts-expect-error the wrong argument type
N.apply((n: number) => n, maybe);

// Data last, with no pipe to infer from
const double = N.map((n: number) => n * 2);
typeOf(double(orNull)).is<number | null>();
typeOf(double(count)).is<number>();
typeOf(N.map(String)(orNull)).is<string | null>();
typeOf(N.all(([a, b]: [string, number]) => a.repeat(b))([maybe, orNull])).is<string | undefined>();
typeOf(N.withDefault('off')(mode)).is<'on' | 'off'>();
typeOf([orNull].map(N.map((n) => n.toFixed()))).is<(string | null)[]>();
// @ts-expect-error the wrong argument type
double(maybe);

// Numbers in text
type Found = Result<number, 'missing' | 'ambiguous' | 'out-of-range'>;
typeOf(findFloat(maybe)).is<Found>();
typeOf(findInteger(orNull, { decimal: ',' })).is<Found>();
typeOf([maybe].map(findFloat)).is<Found[]>();
// @ts-expect-error not a decimal mark
findFloat(text, { decimal: ';' });
// @ts-expect-error not text
findInteger([text]);
