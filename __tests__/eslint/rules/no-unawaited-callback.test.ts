import { testRule } from '../tester.js';

testRule('no-unawaited-callback', {
  valid: [
    'Result.try(save); option.tap(save).tapNone(() => void send()); option.tap(save as any);',
    'AsyncResult.try(load).tap(send).tapErr(send); AsyncOption.try(load).tapNone(send);',
    'option.tap(() => ({ then: 1 })); ({ tap: save }).tap(send); option.tap();',
    'option.tap((n) => send(n).catch(log)).tapNone(() => { return load().then(log).catch(log); });',
    'Option.try(Date.now, log); Option.try(Date.now, (error) => send(error).catch(log)); Result.try(Date.now, String);',
    'AsyncOption.try(load, send); AsyncResult.try(load, load); [Date.now].map(Option.try); option.mapOr(1, load);',
  ],
  invalid: [
    ['Option.try(Date.now, «send»); Result.try(Date.now, «async () => 1»);', 'try'],
    ['option.tap(«send»).tapNone(«() => flag && send()»);', 'tap'],
    [
      'option.tap(«() => promised().catch(() => err(1))»).tap(«() => send().catch(log).then(send)»);',
      'tap',
    ],
    ['option.tap(«async () => { await load(); return send().catch(log); }»);', 'tap'],
    ['option.tap(«() => { if (flag) return send(); return send().catch(log); }»);', 'tap'],
    ['result.tap(«() => pending»).tapErr(«send»);', 'tap'],
  ],
});
