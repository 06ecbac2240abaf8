import { testRule } from '../tester.js';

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
