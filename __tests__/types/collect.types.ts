import { AsyncResult, err, ok, Result, type ErrOf, type OkOf } from 'mayhap';
import { typeOf } from './exact.js';

declare const id: Result<number, 'no id'>;
declare const name: AsyncResult<string, 'taken'>;
declare const size: Result<boolean, RangeError>;
declare const make: <T>() => T;
type Some<E> = [E, ...E[]];

typeOf(make<OkOf<typeof id | typeof name | Promise<typeof size>>>()).is<
  number | string | boolean
>();
typeOf(make<ErrOf<typeof id | PromiseLike<typeof name>>>()).is<'no id' | 'taken'>();
typeOf(make<OkOf<Result<Promise<1>, 2>>>()).is<Promise<1>>();
typeOf(make<[OkOf<number>]>()).is<[never]>();

typeOf(Result.accumulate([id, size])).is<Result<[number, boolean], Some<'no id' | RangeError>>>();
typeOf(Result.accumulate({ id })).is<Result<{ id: number }, Some<'no id'>>>();
typeOf([new Set([id])].map(Result.accumulate)).is<Result<number[], Some<'no id'>>[]>();
typeOf(AsyncResult.accumulate({ id, name })).is<
  AsyncResult<{ id: number; name: string }, Some<'no id' | 'taken'>>
>();

typeOf(Result.traverse(['a'], (text, index) => ok(text + index))).is<Result<string[], never>>();
typeOf(Result.traverse([1], (n) => (n ? id : size))).is<
  Result<(number | boolean)[], 'no id' | RangeError>
>();
typeOf(Result.traverse([1], ok)).is<Result<number[], never>>();
typeOf(AsyncResult.traverse([1], (n) => (n ? id : name), { concurrency: 2 })).is<
  AsyncResult<(number | string)[], 'no id' | 'taken'>
>();
typeOf(AsyncResult.traverse([1], async (n) => (n ? ok(n) : err('low')))).is<
  AsyncResult<number[], 'low'>
>();
export const literal: Result<1[], 'low'> = Result.traverse([1], (n) => (n ? ok(1) : err('low')));
export const literalLater: AsyncResult<1[], 'low'> = AsyncResult.traverse([1], async (n) =>
  n ? ok(1) : err('low'),
);
export const generic = <A, T, E>(
  items: A[],
  step: (item: A) => Result<T, E>,
): [Result<T[], E>, AsyncResult<T[], E>, Result<T[], E[]>] => [
  Result.traverse(items, step),
  AsyncResult.traverse(items, step),
  Result.accumulate(items.map(step)),
];
