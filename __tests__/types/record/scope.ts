// What the calls of the record have in scope, beside all that mayhap exports.
import type { AsyncOption, AsyncResult, Option, Result } from 'mayhap';

declare global {
  interface User {
    name: string;
    age: number;
  }
  interface Post {
    title: Option<string>;
    replies: Post[];
  }
  interface Animal {
    name: string;
  }
  interface Dog extends Animal {
    tricks: string[];
  }
  interface Puppy extends Dog {
    weeks: number;
  }
  type Count = Option<number>;
  type Text = Option<string>;
  type Parsed = Result<number, string>;
  type Checked = Result<boolean, Error>;

  const flag: boolean, ada: User, post: Post;
  const untyped: ReturnType<typeof JSON.parse>;

  const count: Count, text: Text, user: Option<User>, words: Option<string[]>;
  const either: Option<number | string>, level: Option<'low' | 'high'>, error: Option<Error>;
  const puppy: Option<Puppy>, pair: Option<[number, string]>, nested: Option<Count>;
  const ages: Option<Record<string, number>>, tried: Option<Parsed>;
  const parsed: Parsed, checked: Checked;
  const later: AsyncOption<number>, laterEither: AsyncOption<number | string>;
  const laterUser: AsyncOption<User>, pending: AsyncResult<number, string>;

  // Unions of different Options, Results and chains, as `flag ? a : b` gives.
  const mixed: Count | Text, mixedUser: Option<User> | Option<Dog>;
  const mixedResult: Parsed | Checked;
  const mixedLater: AsyncOption<number> | AsyncOption<string>;
  const mixedPending: AsyncResult<number, string> | AsyncResult<boolean, Error>;

  function isText(value: number | string): value is string;
  function isSet(value: number | string): boolean;
  function isScalar(value: unknown): value is string | boolean;
  function isAnimal(value: unknown): value is Animal;
  function isDog(value: Animal): value is Dog;
  function hasCode(value: unknown): value is { message: string; code?: string };
  function isDecided(value: unknown): value is { ok: true } | { ok: false };
  function thenable<T>(value: T): PromiseLike<T>;
}
