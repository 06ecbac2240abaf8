// What `no-dropped-result` says of a Result that other code holds, tests or has handled.
import { testRule } from '../../tester.js';
import { voided } from './voided.js';

/** Each runs a statement on an `r` that other code can look at. */
const HOLDERS = [
  (statement) => `async () => { const r = store(); ${statement} return r; };`,
  (statement) => `async (r: typeof pending) => { ${statement} };`,
  (statement) =>
    `class Driver { r = store(); async wait() { ${statement.replace(/\br\b/, 'this.r')} } }`,
  (statement) => `let r = store(); ${statement}`,
  (statement) => `export const r = store(); ${statement}`,
];

const PASS_ON = [
  'await r;',
  'await r.tap(log);',
  'await r.finally(log).catch(log);',
  'await Promise.all([r]);',
  'await Promise.allSettled([r]);',
  'await Promise.any([r]);',
  'await Promise.race([send(), r]);',
  'await Promise.race([r, send()]).then(() => save());',
  'await Promise.resolve(r);',
  'await AsyncResult.from(r).tap(log);',
  'await r.map(String).tap(log);',
  'await pending.tapErr(log).tap(() => r);',
];

const MAKE_NEW = [
  'await r.map(String)',
  'await r.mapErr(String)',
  'await r.andThen(ok)',
  'await r.orElse(err)',
  'await r.mapErr(String).map(String).tap(log)',
  'await r.map(String).finally(log)',
  'await AsyncResult.all([r])',
];

describe('with a Result that other code can look at', () =>
  testRule('no-dropped-result', {
    valid: [
      ...HOLDERS.flatMap((holding) => PASS_ON.map(holding)),
      '() => { const r = check(1); r.tap(log); return r; };',
      '(r: typeof result) => { r.tap(log); r.tapErr(log).mapErr(String); r.mapErr(save); };',
      'const r = check(1); r.tap(log); if (r.isErr()) save();',
      'const r = check(1); r.tap(log); save(r.kind);',
      'const r = check(1); r.tap(log); r.tap(log).tapErr(log);',
      'const r = check(1); r.tap(log); save(r.map(String));',
      'const r = check(1); r.tap(log); void r;',
      'const show = () => { r.tap(log); }; const r = check(1);',
      'const r = check(1), again = r; again.tap(log); save(r);',
      'const r = check(1); if (r.isErr()) save(); log(result.map(() => r).isOk());',
      'const jobs = ids.map(store); await Promise.all(jobs.map((job) => job.tap(log))); save(jobs);',
      'const jobs = ids.map(store); for (const job of jobs) await job; save(jobs);',
      'const job = store(); const [r] = await Promise.all([job, store()]); r.tap(log); save(job);',
      'export const [r] = [check(1)]; r.tap(log); let [s] = [check(1)]; s.tap(log);',
      'const [r] = [check(1)]; { let [s] = [r]; s.tap(log); }',
      'const pairs = [[check(1)]]; for (const [r] of pairs) r.tap(log); save(pairs);',
      'const { r } = { r: check(1) }; r.tap(log); for (const { s } of [{ s: r }]) s.tap(log);',
      '([r]: (typeof result)[]) => { r.tap(log); };',
      'save(ids.map(check).filter((r) => { r.tap(log); return true; }));',
      'ids.map(check).forEach((_, __, all) => all[0].tap(log));',
      'ids.map(check).forEach((_, r: any = result) => { (r as typeof result).tap(log); });',
      'void store().then(null, (r: typeof result) => { r.tap(log); }).catch(save); store().catch((r: typeof result) => { r.tap(log); }).then(save);',
      'await store().then((r) => { if (r.isErr()) log(r.error); return r; });',
      '(jobs: Map<1, typeof pending>) => { jobs.get(1)?.tap(log); Promise.race(jobs.values()); };',
      'let job: typeof pending | undefined; await (job ??= store());',
      '(r: typeof result) => { pending.tapErr(log).map(() => r); };',
      'ids.map(check).sort(); ids.map(check).filter(Boolean);',
      '(JSON.parse("") as typeof result).tap(log);',
      // A step has seen the error.
      'await store().tapErr(log).andThen((n) => store(n).tapErr(log));',
      'await check(1).tapErr(log).andThenAsync((n) => store(n).tapErr(log)); await check(1).tapErr(log).mapAsync(load);',
      'const logged = store().tapErr(log); await logged;',
      'const logged = store().tapErr(log); await logged.map(String);',
      'const logged = check(1).tapErr(log); if (logged.isOk()) logged.map(String);',
      'await store().tapErr(log).match({ ok: (n) => store(n).tapErr(log), err: save });',
      'await AsyncResult.try(send, log); Result.try(save, log); option.okOrElse(log);',
      'await AsyncResult.try(() => store().tapErr(log), log).flatten();',
      'await check(1).orElseAsync(() => store().tapErr(log));',
      'for (const r of ids.map((id) => check(id).tapErr(log))) r.tap(log);',
      'function* run(r: ReturnType<typeof hiding>) { yield* r.bind(); yield* check(1).bind(); yield; yield* ids; yield result.isOk(); }',
      'function* run() { yield* result.map(() => check(1).tapErr(log)).bind(); }',
      // It is half edited.
      'const r = check(1); const r = r.tap(log); save(r);',
      'log(check(1).map<Promise<void>>().isOk()); Object.freeze<Result<1, 2>>(); log(ok<Result<1, 2>>().isOk());',
      'for (const r of [r as typeof result]) r.tap(log); const [s] = [s as typeof result]; Promise.race<typeof result>();',
    ],
    invalid: [
      ...HOLDERS.flatMap((holding) => MAKE_NEW.map((code) => holding(`«${code}»;`))).map(
        voided('result'),
      ),
      ...[
        '(r: typeof result) => { «r.mapErr(String)»; return r; };',
        '(r: typeof result, row: { r: typeof result }) => { «r»; «row.r»; };',
        '(r: typeof result) => { const wrapped = r.mapErr(String); «wrapped.tap(log)»; };',
        '(r: typeof result) => { «r.mapAsync(load)»; «r.andThenAsync(ok)»; };',
        '(rs: Set<typeof result>, fields: { r: typeof result }) => { «Result.all(rs)»; «Result.all(fields)»; «Result.all({ ...fields, a: check(1) })»; };',
        'const r = check(1).tapErr(log); «r.mapErr(String)»; save(r);',
        'const r = check(1); if (r.isErr()) save(); «r.map(String)»;',
        '«(JSON.parse("") as typeof result).map(String)»;',
        // Nothing else reads it.
        'const r = check(1); «r.tap(log)»;',
        'const r = check(1); «r.tap(log)»; «r.tap(save).map(String)»;',
        'const r = check(1); «r.tap(log)»; type T = 1; save(r.value);',
        'const job = store(); «await job»; «await job»;',
        'const job = store(); «await Promise.race([send(), job])»;',
        'const r = check(1), again = r; «again.tap(log)»;',
        'for (const job of ids.map(store)) «await job»;',
        'const [r] = await Promise.all([store()]); «r.tap(log)»;',
        '«await store().then((r) => r.tap(log))»;',
        '«await store().then(undefined, log)»;',
        // It is made here.
        '«AsyncResult.err(1)»; «Result.try(save)»; «Result.traverse(ids, check)»; «hiding().tapErr(log).flatten()»;',
        '«store().tapErr(log).andThen((n) => store(n).tapErr(log).andThen(store))»;',
        'declare const sql: (text: TemplateStringsArray) => typeof pending; «await sql``»;',
        '«Result.gen(function* () { return check(1); })»; «result.unwrapOr(check(1))»;',
      ].map(voided('result')),
      [
        'function* run(part: Generator<1, typeof result>) { «yield* part»; }',
        'result',
        'function* run(part: Generator<1, typeof result>) { void (yield* part); }',
      ],
      ...[
        '(jobs: (typeof pending)[]) => { «Promise.all(jobs.map((job) => job.map(String)))»; };',
        '«await Promise.all(ids.map(store).map((job) => job.tap(log)))»;',
        '«ids.map(check).flatMap((r) => [r])»;',
        '«Promise.all([, store()])»;',
        '«ids.map((id) => { const r = check(id); if (r.isErr()) return r; return ok(); })»;',
      ].map(voided('list')),
      ['ids.map(check).forEach(«(r) => r.tap(log)»);', 'callback'],
      ['(rs: (typeof result)[]) => rs.forEach(«(r) => r.mapErr(String)»);', 'callback'],
      [
        'function* run() { yield* «hiding()».bind(); yield* «option.map(send)».bind(); }',
        'payload',
      ],
      [
        'function* run() { «yield* ok(ids.map(check)).bind()»; }',
        'list',
        'function* run() { void (yield* ok(ids.map(check)).bind()); }',
      ],
      ['ids.forEach(«() => ids.map(check)»);', 'list'],
    ],
  }));

const ANSWERS = '{ ok: () => 200, err: () => 500 }';
const tried = (body) =>
  `log(AsyncResult.try(async () => { const r = await store(); ${body} }).«match»(${ANSWERS}));`;

describe('with a Result that is tested', () =>
  testRule('no-dropped-result', {
    valid: [
      tried('if (r.isErr()) log(r.error); return r;'),
      tried('if (r.isErr()) return r.tapErr(log); return ok();'),
      tried('if (r.isErr()) throw r.error; return r;'),
      tried('if (r.isErr()) return ok(); return r;'),
      'const r = hiding(); if (r.kind === "ok") save(r.value);',
      'const r = hiding(); switch (r.kind) { case "ok": save(r); }',
      'log(check(1).kind === "ok", hiding().value === null, hiding().error === "a", hiding().map === null);',
      'log(Promise.all(ids.map(store)).then(save), Promise.all(ids.map(load)).then(() => 1));',
      'const jobs = ids.map(store); log(Promise.all(jobs).then(() => 1), jobs);',
      'log(Promise.all(ids.map((id) => store(id).tapErr(log))).then(() => 1));',
      'log(hiding().flatten().isOk(), AsyncResult.try(store).flatten().map(() => 1), hiding().mapAsync(save));',
      '(row: { job: typeof pending }) => result.map(() => row.job.tap(log)).isOk();',
      '(job: Option<Promise<1>>) => result.map(() => job.unwrap()).isOk();',
      'log(result.map(() => load().catch(() => load())).isOk());',
      // `no-unawaited-callback` reports these.
      'log(result.tap(store), option.tap(promised));',
    ].map((code) => code.replace(/[«»]/g, '')),
    invalid: [
      ...[
        tried('if (r.isErr()) return r; return ok("saved");'),
        tried('if (r.isErr()) return r.mapErr(String); return ok(r.value);'),
        tried('if (r.kind === "err") return r; save(r); return r;'),
        tried('return r.isOk() ? ok("saved") : r;'),
        'const r = await store().map(store); log(r.«kind» === "ok" ? 200 : 500);',
        'switch (hiding().«kind») { case "ok": } log("err" !== [hiding()].pop()?.«kind»);',
        'async () => { const r = await store().map(store); if (r.«isErr»()) return r; return ok(); };',
        'log(hiding().«mapAsync»(() => 1), hiding().«andThenAsync»(() => store()));',
        'log((await result.mapAsync(store)).«isOk»(), AsyncResult.ok(check(1)).«map»(() => 1));',
        'log(AsyncResult.try(() => store().map(store)).flatten().«map»(() => 1));',
        'log(result.map(() => store().tapErr(log).tap(log)).«isOk»());',
        'log(result.map(() => option.map(load).unwrap()).«isOk»(), result.map(() => later.unwrap()).«isOk»());',
      ].map((code) => [code, 'ignored']),
      ...[
        'await Promise.all(ids.map(store)).«then»(() => save());',
        'await Promise.allSettled([store()]).finally(log).«then»(() => save());',
        'const all = Promise.all([store()]); await all.«then»(() => 1); await all.«then»(() => 2);',
        'await check(1).andThenAsync(store).«then»(() => 1);',
      ].map((code) => [code, 'then']),
    ],
  }));
