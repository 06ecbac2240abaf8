import { lazy, Some, some, type AsyncOption, type Option, type Result } from 'mayhap';
import { toPlain, type Plain } from 'mayhap/interop';
import { typeOf } from './exact.js';

declare const plain: <T>() => Plain<T>;
declare const text: Option<string>;
type Id = string & { readonly brand: 'id' };
class Account {
  private readonly secret = 1;
  next?: Account;
}

// Options and Results
typeOf(toPlain(text)).is<string | null>();
typeOf(toPlain(some(some(1)))).is<number | null>();
typeOf(toPlain(new Some(1))).is<number>();
typeOf(toPlain(lazy(() => text))).is<string | null>();
typeOf([text].map(toPlain)).is<(string | null)[]>();
typeOf(plain<Readonly<Option<string>>>()).is<string | null>();
typeOf(plain<Option<Id> | undefined>()).is<Id | null | undefined>();
typeOf(plain<Option<unknown>>()).is<unknown>();
typeOf(plain<Result<Option<Date>, Error>>()).is<
  { kind: 'ok'; value: Date | null } | { kind: 'err'; error: Error }
>();
typeOf(plain<{ user: AsyncOption<string> }>()).is<{ user: never }>();

// What holds them
typeOf(plain<{ readonly id: Id; name?: Option<string>; any: Option<object> }>()).is<{
  readonly id: Id;
  name?: string | null;
  any: object | null;
}>();
typeOf(plain<[Option<1>, 2]>()).is<[1 | null, 2]>();
typeOf(plain<[Option<1>?]>()).is<[(1 | null)?]>();
typeOf(plain<readonly [Option<1>, 2?, ...Option<3>[]]>()).is<
  readonly [1 | null, 2?, ...(3 | null)[]]
>();
typeOf(plain<readonly Option<1>[]>()).is<readonly (1 | null)[]>();
typeOf(plain<Map<Id, Option<1>>>()).is<Map<Id, 1 | null>>();
typeOf(plain<ReadonlyMap<Id, Option<1>>>()).is<ReadonlyMap<Id, 1 | null>>();
typeOf(plain<Set<Option<1>>>()).is<Set<1 | null>>();
typeOf(plain<ReadonlySet<Option<1>>>()).is<ReadonlySet<1 | null>>();
typeOf(plain<Record<string, Option<1>>>()).is<{ [key: string]: 1 | null }>();
typeOf(plain<{ a: Option<1> } | { a: 2 }>()).is<{ a: 1 | null } | { a: 2 }>();

// Arrays with fields
interface NonEmpty<A> extends Array<A> {
  0: A;
}
const page = plain<{ id: Option<number> }[] & { count: number }>();
typeOf(page.map(({ id }) => id)).is<(number | null)[]>();
typeOf([page.length, page.count]).is<number[]>();
typeOf(plain<NonEmpty<Option<1>>>()[0]).is<1 | null>();
typeOf(plain<NonEmpty<Option<1>>>().slice()).is<(1 | null)[]>();
typeOf(plain<string[] & { total: Option<1> }>().total).is<1 | null>();
typeOf(plain<readonly Option<1>[] & { total?: 2 }>().total).is<2 | undefined>();
typeOf(plain<[Option<1>, 2] & { total: 3 }>()[0]).is<1 | null>();
typeOf(plain<NonEmpty<string>>()).is<NonEmpty<string>>();

// What holds none
type Kept = {
  account: Account;
  date: Date;
  pattern: RegExp;
  bytes: Uint8Array;
  later: Promise<Option<1>>;
  find: () => Option<1>;
  own: { a: Option<1>; toJSON(): string };
  lookalike: { kind: 'some'; value: 1 };
  unknown: unknown;
};
typeOf(plain<Kept>()).is<Kept>();
typeOf(plain<{ account: Account; a: Option<1> }>().account).is<Account>();
typeOf(toPlain(JSON.parse(''))).is<ReturnType<typeof JSON.parse>>();

// Recursive types
interface Tree {
  name: Option<string>;
  parent: Option<Tree>;
  children: Tree[];
}
interface PlainTree {
  name: string | null;
  parent: PlainTree | null;
  children: PlainTree[];
}
type Json = string | number | null | Json[] | { [key: string]: Json };
type Loose = Option<string> | Loose[] | { [key: string]: Loose };
type PlainLoose = string | null | PlainLoose[] | { [key: string]: PlainLoose };
type List = [number, Option<List>];
typeOf(plain<Tree>().children[0]?.parent?.name).is<string | null | undefined>();
export const tree: PlainTree = plain<Tree>();
export const treeBack: Plain<Tree> = tree;
typeOf(plain<Json>()).is<Json>();
export const loose: PlainLoose = plain<Loose>();
export const looseBack: Plain<Loose> = loose;
typeOf(plain<List>()[1]?.[1]?.[0]).is<number | undefined>();

// toJSON
typeOf(text.toJSON()).is<string | null>();
typeOf(some(some(text)).toJSON()).is<string | null>();
typeOf(some(new Date()).toJSON()).is<string | null>();
typeOf(some(some({ toJSON: (key: string) => key.length })).toJSON()).is<number | null>();
typeOf(some({ a: text }).toJSON()).is<{ a: Option<string> } | null>();
declare const forest: Option<Tree>;
typeOf(forest.toJSON()).is<Tree | null>();

// The type of toJSON must not keep an Option from fitting a wider one.
declare const date: Option<Date>;
declare const stored: Readonly<Option<Date>>;
export const wider: Option<object>[] = [date, stored];
export const widerStored: Readonly<Option<{ getTime(): number }>> = date;
export const generic = <T extends object>(option: Readonly<Option<T>>): Option<object> => option;
typeOf((text.isSome() ? some(1) : date).toJSON()).is<number | string | null>();
declare const jsonOf: <O>(option: O) => O extends { toJSON(): infer Json } ? Json : never;
typeOf(jsonOf(some(date))).is<string | null>();
