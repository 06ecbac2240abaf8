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

// An `errors` that is no list is put into one.
type Fields = Record<string, string[]>;
type Named = { email: string };
declare function replyOf<R>(): R;
typeOf(resultFromReply(replyOf<{ data: 1 | null; error?: string; errors?: Fields }>())).is<
  Result<1 | null, string | [Fields]>
>();
typeOf(resultFromReply(replyOf<{ data?: 1; error?: 0; errors: Named | null }>())).is<
  Result<1 | undefined, 0 | [Named]>
>();
typeOf(resultFromReply(replyOf<{ error?: 0; errors?: string }>()).unwrapErr()).is<0 | [string]>();
typeOf(resultFromReply(replyOf<{ data: 1; error?: 0; errors?: Error }>())).is<
  Result<1, 0 | [Error]>
>();
typeOf(resultFromReply(replyOf<{ data: 1; error?: 0; errors?: Fields }>())).is<
  Result<1, 0 | [Fields]>
>();
typeOf(resultFromReply(replyOf<{ data: 1; error?: 0; errors?: Issues | Error }>())).is<
  Result<1, 0 | Issues | [Error]>
>();
typeOf(resultFromReply(replyOf<{ data: 1; error?: 0; errors?: unknown }>())).is<
  Result<1, 0 | [unknown]>
>();
typeOf(resultFromReply(replyOf<{ data: null; error: 0 | null; errors?: Error }>())).is<
  Result<null, 0 | [Error]>
>();

// Where that cannot happen, or the type covers it already, there is no such list.
typeOf(resultFromReply(replyOf<{ data: 1; error?: 0; errors?: Named | string }>())).is<
  Result<1, 0>
>();
typeOf(resultFromReply(replyOf<{ data: null; error?: 0; errors?: number | boolean }>())).is<
  Result<null, 0>
>();
typeOf(resultFromReply(replyOf<{ data: null; error?: 0; errors?: Issues }>())).is<
  Result<null, 0 | Issues>
>();
typeOf(resultFromReply(replyOf<{ data: null; errors?: Error }>())).is<
  Result<null, NonNullable<unknown>>
>();
typeOf(resultFromReply(replyOf<Record<string, unknown>>()).unwrapErr()).is<
  NonNullable<unknown> | undefined
>();
export const genericErrors = <T, U extends object, E extends Error, List extends Issues>(
  list: { data: T; error?: E; errors?: List },
  named: { data: U; error?: Error; errors?: Named },
  single: { data: T; error?: Error; errors?: E },
): [Result<unknown, E | List>, Result<U, Error>, Result<T, Error | E | [E]>] => [
  resultFromReply(list),
  resultFromReply(named),
  resultFromReply(single),
];
export const bounded = <R extends { data: number; error?: Error; errors?: Issues }>(
  reply: R,
): Result<unknown, Error | Issues | undefined> => resultFromReply(reply);

// @ts-expect-error a plain value
optionFrom(1);
// @ts-expect-error an unknown shape
resultFrom({ ok: true });
// @ts-expect-error not awaited
resultFromReply(Promise.resolve(reply));

// The entry compiles with no test runner in sight.
typeOf(matchers.toBeSome(option).pass).is<boolean>();
