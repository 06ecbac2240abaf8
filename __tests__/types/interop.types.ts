import type { Option, Result } from 'mayhap';
import { optionFrom, resultFrom, resultFromReply } from 'mayhap/interop';
import { matchers } from 'mayhap/matchers';
import { typeOf } from './exact.js';

declare const option: Option<number>;
declare const result: Result<number | undefined, string>;
declare const settled: PromiseSettledResult<number>[];
declare const json: { kind: 'ok'; value?: number } | { kind: 'err'; error: string };
declare const anything: unknown;
declare const reply: { data: number | null; error: Error | null };

typeOf(optionFrom(option)).is<Option<number>>();
typeOf(resultFrom(result)).is<Result<number | undefined, string>>();
typeOf(settled.map(resultFrom)).is<Result<number, unknown>[]>();
typeOf(resultFrom(json)).is<Result<number | undefined, string>>();
typeOf(resultFrom(JSON.parse(''))).is<Result<unknown, unknown>>();
typeOf(resultFrom(anything)).is<Result<unknown, unknown>>();
typeOf(resultFromReply(reply)).is<Result<number | null, Error>>();

type Issues = readonly { message: string }[];
declare const graph: { data?: number | null; errors?: Issues };
declare const either: { data: number } | { errors: Issues };
declare const both: { data: number; error?: Error; errors?: Issues | null };
declare const noList: { data: number; errors?: Record<string, string> };
declare class Hidden {
  private errors: Issues;
  data: number;
}
typeOf(resultFromReply(graph)).is<Result<number | null | undefined, Issues>>();
typeOf(resultFromReply(either)).is<Result<number, Issues>>();
typeOf(resultFromReply(both)).is<Result<number, Error | Issues>>();
typeOf(resultFromReply({ errors: ['down'] })).is<Result<never, string[]>>();
typeOf(resultFromReply(noList)).is<Result<number, NonNullable<unknown>>>();
typeOf(resultFromReply(new Hidden())).is<Result<number, NonNullable<unknown>>>();
export const generic = <T, E extends Error>(
  one: { data: T; error: Error | null },
  many: { data: T; errors?: E[] },
): [Result<T, Error>, Result<T, E[]>] => [resultFromReply(one), resultFromReply(many)];

// @ts-expect-error a plain value
optionFrom(1);
// @ts-expect-error an unknown shape
resultFrom({ ok: true });
// @ts-expect-error not awaited
resultFromReply(Promise.resolve(reply));

// The entry compiles with no test runner in sight.
typeOf(matchers.toBeSome(option).pass).is<boolean>();
