// Common mistakes, and what the compiler must say of each. «…» marks the wrong argument.

export const PRELUDE = `import { AsyncOption, AsyncResult, err, lazy, ok, Option, Result, some } from 'mayhap';
interface User { name: string; age: number }
declare const count: Option<number>, user: Option<User>, names: Option<string[]>;
declare const result: Result<User, Error>, later: AsyncOption<User>, pending: AsyncResult<User, Error>;
declare const shout: (text: string) => string, isBlank: (text: string) => boolean;
declare const find: (id: string) => Option<User>, parse: (text: string) => Result<number, Error>;
`;

export const MISTAKES = [
  'count.map(«shout»)',
  'count.andThen(«(n) => n + 1»)',
  'count.andThen(«async (n) => some(n)»)',
  'count.andThen(«(n) => ok(n)»)',
  'count.andThen(«find»)',
  'count.andThenAsync(«async (n) => n»)',
  'count.filter(«(text: string) => text === ""»)',
  'count.filter(«(n) => n»)',
  'count.filter(«async (n) => n > 0»)',
  'count.reject(«isBlank»)',
  'count.contains(«"1"»)',
  'count.equals(«1»)',
  'count.and(«1»)',
  'count.or(«0»)',
  'count.xor(«null»)',
  'count.orElse(«() => 0»)',
  'count.orElse(«some(0)»)',
  'count.orElseAsync(«async () => 0»)',
  'count.zip(«1»)',
  'count.zipWith(«1», (a, b) => [a, b])',
  'count.zipWith(count, «shout»)',
  'count.pipe(«shout»)',
  'count.unwrapOrElse(«0»)',
  'count.mapOr(0, «shout»)',
  'count.match(«{ some: (n) => n }»)',
  'count.expect(«404»)',
  'user.prop(«"email"»)',
  'user.assign("id", «1»)',
  'user.assign("id", «({ age }) => age»)',
  'names.at(«"0"»)',
  'some(«null»)',
  'lazy(«() => 1»)',
  'Option.all(«[count, 1]»)',
  'Option.all(«{ count, size: 1 }»)',
  'Option.all(«[1].map(String)»)',
  'Option.values(«[result]»)',
  'Option.fromPredicate(1, «isBlank»)',
  'Option.any(«[1]»)',
  'Option.values(«[1]»)',
  'Option.traverse([1], «(n) => n»)',
  'Option.find([1], «isBlank»)',
  'Option.fromPredicate(1, «(n) => n»)',
  'Option.fromResult(«count»)',
  'Option.try(«1»)',
  'result.andThen(«(user) => user.name»)',
  'result.andThen(«(user) => some(user)»)',
  'result.andThen(«async (user) => ok(user)»)',
  'result.andThen(«parse»)',
  'result.orElse(«() => null»)',
  'result.mapErr(«shout»)',
  'result.expect(«(error) => error.message»)',
  'result.match(«{ ok: () => 1 }»)',
  'Result.all(«[result, count]»)',
  'Result.all(«[pending]»)',
  'Result.partition(«[pending]»)',
  'Result.try(«1»)',
  'later.andThen(«(user) => user.name»)',
  'later.filter(«isBlank»)',
  'later.reject(«(user) => user.name»)',
  'later.prop(«"email"»)',
  'later.orElse(«() => null»)',
  'later.zip(«1»)',
  'AsyncOption.from(«Promise.resolve(1)»)',
  'AsyncOption.from(«result»)',
  'AsyncOption.all(«[later, 1]»)',
  'pending.andThen(«(user) => user.name»)',
  'pending.andThen(«async (user) => user.name»)',
  'pending.andThen(«() => later»)',
  'pending.andThen(«parse»)',
  'pending.orElse(«() => null»)',
  'pending.expect(«(error) => error.message»)',
  'AsyncResult.from(«Promise.resolve(1)»)',
  'AsyncResult.from(«count»)',
  'AsyncResult.try(«Promise.resolve(err(1))»)',
  'AsyncResult.all(«[pending, 1]»)',
];

/**
 * The compiler explains a wrong generator level by level, so these errors are longer than the limit.
 * They must still stand at the block, and end in a line that names the cause.
 */
export const WRONG_BLOCKS = {
  'Option.gen(«function* () { yield* count; }»)': 'use yield* option.bind()',
  'AsyncOption.gen(«async function* () { yield* count; }»)': 'use yield* option.bind()',
  'Result.gen(«function* () { return ok(yield* count.bind()); }»)': 'use yield* result.bind()',
  'Result.gen(«function* () { return yield* result.bind(); }»)': "Type 'User' is missing",
  'AsyncResult.gen(«async function* () { return yield* pending.bind(); }»)': "Type 'User' is not",
};
