import { testRule } from '../tester.js';

testRule('no-unawaited-callback', {
  valid: [
    'Result.try(save); option.tap(save).tapNone(() => void send()); option.tap(save as any);',
    'AsyncResult.try(load).tap(send).tapErr(send); AsyncOption.try(load).tapNone(send);',
    'option.tap(() => ({ then: 1 })); ({ tap: save }).tap(send); option.tap();',
    'option.tap((n) => send(n).catch(log)).tapNone(() => { return load().then(log).catch(log); });',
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
    ['void Result.try(«load»);', 'try', 'void AsyncResult.try(load);'],
    [`import {} from 'mayhap'; (R: typeof import('mayhap').Result) => { R.try(«load»); };`, 'try'],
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
    ['Result.try(«store»); Option.try(«() => later»); Option.try(«promised»);', 'try'],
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
    [
      'option.tap(«() => promised().catch(() => err(1))»).tap(«() => send().catch(log).then(send)»);',
      'tap',
    ],
    ['option.tap(«async () => { await load(); return send().catch(log); }»);', 'tap'],
    ['option.tap(«() => { if (flag) return send(); return send().catch(log); }»);', 'tap'],
    ['result.tap(«() => pending»).tapErr(«send»);', 'tap'],
  ],
});

describe('with a promise that is taken for a value', () =>
  testRule('no-unawaited-callback', {
    valid: [
      'Option.fromNullable(await findUser()); AsyncOption.fromNullable(findUser()); some(findUser());',
      'Option.fromNullable(1); Option.fromNullable(findUser); Option.fromNullable(); Option.lift(find); Option.lift();',
      'Option.fromNullable(null as any); Option.fromNullable(null as never); Option.lift(save as any);',
      'option.map(findUser); Option.fromArray([load()]); AsyncResult.ok(load()); ok(load());',
      // It may be absent.
      'Option.fromNullable(cache.get(1)).isSome(); Option.fromPredicate(cache.get(1), Boolean);',
      'Option.lift((n: number) => cache.get(n)); Option.fromNullable(flag ? load() : null);',
      'Option.lift(null! as { (): Promise<1>; (n: number): 1 }); Option.fromNullable(null! as Promise<1> | 1);',
      '(api?: { load: typeof load }) => Option.fromNullable(api?.load());',
      '(apis: { load: typeof load }[]) => Option.fromNullable(apis[0]?.load());',
      '(jobs: Promise<1>[]) => Option.fromNullable(jobs[0]);',
      '(jobs: Record<string, Promise<1>>) => { const job = jobs.a; return Option.fromNullable(job); };',
      '(jobs: Record<string, Promise<1>>) => Option.fromNullable(flag ? jobs.a : load());',
      'let job: Promise<1>; export const current = () => Option.fromNullable(job);',
      '[cache.get(1)].map(Option.fromNullable); load().then(Option.fromNullable); save(Option.fromNullable);',
      // It has `then`, as Fastify's reply does, but is no promise.
      'Option.fromNullable(null! as { then(done: () => void): void; code(): void });',
    ],
    invalid: [
      'Option.fromNullable(«findUser()»).isSome(); Option.fromPredicate(«findUser()», Boolean);',
      'Option.fromNullable(«later»); Option.fromNullable(«store()»); Option.ensure(«findUser()»);',
      'const user = findUser(); Option.fromNullable(«user»);',
      'Option.fromNullable(«flag ? findUser() : load()»);',
      '(row: { user: PromiseLike<1> }) => Option.fromNullable(«row.user»);',
      '<P extends Promise<1>>(job: P) => Option.fromNullable(«job»);',
      'const { fromNullable } = Option; fromNullable(«findUser()»);',
      'ids.map(findUser).map(«Option.fromNullable»);',
      'Option.lift(«findUser»); Option.lift(«async () => null»); Option.lift(«store»);',
    ].map((code) => [code, 'promise']),
  }));

describe('without strictNullChecks', () =>
  testRule(
    'no-unawaited-callback',
    {
      valid: [
        'Option.fromNullable(cache.get(1)); Option.fromNullable(findUser()); Option.lift(findUser);',
      ],
      invalid: [['option.tap(«send»);', 'tap']],
    },
    'tsconfig.loose.json',
  ));
