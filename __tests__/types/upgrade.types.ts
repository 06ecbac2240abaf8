// The steps in `docs/upgrading.md` that mend a type, each beside the call that needs it.
import { some, type Option } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import { typeOf } from './exact.js';

declare const isRecord: (value: unknown) => value is Record<string, unknown>;
declare const point: Option<{ x: number }>;
typeOf(point.filter(isRecord).map((fields) => Object.values(fields))).is<Option<unknown[]>>();
typeOf(point.filter(isRecord).map((fields: { x: number }) => Object.values(fields))).is<
  Option<number[]>
>();

export function narrows<A>(id: Option<number>, fallback: A | Error, load: (id: number) => A): A[] {
  const bare = id.mapOr(fallback, load);
  const typed: A | Error = id.mapOr(fallback, load);
  // @ts-expect-error the test does not narrow it
  if (!(bare instanceof Error)) return [bare];
  return typed instanceof Error ? [] : [typed];
}

const length = (text: string) => text.length;
some(1).mapOr(
  length,
  // @ts-expect-error `n` is taken for a string
  () => (n) => n * 2,
);
some(1).mapOr(length, () => (n: number) => n * 2);

declare const pair: [Option<number>, string] & { brand: 'pair' };
typeOf(toPlain(pair).length).is<number>();
typeOf(toPlain(pair as [Option<number>, string])).is<[number | null, string]>();
