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
