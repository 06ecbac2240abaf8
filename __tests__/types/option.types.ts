import { err, None, none, ok, Option, Some, some, type Result, type ValueOf } from 'mayhap';
import { typeOf } from './exact.js';

declare const o: Option<number>;
declare const s: Option<string>;
declare const b: boolean;
declare const mixed: Option<string | number>;
declare const maybe: string | null | undefined;
declare const anything: unknown;
declare const isString: (value: unknown) => value is string;
interface Animal {
  name: string;
}
interface Dog extends Animal {
  tricks: string[];
  owner?: Animal | null;
}
declare const dog: Option<Dog>;

// The check itself
// @ts-expect-error any is not number
typeOf(JSON.parse('1')).is<number>();
// @ts-expect-error nor inside an Option
typeOf(some(JSON.parse('1'))).is<Option<number>>();
// @ts-expect-error assignable is not enough
typeOf(o).is<Option<string | number>>();

// Creating
typeOf(some(1)).is<Option<number>>();
typeOf(none()).is<Option<never>>();
typeOf(none<string>()).is<Option<string>>();
typeOf(new Some(1)).is<Some<number>>();
typeOf(new None()).is<None>();
typeOf(Option.fromNullable(maybe)).is<Option<string>>();
typeOf(Option.fromNullable(null)).is<Option<never>>();
typeOf([maybe].map(Option.fromNullable)).is<Option<string>[]>();
typeOf(Option.fromArray([maybe])).is<Option<string>>();
typeOf(Option.fromArray(b ? [1] : null)).is<Option<number>>();
typeOf(Option.fromArray(null)).is<Option<never>>();
typeOf(Option.fromPredicate(maybe, (text) => text.length > 0)).is<Option<string>>();
typeOf(Option.fromPredicate(anything, isString)).is<Option<string>>();
typeOf(Option.fromPredicate(mixed.value, isString)).is<Option<string>>();
typeOf(Option.fromResult(b ? ok(maybe) : err(1))).is<Option<string>>();
typeOf(Option.find([1, 'a'], isString)).is<Option<string>>();
typeOf(Option.find(new Set([maybe]), (text) => text !== '')).is<Option<string>>();
typeOf(Option.try(() => maybe)).is<Option<string>>();
typeOf(Option.lift((n: number) => (n ? maybe : null))).is<(n: number) => Option<string>>();
typeOf(Option.lift(<T>(items: T[]) => items[0])([1])).is<Option<number>>();
typeOf(Option.ensure(b ? o : maybe)).is<Option<string | number>>();
typeOf(null as unknown as ValueOf<Option<string> | Some<1>>).is<string | 1>();
if (Option.isOption(anything)) typeOf(anything).is<Option<unknown>>();
const ownerOf = Option.lift(function (this: Dog) {
  return this.owner;
});
typeOf(ownerOf.call(dog.unwrap())).is<Option<Animal>>();
// @ts-expect-error the lifted function needs its `this`
ownerOf();
// @ts-expect-error a Some never holds null
some(null);
// @ts-expect-error nor what may be null
some(maybe);
// @ts-expect-error nor through the constructor
new Some(maybe);
// @ts-expect-error the class is abstract
new Option();

// Narrowing
export function narrows(option: Option<number>) {
  if (option.isNone()) return typeOf(option.value).is<undefined>();
  typeOf(option.value).is<number>();
}
export function narrowsBack(option: Option<number>) {
  if (option.isSome()) typeOf(option).is<Some<number>>();
  else typeOf(option).is<None<number>>();
}
export function switches(option: Option<number>): number {
  switch (option.kind) {
    case 'some':
      return option.value + 1;
    case 'none':
      return 0;
  }
}
typeOf(o.value).is<number | undefined>();
typeOf(o.kind).is<'some' | 'none'>();
// @ts-expect-error read-only
new Some(1).value = 2;

// Variance and generic code
export const animal: Option<Animal> = dog;
export const top: Option<unknown> = o;
// @ts-expect-error an Animal is no Dog
export const notDog: Option<Dog> = animal;
// @ts-expect-error unknown is no number
export const notNumber: Option<number> = top;
export const map = <T, U>(x: Option<T>, f: (t: T) => U): Option<U> => x.map(f);
export const chain = <T, U>(x: Option<T>, f: (t: T) => Option<U>): Option<U> => x.andThen(f);
export const keep = <T>(x: Option<T>, f: (t: T) => boolean): Option<T> => x.filter(f);
export const from = <T>(x: T | null): Option<T> => Option.fromNullable(x);
export const first = <T>(xs: T[]): Option<T> => Option.fromArray(xs);
export const every = <T>(xs: Option<T>[]): Option<T[]> => Option.all(xs);
export const present = <T>(xs: Option<T>[]): T[] => Option.values(xs);
export const pair = <A, B>(x: Option<A>, y: Option<B>): Option<[A, B]> => x.zip(y);
export const flat = <T>(x: Option<Option<T>>): Option<T> => x.flatten();
export const either = <T>(x: Option<T>, y: Option<T>): Option<T> => x.orElse(() => y);
export const generic = <O extends Option<number>>(x: O): number => x.unwrapOr(0);
export const get = <T>(x: Option<T>, fallback: T): T => x.unwrapOr(fallback);
export const made = <T extends object>(x: T): Option<T> => new Some(x);

// Transforming
const built = b ? new Some(1) : new None();
typeOf(built.andThen((n) => some(String(n)))).is<Option<string>>();
typeOf(built.filter((n) => n > 0)).is<Option<number>>();
typeOf(built.map((n) => n + 1)).is<Option<number>>();
typeOf(built.unwrapOr(null)).is<number | null>();
typeOf(built.contains(1)).is<boolean>();
typeOf((b ? o : s).andThen((x) => some([x]))).is<Option<(string | number)[]>>();
typeOf(o.andThen((n) => (n > 1 ? s : n > 0 ? o : none()))).is<Option<string | number>>();
typeOf(o.andThen((n) => (n ? some(n) : none()))).is<Option<number>>();
typeOf(o.andThen(some)).is<Option<number>>();
export const literal: Option<'a' | 'b'> = o.andThen((n) => (n ? some('a') : some('b')));
typeOf(dog.map((d) => d.owner)).is<Option<Animal>>();
typeOf(mixed.filter(isString)).is<Option<string>>();
typeOf(mixed.reject(isString)).is<Option<number>>();
typeOf(o.reject((n) => n > 0)).is<Option<number>>();
typeOf(dog.prop('owner').prop('name')).is<Option<string>>();
typeOf(dog.prop('tricks').at(-1)).is<Option<string>>();
typeOf(some(o).flatten()).is<Option<number>>();
typeOf(some(some(o)).flatten()).is<Option<Option<number>>>();
typeOf(
  some({ a: 1 })
    .assign('b', s)
    .assign('c', ({ a, b }) => some(a > b.length)),
).is<Option<{ a: number; b: string; c: boolean }>>();
typeOf(some({ a: 1 }).assign('a', s)).is<Option<{ a: string }>>();
typeOf(o.pipe((option) => [option])).is<Option<number>[]>();
typeOf(o.tap(() => 1).tapNone(() => 1)).is<Option<number>>();
// @ts-expect-error andThen needs an Option
o.andThen((n) => n + 1);
// @ts-expect-error and not a promise of one
o.andThen(async (n) => some(n));
// @ts-expect-error a promise is no answer
o.filter(async (n) => n > 0);
// @ts-expect-error no such key
dog.prop('age');
// @ts-expect-error not an array
o.at(0);
// @ts-expect-error not nested
o.flatten();
// @ts-expect-error not an object
o.assign('a', s);
// @ts-expect-error never holds a string
o.contains('1');

// Combining
interface Size {
  w: Option<number>;
  h: Option<string>;
}
declare const size: Size;
declare const list: readonly Option<string>[];
typeOf(Option.all([o, s])).is<Option<[number, string]>>();
typeOf(Option.all([o, s] as const)).is<Option<[number, string]>>();
typeOf(Option.all([some(1), none()])).is<Option<[number, never]>>();
typeOf(Option.all([])).is<Option<[]>>();
typeOf(Option.all({ w: o, h: s })).is<Option<{ w: number; h: string }>>();
typeOf(Option.all(size)).is<Option<{ w: number; h: string }>>();
typeOf(Option.all(list)).is<Option<string[]>>();
typeOf(Option.all(new Set([o, s]))).is<Option<(string | number)[]>>();
typeOf([list].map(Option.all)).is<Option<string[]>[]>();
typeOf(Option.traverse(['a'], (text, i) => some(text.length + i))).is<Option<number[]>>();
typeOf(Option.traverse([1], (n) => (n ? o : s))).is<Option<(string | number)[]>>();
typeOf(Option.any([o, s, none()])).is<Option<string | number>>();
typeOf(Option.values([o, s, none()])).is<(string | number)[]>();
typeOf(o.and(s)).is<Option<string>>();
typeOf(o.or(s)).is<Option<string | number>>();
typeOf(o.or(none())).is<Option<number>>();
typeOf(o.xor(s)).is<Option<string | number>>();
typeOf(o.orElse(() => s)).is<Option<string | number>>();
typeOf(o.orElse(none)).is<Option<number>>();
typeOf(o.orElse(() => (b ? s : dog))).is<Option<string | number | Dog>>();
typeOf(o.zip(s, dog)).is<Option<[number, string, Dog]>>();
typeOf(o.zip(none())).is<Option<[number, never]>>();
typeOf(o.zipWith(s, (n, text) => (n ? text : null))).is<Option<string>>();
typeOf(o.zip(s).unzip()).is<[Option<number>, Option<string>]>();
// @ts-expect-error not Options
Option.all([1, 2]);
// @ts-expect-error nor in a record
Option.all({ w: o, h: 2 });
// @ts-expect-error a plain fallback belongs to unwrapOr
o.or(1);
// @ts-expect-error not a pair
o.unzip();

// Extracting
declare const mode: Option<'on' | 'off'>;
typeOf(s.unwrapOr(null)).is<string | null>();
typeOf(o.unwrapOr(0)).is<number>();
typeOf(mode.unwrapOr('off')).is<'on' | 'off'>();
typeOf((b ? o : s).unwrapOr(null)).is<string | number | null>();
export const other: 'on' | 'off' | 'auto' = mode.unwrapOr('auto');
typeOf(dog.prop('tricks').unwrapOr([])).is<string[]>();
typeOf(o.unwrapOrElse(() => maybe)).is<number | string | null | undefined>();
typeOf(o.match({ some: (n) => n, none: () => 'x' })).is<number | string>();
typeOf(o.mapOr(null, String)).is<string | null>();
typeOf(o.mapOrElse(() => b, String)).is<string | boolean>();
typeOf(o.toNullable()).is<number | null>();
typeOf(o.toUndefined()).is<number | undefined>();
typeOf(o.toArray()).is<number[]>();
typeOf([...o]).is<number[]>();
typeOf(o.unwrap()).is<number>();
typeOf(o.expect(() => new RangeError())).is<number>();
// @ts-expect-error an unknown handler
o.match({ some: () => 1, none: () => 2, other: () => 3 });
// @ts-expect-error a missing handler
o.match({ some: () => 1 });

// To Result, and one async step
declare const nested: Option<Result<string | null, Error>>;
typeOf(o.okOr(new Error())).is<Result<number, Error>>();
typeOf(o.okOrElse(() => new Error())).is<Result<number, Error>>();
export const reason: Result<number, 'missing'> = o.okOr('missing');
typeOf(nested.transpose()).is<Result<Option<string>, Error>>();
typeOf(o.mapAsync(async () => maybe)).is<Promise<Option<string>>>();
typeOf(o.andThenAsync(async (n) => (n > 1 ? s : n ? o : none()))).is<
  Promise<Option<string | number>>
>();
typeOf(o.orElseAsync(async () => s)).is<Promise<Option<string | number>>>();
export const later: Promise<Option<'a' | 'b'>> = o.andThenAsync(async (n) =>
  n ? some('a') : some('b'),
);
// @ts-expect-error holds no Result
o.transpose();

typeOf(some(1).toString()).is<string>();
