import { testRule } from '../tester.js';

testRule('no-void-value', {
  valid: [
    'Option.fromResult(AsyncResult.ok() as never as Option<void>);',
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
