import { AsyncOption, lazy, none, Option, some, type Result } from 'mayhap';
import { typeOf } from './exact.js';

declare const o: Option<number>;
declare const s: Option<string>;
declare const a: AsyncOption<number>;
declare const mixed: AsyncOption<string | number>;
declare const maybe: string | null;
declare const thenable: PromiseLike<Option<boolean>>;

// Option.gen
function* repeat(text: Option<string>, times: number) {
  return (yield* text.bind()).repeat(times);
}
typeOf(Option.gen(repeat, s, 2)).is<Option<string>>();
typeOf(
  Option.gen(function* () {
    const n = yield* o.bind();
    typeOf(n).is<number>();
    const text = yield* s.bind();
    typeOf(text).is<string>();
    return n ? text : null;
  }),
).is<Option<string>>();
typeOf(
  Option.gen(function* (n) {
    return n + (yield* o.bind());
  }, 1),
).is<Option<number>>();
// @ts-expect-error a missing argument
Option.gen(repeat, s);
// @ts-expect-error a wrong argument
Option.gen(repeat, o, 2);
function* unbound() {
  yield* s;
}
// @ts-expect-error yield* without bind()
Option.gen(unbound);
function* starless() {
  yield o.bind();
}
// @ts-expect-error yield without its star
Option.gen(starless);
async function* sum(n: number) {
  return n + (yield* a.bind()) + (yield* o.bind());
}
// @ts-expect-error an async block
Option.gen(sum, 1);

// lazy
const later = lazy(() => o);
export const plain: Option<number> = later;
typeOf(later.isResolved).is<boolean>();
typeOf(later.map(String)).is<Option<string>>();
typeOf(later.andThen((n) => some([n]))).is<Option<number[]>>();
typeOf(later.filter((n) => n > 0)).is<Option<number>>();
typeOf(later.unwrapOr(null)).is<number | null>();
typeOf(s.or(later)).is<Option<string | number>>();
typeOf(Option.all([later, s])).is<Option<[number, string]>>();
typeOf(lazy(() => (maybe ? o : s)).unwrap()).is<string | number>();
if (later.isSome()) typeOf(later.value).is<number>();
// @ts-expect-error not an Option
lazy(() => 1);

// Creating an AsyncOption
typeOf(AsyncOption.from(o)).is<AsyncOption<number>>();
typeOf(AsyncOption.from(none())).is<AsyncOption<never>>();
typeOf(AsyncOption.from(Promise.resolve(o))).is<AsyncOption<number>>();
typeOf(AsyncOption.from(thenable)).is<AsyncOption<boolean>>();
typeOf(AsyncOption.from(a)).is<AsyncOption<number>>();
typeOf(AsyncOption.fromNullable(Promise.resolve(maybe))).is<AsyncOption<string>>();
typeOf(AsyncOption.try(async () => maybe)).is<AsyncOption<string>>();
typeOf(AsyncOption.all([a, s, thenable])).is<AsyncOption<[number, string, boolean]>>();
typeOf(AsyncOption.all({ a, s })).is<AsyncOption<{ a: number; s: string }>>();
typeOf(AsyncOption.all(new Set([a]))).is<AsyncOption<number[]>>();
typeOf(AsyncOption.gen(sum, 1)).is<AsyncOption<number>>();
typeOf(
  AsyncOption.gen(async function* () {
    return (yield* a.bind()) ? maybe : undefined;
  }),
).is<AsyncOption<string>>();
export const wide: AsyncOption<unknown> = a;
export const generic = <T>(x: Promise<Option<T>>): AsyncOption<T> => AsyncOption.from(x);
export const returned = async (): Promise<Option<number>> => a;
// @ts-expect-error not the reverse
export const narrow: AsyncOption<number> = mixed;
// @ts-expect-error not an Option
AsyncOption.from(Promise.resolve(1));
// @ts-expect-error nor here
AsyncOption.all([Promise.resolve(1)]);
// @ts-expect-error the constructor is private
new AsyncOption(Promise.resolve(o));
export async function* unboundAsync() {
  // @ts-expect-error yield* without bind()
  yield* a;
}

// Steps
typeOf(a.map(async () => maybe)).is<AsyncOption<string>>();
typeOf(a.andThen(() => s)).is<AsyncOption<string>>();
typeOf(a.andThen(async (n) => (n ? s : none()))).is<AsyncOption<string>>();
typeOf(a.andThen(() => mixed)).is<AsyncOption<string | number>>();
typeOf(a.andThen((n) => (n > 1 ? s : n ? a : thenable))).is<
  AsyncOption<string | number | boolean>
>();
export const literal: AsyncOption<'a' | 'b'> = a.andThen((n) => (n ? some('a') : some('b')));
typeOf(mixed.filter((x): x is string => typeof x === 'string')).is<AsyncOption<string>>();
typeOf(a.filter(async (n) => n > 0)).is<AsyncOption<number>>();
typeOf(a.orElse(async () => s)).is<AsyncOption<string | number>>();
typeOf(a.tap(async () => 1).tapNone(() => 1)).is<AsyncOption<number>>();
typeOf(a.zip(s, thenable, a)).is<AsyncOption<[number, string, boolean, number]>>();
// @ts-expect-error andThen needs an Option
a.andThen(async (n) => n);

// Ends
export async function awaited() {
  typeOf(await a).is<Option<number>>();
}
typeOf(a.match({ some: async (n) => n, none: () => maybe })).is<Promise<number | string | null>>();
typeOf(a.unwrap()).is<Promise<number>>();
typeOf(a.expect(async () => new Error())).is<Promise<number>>();
typeOf(a.unwrapOr(0)).is<Promise<number>>();
typeOf(a.unwrapOr(null)).is<Promise<number | null>>();
typeOf(a.unwrapOrElse(async () => maybe)).is<Promise<number | string | null>>();
typeOf(a.toNullable()).is<Promise<number | null>>();
typeOf(a.toUndefined()).is<Promise<number | undefined>>();
typeOf(a.okOr(new Error())).is<Promise<Result<number, Error>>>();
typeOf(a.okOrElse(async () => new Error())).is<Promise<Result<number, Error>>>();
