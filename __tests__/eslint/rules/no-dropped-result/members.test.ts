// What `no-dropped-result` makes of the rarer rows in the table of steps, and of mixed values.
import { testRule } from '../../tester.js';
import { voided } from './voided.js';

testRule('no-dropped-result', {
  valid: [
    'option.map(check).tapNone(save).tap(save); (r: typeof result) => { r.tapErr(save); };',
    'log(option.map(findUser).prop("then").isSome(), option.map(findUser).zip(other).isSome());',
    'log(option.map(findUser).toString(), option.map(check).contains(result), hiding().unwrapErr());',
    'await check(1).orElseAsync(() => ok(1));',
    'declare const jobs: (typeof result)[]; flag ? jobs.pop() : save();',
    'ids.map(check).forEach((_, index, all) => { all.forEach(save); });',
    'ids.map(check).map((r, other = result) => { save(r); });',
    '(row: { kind: string }) => row.kind === "ok";',
    'for (const r of (() => [result])().filter(Boolean)) r.tap(log);',
    'for (const r of [] as (typeof result)[]) r.tap(log);',
    'for (const r of [r, check(1)] as (typeof result)[]) r.tap(log);',
    'log(result.map(() => send().catch(log).finally(log)).isOk());',
    'log(result.map(() => option.map(() => send().catch(log)).unwrap()).isOk());',
    'log(result.map(() => option.mapAsync(load).catch(log)).isOk());',
    'log(result.map(function () { const inner = function () { return check(1); }; return inner; }).isOk());',
    'function* run(part: Generator<1, 1>) { yield* part; yield* hiding().match({ ok: (r) => [r.isOk()], err: () => [] }); }',
  ],
  invalid: [
    ...[
      '«option.and(other)»;',
      '«option.prop("toFixed")»;',
      '«option.zip(other)»;',
      '«some(ids).at(0)»;',
      '«some({}).assign("a", other)»;',
    ].map((code) => [code, 'option']),
    ...[
      '«Option.fromArray(ids.map(check)).okOr(1)»;',
      '«check(1).tapErr(log).orElseAsync(store)»;',
      '«store().tapErr(log).andThen(() => hiding().tapErr(log)).flatten()»;',
      '«hiding().flatten()»;',
      '«option.map(check).expect("it is set")»;',
      '«option.map(check).value»;',
      '«err(check(1)).unwrapErr()»;',
      '«result.mapErr((e) => (flag ? e : save()))»;',
      '(r: Result<Result<1, 2>, never> | Result<1, 2>) => { «r.map((x) => x)»; };',
      'const mixed = (): Promise<(typeof result)[] | typeof result> => null!; «mixed()»;',
      '(r: typeof result) => { «Result.accumulate([r])»; };',
      '(r: typeof result) => { «Result.traverse(ids, () => r)»; };',
      '(row: { found: Option<typeof result> }) => { «row.found.transpose()»; };',
    ].map(voided('result')),
    voided('payload')('«result.tapErr(log).map((n) => (n ? load() : undefined))»;'),
    ['log(result.map((n) => (n ? load() : undefined)).«isOk»());', 'ignored'],
    ['log(option.map(findUser).tapNone(log).«isSome»());', 'ignored'],
  ],
});
