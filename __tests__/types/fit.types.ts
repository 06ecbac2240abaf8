// Calls as real code writes them: with declared types, type arguments, guards and empty fallbacks.
import { AsyncOption, AsyncResult, err, lazy, none, ok, Option, Result, some } from 'mayhap';
import { typeOf } from './exact.js';

interface Animal {
  name: string;
}
interface Dog extends Animal {
  tricks: string[];
}
declare const flag: boolean;
declare const isAnimal: (value: unknown) => value is Animal;
declare const isDog: (value: Animal) => value is Dog;
declare const dog: Option<Dog>, animal: Option<Animal>, dogOrName: Option<Dog | string>;
declare const text: Option<string>, words: Option<string[]>, ages: Option<Record<string, number>>;
declare const result: Result<string[], 'late'>, pending: AsyncResult<string[], 'late'>;
declare const later: AsyncOption<string[]>;

// A union of Options with type arguments
const union = flag ? some(1) : some('a');
export const either: Option<number | string | boolean>[] = [
  union.or<boolean>(some(true)),
  union.xor<boolean>(some(true)),
];
// @ts-expect-error the argument is still checked
union.or<boolean>(some(1));

// A declared type reaches the literal
type Miss = { type: 'miss' };
export const done = (): AsyncResult<true, Error> => AsyncResult.from(ok(true));
export const late = (): Promise<Result<1, 'late'>> => AsyncResult.from(flag ? ok(1) : err('late'));
export const pair = (): AsyncResult<[1, string], Miss> => AsyncResult.from(ok([1, 'a']));
export const missed = (): AsyncResult<string[], Miss> =>
  AsyncResult.from(later.okOr({ type: 'miss' }));
export const on = (): AsyncOption<'on'> => AsyncOption.from(some('on'));
export const block = (): Result<1, Miss | 'late'> =>
  Result.gen(function* () {
    return (yield* result.bind()).length ? ok(1) : err({ type: 'miss' });
  });
export const asyncBlock = (): AsyncResult<1, Miss | 'late'> =>
  AsyncResult.gen(async function* () {
    if ((yield* pending.bind()).length) return err({ type: 'miss' });
    return AsyncResult.from(ok(1));
  });
export const mixed = (): Result<string[] | 'off', Miss> => result.orElse(() => ok('off'));
export const nested = (): Option<'on' | 1> => text.andThen(() => text.andThen(() => some('on')));
export const computed = (): Option<'on'> => lazy(() => some('on'));
export const checked = (): Option<'on'> => Option.fromNullable(flag ? 'on' : null);
export const tried = (): Result<['on'], unknown> => Result.try(() => ['on']);
// @ts-expect-error a wrong literal is still wrong
export const wrong = (): AsyncResult<true, Error> => AsyncResult.from(ok(false));

// Type arguments mean the output
typeOf(text.map<number>((word) => word.length)).is<Option<number>>();
typeOf(text.mapOr<number>(0, (word) => word.length)).is<number>();
typeOf(text.match<number>({ some: (word) => word.length, none: () => 0 })).is<number>();
typeOf(result.map<number>((list) => list.length)).is<Result<number, 'late'>>();
typeOf(result.mapErr<string>((why) => why.trim())).is<Result<string[], string>>();
typeOf(result.andThen<number>((list) => ok(list.length))).is<Result<number, 'late'>>();
typeOf(result.match<number>({ ok: (list) => list.length, err: (why) => why.length })).is<number>();
typeOf(result.unwrapOr<null>(null)).is<string[] | null>();
typeOf([ok<number, Miss>(1), err<Miss, number>({ type: 'miss' })]).is<Result<number, Miss>[]>();
typeOf(AsyncResult.from<number, Miss>(Promise.resolve(ok(1)))).is<AsyncResult<number, Miss>>();
typeOf(text.andThen<unknown>(() => none())).is<Option<unknown>>();
// @ts-expect-error the payload is still typed
result.map<number>((list) => list.size);
// @ts-expect-error and so is what the callback gives
text.andThen<number>(() => some('a'));
typeOf(text.andThen<number>(() => none())).is<Option<number>>();
typeOf(text.orElse<number>(() => none())).is<Option<string | number>>();
typeOf(text.andThenAsync<number>(async () => none())).is<Promise<Option<number>>>();
typeOf(text.orElseAsync<number>(async () => none())).is<Promise<Option<string | number>>>();
typeOf(text.pipe<number>(() => 1)).is<number>();
typeOf(words.unwrapOr<string[]>([])).is<string[]>();
typeOf(result.andThen<string, Error>(() => ok('a'))).is<Result<string, 'late' | Error>>();
typeOf(result.orElse<string, Error>(() => ok('a'))).is<Result<string[] | string, Error>>();
typeOf(result.unwrapOr<string[]>([])).is<string[]>();
typeOf(later.andThen<number>(() => none())).is<AsyncOption<number>>();
typeOf(later.unwrapOr<null>(null)).is<Promise<string[] | null>>();
typeOf(pending.andThen<string, Error>(() => ok('a'))).is<AsyncResult<string, 'late' | Error>>();
typeOf(pending.unwrapOr<string[]>([])).is<Promise<string[]>>();

// A guard narrows as in `Array#filter`: only to a type within the payload
typeOf(dog.filter(isAnimal)).is<Option<Dog>>();
typeOf(dogOrName.filter(isAnimal)).is<Option<Dog | string>>();
typeOf(dogOrName.reject(isAnimal)).is<Option<Dog | string>>();
typeOf(animal.filter(isDog)).is<Option<Dog>>();
typeOf(Option.find(dog.toArray(), isAnimal)).is<Option<Dog>>();
typeOf(Option.fromPredicate(dog.value, isAnimal)).is<Option<Dog>>();
typeOf(AsyncOption.from(dog).filter(isAnimal)).is<AsyncOption<Dog>>();
// @ts-expect-error this guard takes no string
dogOrName.filter(isDog);

// An empty fallback adds nothing
typeOf(words.unwrapOrElse(() => [])).is<string[]>();
typeOf(words.mapOr([], (list) => list)).is<string[]>();
typeOf(
  text.mapOrElse(
    () => [],
    (word) => [word],
  ),
).is<string[]>();
typeOf(words.match({ some: (list) => list, none: () => [] })).is<string[]>();
typeOf(ages.unwrapOrElse(() => ({}))).is<Record<string, number>>();
typeOf(result.unwrapOrElse(() => [])).is<string[]>();
typeOf(result.match({ ok: () => [], err: (why) => [why] })).is<'late'[]>();
typeOf(later.unwrapOrElse(async () => [])).is<Promise<string[]>>();
typeOf(later.match({ some: (list) => list, none: () => [] })).is<Promise<string[]>>();
typeOf(pending.unwrapOrElse(() => [])).is<Promise<string[]>>();
typeOf(pending.match({ ok: (list) => list, err: async () => [] })).is<Promise<string[]>>();
typeOf(text.unwrapOrElse(() => [])).is<string | never[]>();
typeOf(text.match({ some: () => [], none: () => [] })).is<never[]>();
typeOf(words.unwrapOrElse(() => JSON.parse(''))).is<ReturnType<typeof JSON.parse>>();
export function generic<T, U>(option: Option<T>, fallback: () => U): [T | U, T[]] {
  let value = option.unwrapOrElse(fallback);
  if (!value) value = fallback();
  typeOf(option.match({ some: fallback, none: fallback })).is<U>();
  return [value, [option].flatMap((each) => each.match({ some: (x) => [x], none: () => [] }))];
}

// A literal fallback keeps the payload's type if it fits, and otherwise widens in a `let`.
declare const level: Option<'low' | 'high'>, count: Option<number>;
typeOf(level.unwrapOr('low')).is<'low' | 'high'>();
typeOf(AsyncOption.from(level).unwrapOr('low')).is<Promise<'low' | 'high'>>();
typeOf((flag ? ok(['a']) : err('late')).unwrapOr([])).is<string[]>();
typeOf((flag ? later : AsyncOption.from(some([1]))).unwrapOr([])).is<
  Promise<string[] | number[]>
>();
export let unwrapped = count.unwrapOr('none'),
  recovered = result.unwrapOr('none'),
  mapped = count.mapOr('none', Number);
unwrapped = recovered = mapped = 'other';

// The items of a list take their type from the callback, if they have none of their own.
declare const rank: (name: 'low' | 'high') => Result<number, 'unknown'>;
typeOf(Result.traverse(['low', 'high'], rank)).is<Result<number[], 'unknown'>>();
typeOf(Option.find(JSON.parse(''), (n: number) => n > 0)).is<Option<number>>();
