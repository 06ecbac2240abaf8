import type { PostgrestError, PostgrestSingleResponse } from '@supabase/postgrest-js';
import type { Result } from 'mayhap';
import { resultFromReply } from 'mayhap/interop';
import type { FetchResponse } from 'openapi-fetch';
import { typeOf } from '../exact.js';

type Json<T> = { content: { 'application/json': T } };
declare const row: PostgrestSingleResponse<{ id: number }>;
declare const maybeRow: PostgrestSingleResponse<{ id: number } | null>;
declare const reply: FetchResponse<
  { responses: { 200: Json<string>; 404: Json<number> } },
  object,
  'application/json'
>;

typeOf(resultFromReply(row)).is<Result<{ id: number }, PostgrestError>>();
typeOf(resultFromReply(maybeRow)).is<Result<{ id: number } | null, PostgrestError>>();
typeOf(resultFromReply(reply)).is<Result<string, number | undefined>>();

type ReplyWith<Failure> = FetchResponse<
  { responses: { 200: Json<string>; 500: Failure } },
  object,
  'application/json'
>;
declare const mute: ReplyWith<{ content?: never }>;
declare const vague: ReplyWith<Json<unknown>>;
declare const sure: FetchResponse<{ responses: { 200: Json<string> } }, object, 'application/json'>;
declare const empty: FetchResponse<
  { responses: { 204: { content?: never }; 404: Json<number> } },
  object,
  'application/json'
>;
typeOf(resultFromReply(mute).unwrap()).is<string>();
typeOf(resultFromReply(vague).unwrap()).is<string>();
typeOf(resultFromReply(sure).unwrap()).is<string>();
typeOf(resultFromReply(empty).unwrap()).is<undefined>();
