// What the cases have in scope.
import type { AsyncOption, AsyncResult, Option, Result } from 'mayhap';

declare global {
  const flag: boolean;
  const option: Option<number>;
  const other: Option<number>;
  const maybe: Option<number> | undefined;
  const options: Option<number>[];
  const result: Result<number, string>;
  const later: AsyncOption<number>;
  const pending: AsyncResult<number, string>;
  const find: (n: number) => Option<number>;
  const check: (n: number) => Result<number, string>;
  const store: (n?: unknown) => AsyncResult<number, string>;
  const promised: () => Promise<Result<number, string>>;
  const hiding: () => Result<Result<number, string>, string>;
  const transaction: <T, E>(work: () => AsyncResult<T, E>) => AsyncResult<T, E>;
  const ids: number[];
  const save: (n?: unknown) => void;
  const log: (...values: unknown[]) => void;
  const send: (n?: unknown) => Promise<void>;
  const load: (n?: unknown) => Promise<number>;
  const findUser: (n?: unknown) => Promise<{ name: string } | null>;
  const cache: Map<number, Promise<number>>;
  const cached: (n: number) => Option<Promise<number>>;
  function assert(value: unknown, message?: unknown): asserts value;
  const givesNumber: () => Generator<never, number>;
}
