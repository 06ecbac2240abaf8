import { testRule } from './tester.js';

testRule('no-dropped-result', {
  valid: [
    'void check(1); void (await pending); void option.map(String);',
    'let r = result; r = check(1); flag && (r = check(2));',
    'result.match({ ok: save, err: save }); await pending.unwrapOr(0); result.unwrap();',
    'result.tapErr(save); await pending.tapErr(save).map(String).finally(save);',
    'result.mapErr(save); result.orElse(() => ok(0)); result.orElse(() => ok(0)).andThen(ok);',
    'result.tapErr(save).andThen((n) => ok(n));',
    'pending.then(save); ({ then() {} }); [result].pop(); [pending].shift();',
    'option.tap(save).tapNone(save); option.map(String).tap(save); await later.tap(save);',
    'find(1); Option.try(load); some(option).unwrap(); [1].map(String);',
    `import * as neverthrow from 'neverthrow'; neverthrow.ok(1).map(String);`,
    // It is changed, and is still there.
    'Object.assign(result, { at: 1 }); Object.assign({ result }.result, {}); Object.freeze(result);',
    'Object.seal(result); Object.defineProperty(result, "a", {}); Object.defineProperties(result, {});',
    '[result].forEach((each) => Object.assign(each, {})); Object.assign(result.tapErr(save), {});',
    // It cannot fail.
    'declare const warm: () => AsyncResult<void, never>; await warm(); await warm().map(String);',
    'if (result.isOk()) result.tap(save); ids.map((id) => ok(id).value); pending.tap(ok).tapErr(save);',
    // It has its own way to handle errors.
    `interface Task<T> extends PromiseLike<T> { tapError(fn: () => void): Task<T> }
     declare const task: Task<typeof result>; task.tapError(save); await task; ids.forEach(() => task);`,
    // It is bound, or is no bind of ours.
    'void Result.gen(function* () { yield* check(1).bind(); return ok(); }); save.bind(null);',
    // The list is kept, was there before, or has had its errors seen.
    'const all = ids.map(store); await Promise.all(all); save(all); void ids.map(check);',
    'declare const held: (typeof result)[]; [...held]; [...held, 1];',
    'declare const kept: (typeof result)[]; kept.reverse(); kept.splice(0); await Promise.all(kept);',
    'await Promise.all(ids.map((id) => store(id).tapErr(save))); await Promise.all([, load()]);',
    'ids.map(find); Array.from(ids); await Promise.all(missing); Promise.all(); ids.forEach();',
    'let results = [result]; results = ids.map(check); (() => ids)(); "a".repeat(2);',
    // The callback has dealt with its error, or is not dropped.
    'ids.forEach((id) => check(id).tapErr(save)); ids.forEach((id) => void check(id));',
    'ids.forEach(function (id) { if (check(id).isErr()) return; ids.map((n) => { return check(n); }).at(0)?.unwrap(); });',
    'await pending.tap(() => store().tapErr(save)).tapErr(async () => (await store()).isOk());',
    'let last = result; option.tap(() => (last = check(1))); ({ forEach: save, tap: save }).forEach(check);',
    '({ tap: save }).tap(check); (result as any).forEach(check);',
    // The payload has been dealt with.
    'await pending.map(() => store().tapErr(save)).mapErr(save).finally(save);',
    'Result.try(() => check(1).tapErr(save)).tapErr(save);',
    'await pending.map(() => store().tapErr(save)).tapErr(save); await pending.andThen(store).tapErr(save);',
    'result.map(check).tap((inner) => inner.tapErr(save)).tapErr(save); result.map(ok).tapErr(save);',
    // `no-void-value` reports these.
    'option.map(save); option.zipWith(other, save); await later.map(send);',
  ],
  invalid: [
    ['«check(1)»;', 'result', 'void check(1);'],
    ['«ok(1)»;', 'result', 'void ok(1);'],
    ['«pending»;', 'result', 'void pending;'],
    ['«await pending.map(String)»;', 'result', 'void await pending.map(String);'],
    ['«later.okOr(1)»;', 'result', 'void later.okOr(1);'],
    ['«maybe?.okOr(1)»;', 'result', 'void (maybe?.okOr(1));'],
    ['«result.tap(save)»;', 'result', 'void result.tap(save);'],
    ['«result.mapErr(String)»;', 'result', 'void result.mapErr(String);'],
    ['«result.orElse(() => result)»;', 'result', 'void result.orElse(() => result);'],
    ['«result.tapErr(save).andThen(check)»;', 'result', 'void result.tapErr(save).andThen(check);'],
    [
      '«result.tapErr(save).orElse(() => result)»;',
      'result',
      'void result.tapErr(save).orElse(() => result);',
    ],
    [
      '«(null! as Result<1, void>).map(String)»;',
      'result',
      'void (null! as Result<1, void>).map(String);',
    ],
    [
      '«(flag ? result.mapErr(save) : result).map(String)»;',
      'result',
      'void (flag ? result.mapErr(save) : result).map(String);',
    ],
    ['«({ pop: check }).pop(1)»;', 'result', 'void ({ pop: check }).pop(1);'],
    ['«Object.assign(check(1), {})»;', 'result', 'void Object.assign(check(1), {});'],
    ['«Object.freeze(await store())»;', 'result', 'void Object.freeze(await store());'],
    ['«({ assign: check }).assign(1)»;', 'result', 'void ({ assign: check }).assign(1);'],
    ['«Promise.resolve(result)»;', 'result', 'void Promise.resolve(result);'],
    ['flag && «check(1)»;', 'result', 'flag && void check(1);'],
    ['flag ? save() : (save(), «result»);', 'result', 'flag ? save() : (save(), void result);'],
    ...[
      ['«await Promise.all(ids.map(store))»', 'list'],
      ['«await Promise.allSettled([load(), store()])»', 'list'],
      ['«await Promise.all([...ids.map(async (id) => { return check(id); })])»', 'list'],
      ['«ids.map(check)»', 'list'],
      ['«ids.flatMap(check)»', 'list'],
      ['«await Promise.any([Promise.all(ids.map(store))])»', 'list'],
      ['«await Promise.race([Promise.all(ids.map(store))])»', 'list'],
      ['«await Promise.all([...ids.map(store), ...ids])»', 'list'],
      ['declare const either: Result<Promise<1>, never> | Result<1, never>; «either»', 'payload'],
      [
        'declare const either: Result<typeof result, never> | Result<1, never>; «either»',
        'payload',
      ],
      ['«Array.from(ids, (id) => check(id))»', 'list'],
      ['const all = ids.map(store); «await Promise.all(all)»', 'list'],
      ['const storeAll = async () => ids.map(check); «await storeAll()»', 'list'],
      ['«await pending.map(store).tapErr(save)»', 'payload'],
      ['«await AsyncResult.try(() => Promise.resolve(result)).tapErr(save)»', 'payload'],
      ['«result.map(async (n) => n).tapErr(save)»', 'payload'],
      ['«result.tapErr(save).map(check)»', 'payload'],
      ['«result.andThen(() => ok(result)).tapErr(save)»', 'payload'],
      ['const nested = ok(result); «nested»', 'payload'],
    ].map(([code, id]) => [code, id, code.replace(/«(.*)»/, 'void $1')]),
    ['void AsyncResult.gen(async function* () { «store().bind()»; return ok(); });', 'bind'],
    ['void Option.gen(function* () { «option.bind()»; «result.bind()»; });', 'bind'],
    [
      'declare const step: { (n: 1): void; (n: number): typeof result }; ids.forEach(«step»);',
      'callback',
    ],
    ['ids.forEach(«check»); new Set(ids).forEach(«async (id) => store(id)»);', 'callback'],
    [
      'void pending.tap(«store»).tapErr(«() => { return check(1); }»).finally(«store»);',
      'callback',
    ],
    ['void result.tap(«check»); maybe?.tap(«check»); await later.tapNone(«store»);', 'callback'],
    ['«option.map(load)»;', 'option', 'option.tap(load);'],
    ['«await later.map(load)»;', 'option', 'await later.tap(load);'],
    ['«option.or(other)»; «maybe?.filter(Boolean)»; «await option.mapAsync(load)»;', 'option'],
  ],
});

testRule('no-void-value', {
  valid: [
    'option.map(String).map((text) => text.at(0)).map(() => undefined).tap(save);',
    'result.map(save); Result.try(save); pending.map(send); AsyncResult.try(send); [1].map(save);',
    'declare const overloaded: { (n: 1): void; (n: number): string }; option.map(overloaded);',
    'option.map(send); option.map(save as any); option.map(); save(); (save as any)();',
    '(box?: { size(): number }) => option.map(() => box?.size()).map(() => (flag ? 1 : save()));',
    'option.map((): never => { throw 1; }); later.map(load); new (class {})();',
    '(() => {})(); class A {} class B extends A { constructor() { super(); } }',
  ],
  invalid: [
    ['option.map(«save»);', 'option.tap(save);'],
    ['option.map(«(n) => { save(n); }»);', 'option.tap((n) => { save(n); });'],
    [
      '(box?: { focus(): void }) => option.map(«() => box?.focus()»);',
      '(box?: { focus(): void }) => option.tap(() => box?.focus());',
    ],
    ['later.map(«send»);', 'later.tap(send);'],
    ['maybe?.map(«save»);', 'maybe?.tap(save);'],
    ['(flag ? option : some("")).map(«save»);', '(flag ? option : some("")).tap(save);'],
    ['option["map"](«save»);'],
    ['Option.try(«save»); AsyncOption.try(«send»); option.mapAsync(«send»);'],
    ['option.zipWith(other, «save»);'],
    ['const attempt = Option.try; attempt(«save»);'],
  ].map(([code, ...outputs]) => [code, 'alwaysNone', ...outputs]),
});

describe('with Option.fromResult', () =>
  testRule('no-void-value', {
    valid: [
      'const { fromNullable: wrap } = Option; wrap(ok());',
      'Option.fromResult(result); Option.fromResult(err(1)); Option.fromResult(); ok().map(save);',
      '(r: Result<number | undefined, 1>, s: Result<never, 1>) => [Option.fromResult(r), Option.fromResult(s)];',
      '(r: Result<void, 1> | Result<1, 1>) => Option.fromResult(r);',
      '<T>(r: Result<T, 1>, u: Result<unknown, 1>, a: Result<any, 1>) => [r, u, a].map(Option.fromResult);',
      '<T>(r: Result<T, 1>, x: any) => [Option.fromResult(r), Option.fromResult(x)];',
      '[result].map(Option.fromResult); save(Option.fromResult); (save as any)(Option.fromResult);',
      '((f: () => unknown) => f)(Option.fromResult);',
      'const their = { fromResult: save }; their.fromResult(ok()); [ok()].map(their.fromResult);',
      'const their = { fromResult: 1 }; save(their.fromResult, Option.fromResult(ok().map(() => 1)));',
    ],
    invalid: [
      'Option.fromResult(«ok()»); Option.fromResult(«ok(null)»); Option.fromResult(«ok(undefined)»);',
      'Option.fromResult(«result.map(save)»); Option.fromResult(«await pending.map(send)»);',
      '(r: Result<null | undefined, 1> | Result<never, 2>) => Option.fromResult(«r»);',
      '<R extends Result<void, 1>>(r: R) => Option.fromResult(«r»);',
      'const { fromResult } = Option; fromResult(«Result.try(save)»);',
      '[result.map(save)].map(«Option.fromResult»); pending.map(send).then(«Option.fromResult»);',
    ].map((code) => [code, 'emptySuccess']),
  }));

testRule('no-unawaited-callback', {
  valid: [
    'Result.try(save); option.tap(save).tapNone(() => void send()); option.tap(save as any);',
    'AsyncResult.try(load).tap(send).tapErr(send); AsyncOption.try(load).tapNone(send);',
    'option.tap(() => ({ then: 1 })); ({ tap: save }).tap(send); option.tap();',
  ],
  invalid: [
    ['Result.try(«async () => 1»);', 'try', 'AsyncResult.try(async () => 1);'],
    [
      `import { Option as O } from 'mayhap'; O.try(«load»);`,
      'try',
      `import { AsyncOption, Option as O } from 'mayhap'; AsyncOption.try(load);`,
    ],
    [
      `import * as M from 'mayhap'; M.Result.try(«load»);`,
      'try',
      `import * as M from 'mayhap'; M.AsyncResult.try(load);`,
    ],
    ['const unread = Result.try(«load»);', 'try', 'const unread = AsyncResult.try(load);'],
    [`import { Result, type AsyncResult } from 'mayhap'; Result.try(«load»);`, 'try'],
    [
      `import { Result } from 'mayhap'; import type { AsyncResult } from 'mayhap'; Result.try(«load»);`,
      'try',
    ],
    [`import { Result } from 'mayhap'; class AsyncResult {} Result.try(«load»);`, 'try'],
    [
      `import { Result } from '../../../src/result/public.js'; import {} from 'mayhap'; Result.try(«load»);`,
      'try',
    ],
    ['export const loaded = Result.try(«load»);', 'try'],
    ['Result.try(«load»).isOk(); const r = Result.try(«load»); r.isOk();', 'try'],
    [
      'const typed: Result<unknown, unknown> = Result.try(«load»); ({ Result }).Result.try(«load»);',
      'try',
    ],
    [
      `import { Result } from 'mayhap'; const R = Result; R.try(«load»); const attempt = R.try; attempt(«load»);`,
      'try',
    ],
    ['option.tap(«send»).tapNone(«() => flag && send()»);', 'tap'],
    ['result.tap(«() => pending»).tapErr(«send»);', 'tap'],
  ],
});
