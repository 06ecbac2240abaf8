// Calls as real code writes them: with declared types, type arguments, guards and empty fallbacks.
import { AsyncOption, AsyncResult, err, none, ok, Option, Result, some } from 'mayhap';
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
union.equals<string>(text, (a, b) => a.toString() === b);
union.zipWith<string, string>(text, (a, b) => a.toString() + b);
union.zip<[Option<string>]>(text).map(([a]) => a.toString());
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
// @ts-expect-error a wrong literal is still wrong
export const wrong = (): AsyncResult<true, Error> => AsyncResult.from(ok(false));
declare function listOf<L extends AsyncResult<unknown, unknown>[]>(list: L): L;
typeOf(listOf([AsyncResult.from(ok(1))])).is<AsyncResult<number, never>[]>();

// Type arguments mean the output
typeOf(text.andThen<number>(() => none())).is<Option<number>>();
typeOf(text.orElse<number>(() => none())).is<Option<string | number>>();
typeOf(text.andThenAsync<number>(async () => none())).is<Promise<Option<number>>>();
typeOf(text.orElseAsync<number>(async () => none())).is<Promise<Option<string | number>>>();
typeOf(text.pipe<number>(() => 1)).is<number>();
typeOf(words.unwrapOr<string[]>([])).is<string[]>();
typeOf(words.at<string>(0)).is<Option<string>>();
typeOf(some(text).flatten<string>()).is<Option<string>>();
typeOf(animal.filter<Dog>(isDog)).is<Option<Dog>>();
typeOf(dog.prop<'name'>('name')).is<Option<string>>();
typeOf(result.andThen<string, Error>(() => ok('a'))).is<Result<string, 'late' | Error>>();
typeOf(result.orElse<string, Error>(() => ok('a'))).is<Result<string[] | string, Error>>();
typeOf(result.unwrapOr<string[]>([])).is<string[]>();
typeOf(later.andThen<number>(() => none())).is<AsyncOption<number>>();
typeOf(later.unwrapOr<null>(null)).is<Promise<string[] | null>>();
typeOf(pending.andThen<string, Error>(() => ok('a'))).is<AsyncResult<string, 'late' | Error>>();
typeOf(pending.unwrapOr<string[]>([])).is<Promise<string[]>>();

// A guard never widens
typeOf(dog.filter(isAnimal)).is<Option<Dog>>();
typeOf(dogOrName.filter(isAnimal)).is<Option<Dog>>();
typeOf(dogOrName.reject(isAnimal)).is<Option<string>>();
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
