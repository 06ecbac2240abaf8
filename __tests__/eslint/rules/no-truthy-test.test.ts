import { testRule } from '../tester.js';

const always = (rows) => rows.map(([code, ...outputs]) => [code, 'always', ...outputs]);

testRule('no-truthy-test', {
  valid: [
    'declare const mixed: number[] | { filter(test: () => unknown): void }; mixed.filter(() => option);',
    'if (option.isSome() && !result.isErr()) save();',
    'if (maybe) save(); save(maybe ?? 1, !maybe, maybe == null, [maybe].filter(Boolean));',
    'save(flag && option, flag ? option : other, typeof option, option === other, -1, 1 + 2);',
    'for (;;) [1].filter(Boolean).find((n) => n).toFixed();',
    'const Boolean = (x: unknown) => x; Boolean(option); options.filter(Boolean);',
    'const undefined = 1; save(option === undefined);',
    'options.map((o) => o); options.filter(async (o) => o); options.filter(...[save]);',
    'options.filter((o) => { return o.isSome(); }); ({ find: save }).find(() => option);',
    'declare const mixed: { (n: 1): Option<1>; (n: 2): boolean }; [1].filter(mixed); Boolean();',
    'let n = 1; n += 1; n ||= 2;',
    'save(option < null, null instanceof option); Boolean(...[option]); options.filter(...[Boolean]);',
    'declare const spread: Option<1> & Iterable<Option<1>>; Boolean(...spread); save(maybe ?? option.isSome);',
    'save((flag ? option : undefined) ?? 1, (maybe && option) ?? 1);',
    '<T>(x: T, y: any, z: never) => [!x, !y, !z];',
    // The type of an index read leaves out its undefined.
    'declare const cache: Record<string, Option<number>>; if (!cache.a) cache["a"] ??= option;',
    'declare const cache: Record<string, Option<number>>; const { a } = cache; if (a) save();',
    'declare const rows: { o: Option<number> }[]; if (rows[0]?.o) save();',
    'save(options[0] ?? none()); const o = options[1]; const [first] = options; save(!o, !first);',
    'function f([first]: Option<1>[], { a }: Record<string, Option<1>>) { if (first && a) save(); }',
    'let hit: Option<number>; hit = options[0]; if (hit) save();',
    'let first = option; [first] = options; if (first) save();',
    'let kept: Option<number>; export const get = () => (kept ??= find(1));',
    // Other libraries, of which one has classes named as ours.
    `import * as ts from 'ts-results-es'; if (ts.Some(1).toAsyncOption()) save(!ts.Ok(1));`,
    'class OptionBase { andThen() {} } if (new OptionBase()) save(!{ andThen: 1 });',
  ],
  invalid: always([
    ['if («option») save();', 'if (option.isSome()) save();'],
    ['while («result») save();', 'while (result.isOk()) save();'],
    ['do save(); while («find(1)»);', 'do save(); while (find(1).isSome());'],
    ['for (; «option»; );', 'for (; option.isSome(); );'],
    ['save(«option» ? 1 : 2);', 'save(option.isSome() ? 1 : 2);'],
    [
      'save(!«option», !«result»);',
      'save(option.isNone(), !result);',
      'save(!option, result.isErr());',
    ],
    ['«option» && save();', 'option.isSome() && save();'],
    ['if (flag && «option») save();', 'if (flag && option.isSome()) save();'],
    ['if («option» || flag) save();', 'if (option.isSome() || flag) save();'],
    ['if («option» || flag || flag) save();', 'if (option.isSome() || flag || flag) save();'],
    ['save(!(«option» || flag));', 'save(!(option.isSome() || flag));'],
    ['if (flag ? «option» : 0) save();', 'if (flag ? option.isSome() : 0) save();'],
    ['if («flag ? option : other») save();', 'if ((flag ? option : other).isSome()) save();'],
    ['if («maybe ?? other») save();', 'if ((maybe ?? other).isSome()) save();'],
    ['save(«option» ?? 0);', 'save(option.unwrapOr(0));'],
    ['save(«result» || -1);', 'save(result.unwrapOr(-1));'],
    ['save(«option» ?? []);', 'save(option.unwrapOr([]));'],
    ['save(«option» ?? {});', 'save(option.unwrapOr({}));'],
    ['save(«option» ?? none());', 'save(option.or(none()));'],
    ['save(«option» ?? some(load()), «option» ?? [load()]);'],
    ['let o = option; «o» ||= other; «o» &&= other;'],
    ['[1].find(«find»); [1].findIndex(«find»); [1].findLastIndex(«find»);'],
    ['save(«option» ?? some(1));', 'save(option.or(some(1)));'],
    // An argument is always evaluated, and `or` takes only an Option.
    ['save(«result» || (save(), 0), «option» ?? load(), «option» ?? find(1), «option» ?? +flag);'],
    ['save(«option» ?? result, «option» ?? maybe, «result» ?? option);'],
    ['const kept: Option<number> | null = «option» ?? null;'],
    ['() => { return!«option»; };', '() => { return option.isNone(); };'],
    ['save(flag ? «option» || other : 0);', 'save(flag ? option.or(other) : 0);'],
    ['save(«option» ?? other);', 'save(option.or(other));'],
    ['save(«result» ?? check(1), «later» ?? 1);'],
    ['let o = option; «o» ??= other;'],
    ['save(Boolean(«option»));', 'save(option.isSome());'],
    ['save(«option» != null);', 'save(option.isSome());'],
    ['save(«option» == null);', 'save(option.isNone());'],
    ['save(undefined !== «result»);', 'save(result.isOk());'],
    ['save(«option» === void 0);', 'save(option.isNone());'],
    ['options.filter(«Boolean»);', 'options.filter((item) => item.isSome());'],
    ['[later].some(«Boolean»);'],
    ['[1].findLast((n) => «find(n)»);', '[1].findLast((n) => find(n).isSome());'],
    ['[1].every(«check»); [1].filter(«function (n) { return find(n); }»);'],
    ['if («later») save();'],
    [
      'switch (1) { case 1: save(); «option!» && save(); }',
      'switch (1) { case 1: save(); option!.isSome() && save(); }',
    ],
    [
      'async () => { if («pending») save(); };',
      'async () => { if ((await pending).isOk()) save(); };',
    ],
    [
      'async () => { save()\n«later» && save() };',
      'async () => { save()\n;(await later).isSome() && save() };',
    ],
    ['if («await later») save();', 'if ((await later).isSome()) save();'],
    // However the type is reached.
    [
      `import { some as just } from 'mayhap'; !«just(1)»;`,
      `import { some as just } from 'mayhap'; just(1).isNone();`,
    ],
    [
      'type Maybe = Option<1>; (m: Maybe) => !«m»;',
      'type Maybe = Option<1>; (m: Maybe) => m.isNone();',
    ],
    ['<O extends Option<1>>(o: O) => !«o»;', '<O extends Option<1>>(o: O) => o.isNone();'],
    ['(o: Readonly<Option<1>>) => !«o»;', '(o: Readonly<Option<1>>) => o.isNone();'],
    ['!«lazy(() => option)»;', 'lazy(() => option).isNone();'],
    ['if (maybe) !«maybe»;', 'if (maybe) maybe.isNone();'],
    ['const [a] = [option] as const; !«a»;', 'const [a] = [option] as const; a.isNone();'],
    ['const { a } = { a: option }; !«a»;', 'const { a } = { a: option }; a.isNone();'],
    ['!«([option] as const)[0]»;', '([option] as const)[0].isNone();'],
    [
      '(row: Record<"o", Option<1>>) => !«row?.o»;',
      '(row: Record<"o", Option<1>>) => (row?.o).isNone();',
    ],
    ['!«({ option }).option»;', '({ option }).option.isNone();'],
    ['for (let o of options) () => !«o»;', 'for (let o of options) () => o.isNone();'],
    ['declare let o: Option<1>; () => !«o»;', 'declare let o: Option<1>; () => o.isNone();'],
    ['([a]: [Option<1>]) => !«a»;', '([a]: [Option<1>]) => a.isNone();'],
    ['([a = none()]: Option<1>[]) => !«a»;', '([a = none()]: Option<1>[]) => a.isNone();'],
    ['let o; o = option; !«o»;', 'let o; o = option; o.isNone();'],
  ]),
});

describe('with a method that is not called', () =>
  testRule('no-truthy-test', {
    valid: [
      `if (typeof option.isSome === 'function' && typeof result.isOk) save(option.isNone);`,
      'if (option.map || maybe?.isSome !== undefined) save();',
      'declare const other2: { isOk: boolean; isErr(): boolean } | undefined; if (other2?.isOk || other2?.isErr) save();',
      `import * as neverthrow from 'neverthrow'; if (neverthrow.ok(1).isOk) save();`,
      // A test that the method is there, before its call.
      '(x: Partial<Option<1>>) => [x.isSome && x.isSome(), !x.isNone || x.isNone()];',
      'save(maybe?.isSome && maybe.isSome(), maybe?.isNone && flag && !maybe!\n.isNone());',
      'if (flag && maybe?.isSome && maybe?.isSome()); save(maybe?.isNone ? maybe.isNone() : false);',
      'save(!maybe?.isNone ? false : maybe.isNone(), maybe?.isSome && (flag || maybe.isSome()));',
      'save(!(flag && maybe?.isSome) || (maybe.isSome() && flag));',
      '[1].filter(ids as any); [result].filter((r) => { return r.isOk(); });',
    ],
    invalid: [
      ['if (!«result.isOk») save();', 'if (!result.isOk()) save();'],
      ['save(«result.isErr» ? 1 : 2);', 'save(result.isErr() ? 1 : 2);'],
      ['«option.isSome» && save();', 'option.isSome() && save();'],
      // The method is always there, or the test does not guard its call.
      ...[
        '«option.isSome» && option.isSome();',
        '«maybe?.isSome» && other.isSome();',
        '«maybe?.isSome» && maybe.isNone();',
        '«maybe?.isSome» && flag;',
        '«maybe?.isSome» && (flag || other.isSome());',
        '«maybe?.isSome» || maybe?.isSome();',
        '!«maybe?.isSome» && maybe?.isSome();',
        '«maybe?.isSome» ? flag : maybe?.isSome();',
        'if (maybe?.isSome() && «maybe?.isSome»);',
        'if (flag ? maybe?.isSome() : «maybe?.isSome»);',
        'if (flag && ((flag || maybe?.isSome()) && «maybe?.isSome»));',
      ].map((code) => [code, code.replace(/«(.*)»/, '$1()')]),
      ['save(«option.isNone» || flag);', 'save(option.isNone() || flag);'],
      ['while (flag && «maybe?.isSome»);', 'while (flag && maybe?.isSome());'],
      ['save(Boolean(«result["isOk"]»));', 'save(Boolean(result["isOk"]()));'],
      ['options.filter((o) => «o.isSome»);', 'options.filter((o) => o.isSome());'],
      ['if («options[0].isSome») save();', 'if (options[0].isSome()) save();'],
      ['(o: Readonly<Option<1>>) => !«o.isSome»;', '(o: Readonly<Option<1>>) => !o.isSome();'],
      ['const { isOk } = result; if («isOk») save();'],
      ['options.some(«(o) => { return o.isNone; }»);'],
    ].map(([code, ...outputs]) => [code, 'uncalled', ...outputs]),
  }));

describe('with an assertion', () =>
  testRule('no-truthy-test', {
    valid: [
      'assert(maybe); assert(option.isSome(), option); assert(options[0]); assert(); assert(...options);',
      'declare function isSet<T>(value: T): asserts value is NonNullable<T>; isSet(option);',
      'declare function isOdd(value: unknown): value is 1; isOdd(option); save(option, result.isOk);',
      'declare const db: { ready(value: unknown): asserts this }; db.ready(option);',
      'declare function must(why: unknown, value: unknown): asserts value; must(option, flag); must(...([1, 1] as const), option);',
      'class Check { constructor(value: unknown) {} } new Check(option);',
      // A `?.` after a read by index may stop.
      'declare const rows: { at: { get(): Option<1> } }[]; assert(rows[0]?.at.get()); const o = rows[1]?.at.get(); assert(o);',
      'declare const getters: (() => Option<1>)[]; assert(getters[0]?.());',
    ],
    invalid: [
      ...always([
        ['assert(«check(1)»);', 'assert(check(1).isOk());'],
        ['assert(flag && «option», option);', 'assert(flag && option.isSome(), option);'],
        ['assert(«option» || flag);', 'assert(option.isSome() || flag);'],
        ['assert(flag, «option» || other);', 'assert(flag, option.or(other));'],
        ...[
          'declare const strict: { ok(this: void, value: unknown): asserts value }; strict.ok(«option»);',
          'declare function must<T>(why: string, value: T, ...more: 1[]): asserts value; must("", «option», ...[]);',
          'declare const rows: { get(): Option<1> }[]; assert(«rows[0].get()»);',
        ].map((code) => [code, code.replace(/«(.*)»/, '$1.isSome()')]),
        [
          'declare const rows: { at: { o: Option<1> } }[]; assert(«rows[0].at?.o»);',
          'declare const rows: { at: { o: Option<1> } }[]; assert((rows[0].at?.o).isSome());',
        ],
      ]),
      ['assert(«check(1).isOk»);', 'uncalled', 'assert(check(1).isOk());'],
    ],
  }));

describe('without strictNullChecks', () =>
  testRule('no-truthy-test', { valid: ['if (maybe) save();'] }, 'tsconfig.loose.json'));

describe('in a parameter, where no await may stand', () =>
  testRule('no-truthy-test', {
    valid: [],
    invalid: [
      ['async function f(n = «later» ? 1 : 0) {}', 'always'],
      ['async () => «later» ? 1 : 0;', 'always', 'async () => (await later).isSome() ? 1 : 0;'],
    ],
  }));
