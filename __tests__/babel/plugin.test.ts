import { SourceMap } from 'node:module';
import plugin from 'mayhap/babel';
import { thrownBy } from '../helpers.js';
import { compile, evaluate, IMPORTS, transform } from './compile.js';

const TYPESCRIPT = { filename: 'app.ts', presets: ['@babel/preset-typescript'] };
const JSX = {
  parserOpts: { plugins: ['jsx', ['decorators', { decoratorsBeforeExport: true }], 'typescript'] },
};

const unchanged = (code, options) =>
  expect(compile(code, options)).toBe(compile(code, { ...options, plugins: [] }));

it('writes a chain as one run of &&, and drops the imports', () => {
  const code = `export const f = (x) => Option.fromNullable(x).map((n) => n * 2).andThen((n) => n % 3 ? some(n + 1) : none()).unwrapOr(0);`;
  expect(compile(IMPORTS + code).replace(/_([a-z]+)(\d)_/g, '$1$2')).toBe(`export const f = x => {
  var value1, n2, value3, value4, n5;
  return (value1 = x, value1 !== null && value1 !== void 0) && (value3 = (n2 = value1, n2 * 2), true) && (n5 = value3, n5 % 3 ? (value4 = n5 + 1, true) : false) ? value4 : 0;
};`);
});

it.each([
  ['some(2).map((n) => n + 1).filter((n) => n > 2).reject((n) => n > 3).toNullable()', 3],
  ['Option.fromNullable(null).orElse(() => some(4)).toUndefined()', 4],
  ['some({ a: 1 }).prop("a").tap(String).tapNone(String).mapOr(0, String)', '1'],
  ['some({}).prop("constructor").unwrapOrElse(() => "not data")', 'not data'],
  ['some({ constructor: 1 }).prop("constructor").mapOrElse(Number, String)', '1'],
  ['some(1).match({ some(n) { return this.base + n; }, none() {}, base: 2 })', 3],
  ['some(1).match({ some: (n) => n, some: (n) => -n })', -1],
  [
    '[some(1).isSome(), some(1).isNone(), none().isSomeAnd(Boolean), none().isNoneOr(Boolean)]',
    [true, false, false, true],
  ],
  ['(1 > 2 ? none() : some(1)).unwrapOr(`a`)', 1],
  ['some(1).map((n) => ({ n })).unwrapOr(!0)', { n: 1 }],
  ['some(1).map(() => () => {}).map((fn) => fn.name).unwrapOr([1])', ''],
  ['some(class {}).map((made) => made.name).unwrapOr({ a: 1 })', ''],
  ['some(1).andThen((a) => some(2).map((b) => a + b)).unwrapOr(0)', 3],
  [
    'some(1).map((n) => ++n).map(async (n) => n).map((p) => p instanceof Promise).unwrapOr(0)',
    true,
  ],
  [
    '[1, 2].map((x) => some(x).map((n) => class { n = n; }).unwrapOr(0)).map((C) => new C().n)',
    [1, 2],
  ],
  [
    '[...(function* () { for (const x of [1, 2]) yield some(x).map((n) => n && (() => n)).unwrapOr(0); })()].map((f) => f())',
    [1, 2],
  ],
  ['((some) => none().match({ none: () => 0, [some]: () => 2 }))("none")', 2],
])('compiles %s', (chain, expected) => {
  const source = `import { none, Option, some } from 'mayhap'; const result = ${chain};`;
  const used = ['none', 'Option', 'some'].filter((name) =>
    new RegExp(`(?<![.\\w]|[{,] (?=\\w+\\(\\w*\\) \\{))${name}[.(]`).test(chain),
  );
  const compiled = compile(source.replace('none, Option, some', used.join(', ')));
  expect(compiled).not.toContain('mayhap');
  expect([evaluate(compiled), evaluate(source)]).toEqual([expected, expected]);
});

it.each(['null', 'undefined'])('throws for some(%s) as the library does', (absent) => {
  const source = `${IMPORTS}const result = some(${absent}).unwrapOr(some(0).isSome());`;
  expect(compile(source)).not.toContain('.unwrapOr');
  expect(String(thrownBy(() => evaluate(compile(source))))).toBe(
    String(thrownBy(() => evaluate(source))),
  );
});

it('evaluates an argument that a None does not need, even one that is not initialised', () => {
  for (const chain of [
    'none().map(late).isSome()',
    '((f = () => none().map(g).isSome(), a = f(), g) => a)()',
  ]) {
    const compiled = compile(`${IMPORTS}const result = ${chain}; const late = String;`);
    expect(thrownBy(() => evaluate(compiled)).name).toBe('ReferenceError');
  }
});

it.each([
  'unwrapOr(-count())',
  'unwrapOr(void count())',
  'unwrapOr(-counted)',
  'unwrapOr([count()])',
  'unwrapOr({ a: count() })',
  'unwrapOr(`${counted}`)',
  'match({ some: () => 1, none: () => 0, other: count() })',
])('evaluates once the argument that a Some does not need in %s', (end) => {
  const compiled = compile(`import { some } from 'mayhap';
    let result = 0;
    const count = () => ++result, counted = { toString: count };
    some(1).${end};`);
  expect(compiled).not.toContain('mayhap');
  expect(evaluate(compiled)).toBe(1);
});

it.each(['-1', 'void 0', '[]', '{}', '"a"', 'parameter', 'declared'])(
  'writes the fallback %s in its branch, since it has no effect',
  (fallback) => {
    const code = `function declared(parameter) { return none().unwrapOr(${fallback}); }`;
    expect(compile(IMPORTS + code)).toContain(`return false ? void 0 : ${fallback};`);
  },
);

it('builds no object for a match of two arrows', () => {
  const code = `none().match({ some: () => 'a', none: () => 'b' });`;
  expect(compile(IMPORTS + code)).toContain(`false ? 'a' : 'b';`);
});

it.each([
  'some(1).map(String);',
  'some(1).unwrap();',
  'some(1).or(none()).unwrapOr(0);',
  'find().map(String).unwrapOr(0);',
  'Option.all([]).unwrapOr(0);',
  'some(1).andThen(find).unwrapOr(0);',
  'some(1).andThen((n) => n).unwrapOr(0);',
  'some(1).andThen((n) => (n ? some(n) : find())).unwrapOr(0);',
  'some(1).andThen((n) => some(() => n)).unwrapOr(0);',
  'some(1).orElse(async () => none()).unwrapOr(0);',
  'some(...list).unwrapOr(0); some(1, 2).isSome(); some().isSome(); none(1).isSome();',
  'some(1).unwrapOr(); some(1).map(String, 1).isSome(); some(1).toString();',
  'some(1)?.unwrapOr(0); some(1)[unwrapOr](0); new some(1).isSome();',
  'function f(some, Option) { some(1).isSome(); Option.fromNullable(1).isSome(); }',
  'function f(a = some(1).unwrapOr(0)) {}',
  'class A { a = none().isSome(); #b = none().isSome(); @d(none().isSome()) c() { this.#b(); } }',
  'class A { #isSome() { return none().#isSome(); } }',
  'enum E { a = none().unwrapOr(1) }',
  'class TypeError {} some(x).unwrapOr(0);',
  'some(1).map((n) => eval("n")).unwrapOr(0);',
])('leaves %s alone', (code) => unchanged(IMPORTS + code, JSX));

it.each([
  `import { some } from 'other'; some(1).unwrapOr(0);`,
  `import { some } from 'other'; import 'mayhap'; some(1).unwrapOr(0);`,
  `import M from 'mayhap'; M.some(1).unwrapOr(0);`,
  `const { some } = require('mayhap'); some(1).unwrapOr(0);`,
])('leaves %s alone', (code) => unchanged(code));

it('reads renamed and namespace imports, and keeps those that it has not made unused', () => {
  const compiled = compile(`
    import { some as just, 'none' as nothing, Option as O, ok } from 'mayhap';
    import * as M from 'mayhap';
    import 'mayhap';
    export { O };
    just(1).isSome(); nothing().isSome(); O.fromNullable(1).isSome();
    M.Option.fromNullable(1).orElse(() => M.none()).isSome();`);
  expect(compiled).not.toContain('isSome');
  expect(compiled.match(/^import.*/gm)).toEqual([
    `import { Option as O, ok } from 'mayhap';`,
    `import 'mayhap';`,
  ]);
});

it('reads TypeScript whose types are left for a later tool to strip', () => {
  const code = `import { Option } from 'mayhap';
    const f = (x: unknown): Option<1> => (Option.fromNullable(x) as Option<1>)!.map(((n) => n + 1) as F).unwrapOr(0);`;
  expect(compile(code, JSX)).toMatch(/^import \{ Option \}(?!.*unwrapOr)/s);
});

it('reads TypeScript', () => {
  const compiled = compile(
    `import { Option, type Some } from 'mayhap';
     const f = (x?: number): Option<number> | number =>
       (Option.fromNullable<number | undefined>(x!) as Option<number>)!
         .filter(((n: number): n is 1 => n === 1) satisfies object)
         .map((n) => ((n as number) += 1))
         .map(<T,>(n: T) => n)
         .map((n) => (n + 1) as typeof n)
         .unwrapOr<number>(0);
     const result = [f(1), f(2), f()];`,
    TYPESCRIPT,
  );
  expect(compiled).not.toContain('mayhap');
  expect(evaluate(compiled.replace('export {};', ''))).toEqual([3, 0, 0]);
});

it('takes a pipeline for possibly absent', () => {
  const parserOpts = { plugins: [['pipelineOperator', { proposal: 'fsharp' }]] };
  expect(compile(`${IMPORTS}some(x |> f).isSome();`, { parserOpts })).toContain('!== null');
});

it('maps each callback, step and end back to its place', () => {
  const source = `${IMPORTS}export const f = (x) =>
    some(x)
      .map((user) => user.first)
      .map(second)
      .prop(third)
      .unwrapOr(fourth());`;
  const { code, map } = transform(source, { sourceMaps: true, filename: 'app.js' });
  const originOf = (pattern) => {
    const lines = code.slice(0, code.search(pattern)).split('\n');
    const { originalLine, originalColumn } = new SourceMap(map).findEntry(
      lines.length - 1,
      lines.at(-1).length,
    );
    return source.split('\n')[originalLine].slice(originalColumn);
  };
  expect(
    [/_refuse\(/, /_user\d+_\.first/, /_argument\d+_\(/, /(?<=\[)_key/, /fourth/].map(originOf),
  ).toEqual(['some(x)', 'user.first)', 'map(second)', 'prop(third)', 'fourth());']);
});

it('refuses options', () => {
  expect(() => compile('', { plugins: [[plugin, { loose: true }]] })).toThrow(
    'mayhap/babel takes no options but got loose. Remove it.',
  );
});
