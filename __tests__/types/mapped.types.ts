// Receivers and arguments that have been through a mapped type, as a store's state has.
import { AsyncOption, err, none, ok, Option, Result, some } from 'mayhap';
import { typeOf } from './exact.js';

interface User {
  name: string;
}
declare const user: User;
declare const o: Readonly<Option<User>>;
declare const list: Readonly<Option<string[]>>;
declare const nested: Readonly<Option<Readonly<Option<User>>>>;
declare const pair: Readonly<Option<[number, string]>>;
declare const r: Readonly<Result<User, Error>>;
declare const a: Readonly<AsyncOption<User>>;
declare const n: Option<number>;

export const back: Option<User> = o;
export const empty: typeof o = none();
export const full: typeof o = some(user);
export const found: typeof o = Option.fromNullable(n.value ? user : null);
export const failed: typeof r = err(new Error());
export const chain: AsyncOption<User> = a;

typeOf(o.prop('name')).is<Option<string>>();
typeOf(o.map((u) => u.name)).is<Option<string>>();
typeOf(o.andThen((u) => some(u.name))).is<Option<string>>();
typeOf(o.filter((u) => u.name !== '')).is<Option<User>>();
typeOf(o.reject((u) => u.name !== '')).is<Option<User>>();
typeOf(o.assign('n', n)).is<Option<{ name: string; n: number }>>();
typeOf(o.pipe((option) => option)).is<Option<User>>();
typeOf(o.or(o)).is<Option<User>>();
typeOf(o.orElse(() => o)).is<Option<User>>();
typeOf(o.unwrapOr(null)).is<User | null>();
typeOf(o.andThenAsync(async (u) => some(u.name))).is<Promise<Option<string>>>();
typeOf(o.orElseAsync(async () => o)).is<Promise<Option<User>>>();
typeOf(list.at(0)).is<Option<string>>();
typeOf(nested.flatten()).is<Option<User>>();
typeOf(pair.unzip()).is<[Option<number>, Option<string>]>();
if (o.isSome()) typeOf(o.value).is<User>();
// @ts-expect-error never holds a number
o.contains(1);

typeOf(n.and(o)).is<Option<User>>();
typeOf(n.or(o)).is<Option<number | User>>();
typeOf(n.xor(o)).is<Option<number | User>>();
typeOf(n.andThen(() => o)).is<Option<User>>();
typeOf(n.zip(o)).is<Option<[number, User]>>();
typeOf(n.zipWith(o, (_, u) => u.name)).is<Option<string>>();
typeOf(n.equals(o, (_, u) => u.name === '')).is<boolean>();
typeOf(Option.all([o])).is<Option<[User]>>();
typeOf(Option.traverse([1], () => o)).is<Option<User[]>>();
typeOf(Option.ensure(o)).is<Option<User>>();
typeOf(AsyncOption.from(o)).is<AsyncOption<User>>();
typeOf(a.andThen(() => o)).is<AsyncOption<User>>();
typeOf(AsyncOption.all([a])).is<AsyncOption<[User]>>();

typeOf(r.andThen((u) => ok(u.name))).is<Result<string, Error>>();
typeOf(r.orElse((e) => err(e.message))).is<Result<User, string>>();
typeOf(r.unwrapOr(null)).is<User | null>();
typeOf(r.expect((e) => e)).is<User>();
typeOf(ok(1).andThen(() => r)).is<Result<User, Error>>();
typeOf(Result.all([r])).is<Result<[User], Error>>();
typeOf(Option.fromResult(r)).is<Option<User>>();
typeOf(some(r).transpose()).is<Result<Option<User>, Error>>();
