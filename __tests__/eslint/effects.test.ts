import { testRule } from './tester.js';

testRule('no-dropped-result', {
  valid: [
    'void check(1); void (await pending); void option.map(String);',
    'let r = result; r = check(1); flag && (r = check(2));',
    'result.match({ ok: save, err: save }); await pending.unwrapOr(0); result.unwrap();',
    'result.tapErr(save); await pending.tapErr(save).map(String).finally(save);',
    'result.mapErr(save); result.orElse(() => ok(0)); result.orElse(() => ok(0)).andThen(ok);',
    'result.tapErr(save).andThen((n) => ok(n)); result.tapErr(save).map(check);',
    'pending.then(save); ({ then() {} }); [result].pop(); [pending].shift();',
    'option.tap(save).tapNone(save); option.map(String).tap(save); await later.tap(save);',
    'find(1); Option.try(load); some(option).unwrap(); [1].map(String);',
    `import * as neverthrow from 'neverthrow'; neverthrow.ok(1).map(String);`,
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
    ['«({ pop: check }).pop(1)»;', 'result', 'void ({ pop: check }).pop(1);'],
    ['flag && «check(1)»;', 'result', 'flag && void check(1);'],
    ['flag ? save() : (save(), «result»);', 'result', 'flag ? save() : (save(), void result);'],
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
    'option.map((): never => { throw 1; }); later.map(load); new (class {})();',
    '(() => {})(); class A {} class B extends A { constructor() { super(); } }',
  ],
  invalid: [
    ['option.map(«save»);', 'option.tap(save);'],
    ['option.map(«(n) => { save(n); }»);', 'option.tap((n) => { save(n); });'],
    ['later.map(«send»);', 'later.tap(send);'],
    ['maybe?.map(«save»);', 'maybe?.tap(save);'],
    ['(flag ? option : some("")).map(«save»);', '(flag ? option : some("")).tap(save);'],
    ['option["map"](«save»);'],
    ['Option.try(«save»); AsyncOption.try(«send»); option.mapAsync(«send»);'],
    ['option.zipWith(other, «save»);'],
    ['const attempt = Option.try; attempt(«save»);'],
  ].map(([code, ...outputs]) => [code, 'alwaysNone', ...outputs]),
});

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
    ['const R = Result; R.try(«load»); const attempt = R.try; attempt(«load»);', 'try'],
    ['option.tap(«send»).tapNone(«() => flag && send()»);', 'tap'],
    ['result.tap(«() => pending»).tapErr(«send»);', 'tap'],
  ],
});
