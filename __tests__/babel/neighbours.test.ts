// What the plugin must leave to other plugins and to later tools. The matrix tries the real ones.
import plugin from 'mayhap/babel';
import { compile, IMPORTS } from './compile.js';

const CHAIN = 'Option.fromNullable(x).map((n) => n + 1).unwrapOr(0)';
const JSX = { parserOpts: { plugins: ['jsx'] } };
const isCompiled = (code, options) => !compile(IMPORTS + code, options).includes('unwrapOr');

it.each([
  `<p>{${CHAIN}}</p>;`,
  `function Row() { const n = ${CHAIN}; return <>{n}</>; }`,
  'some(x).map((Tag) => <Tag>a</Tag>).unwrapOr(0);',
  'some(x).map((name) => t`Hello ${name}`).unwrapOr(0);',
  `import { plural } from '@lingui/core/macro'; some(x).map((n) => plural(n, {})).unwrapOr(0);`,
  `import { read } from './a.js' with { type: 'macro' }; read(${CHAIN});`,
  `function useCount() { const [x] = React.useState(); return ${CHAIN}; }`,
  `function useCount() { const x = use(promise); return ${CHAIN}; }`,
  `function count() { 'use memo'; return ${CHAIN}; }`,
])('leaves %s to a later tool', (code) => expect(isCompiled(code, JSX)).toBe(false));

it.each([
  `const row = <p>a</p>; const count = (x) => ${CHAIN};`,
  `import { t } from '@lingui/core/macro'; t('a'); const count = (user) => ${CHAIN};`,
  `import data from './a.json' with { type: 'json' }; data(${CHAIN});`,
  `function count() { 'use strict'; return ${CHAIN}; }`,
])('compiles %s, where no later tool looks', (code) => expect(isCompiled(code, JSX)).toBe(true));

it.each([
  ['App.svelte', false],
  ['App.vue?vue&type=script&lang.ts', false],
  ['page.astro', false],
  ['app.mts', true],
  ['app.jsx?v=1', true],
])('compiles %s: %s', (filename, expected) => {
  expect(isCompiled(CHAIN, { filename })).toBe(expected);
});

it('shows every other plugin the code as written, in any order', () => {
  const seen = [];
  const look = (path) => void seen.push(String(path).includes('unwrapOr'));
  const other = () => ({ visitor: { Program: { enter: look, exit: look } } });
  const [first, last] = [
    [plugin, other],
    [other, plugin],
  ].map((plugins) => compile(IMPORTS + CHAIN, { plugins }));
  expect([seen, first.includes('unwrapOr'), first]).toEqual([Array(4).fill(true), false, last]);
});

it('keeps what another plugin has stored on the scope', () => {
  let kept;
  const other = () => ({
    visitor: { Program: ({ scope }) => void scope.setData('templates', [1]) },
    post: ({ scope }) => void (kept = scope.getData('templates')),
  });
  compile(IMPORTS + CHAIN, { plugins: [plugin, other] });
  expect(kept).toEqual([1]);
});

it('leaves a chain that another plugin has put in two places', () => {
  const twice = ({ types: t }) => ({
    visitor: {
      ExpressionStatement({ node }) {
        node.expression = t.arrayExpression([node.expression, node.expression]);
      },
    },
  });
  expect(isCompiled(CHAIN, { plugins: [twice, plugin] })).toBe(false);
});

it('stays a module when its only import is dropped', () => {
  const code = `import { none } from 'mayhap'; none().unwrapOr(1);`;
  expect(compile(code)).toBe('export {};\nfalse ? void 0 : 1;');
  expect(compile(`${code} export const a = 1;`)).not.toContain('export {}');
});

describe('after the imports have become CommonJS', () => {
  const commonjs = { plugins: [plugin, '@babel/plugin-transform-modules-commonjs'] };

  it('compiles, and drops the require', () => {
    const code = `import { Option, some } from 'mayhap'; ${CHAIN}; some(1).isSome();`;
    expect(compile(code, commonjs)).not.toMatch(/mayhap|export/);
  });

  it.each([{}, { importInterop: 'node' }, { importInterop: 'none' }])(
    'compiles beside a namespace import, with %p',
    (options) => {
      const plugins = [plugin, ['@babel/plugin-transform-modules-commonjs', options]];
      const alone = `import * as M from 'mayhap'; M.some(1).unwrapOr(0);`;
      expect(compile(alone, { plugins })).not.toMatch(/unwrapOr|mayhap/);

      const code = `${alone} exports.all = [M.none().unwrapOr(2), some(3).unwrapOr(0), M.ok(4)];`;
      const [compiled, exports] = [compile(IMPORTS + code, { plugins }), {}];
      new Function('require', 'exports', compiled)(() => ({ ok: String }), exports);
      expect(exports.all).toEqual([2, 3, '4']);
    },
  );

  it.each([
    'wrap(require("mayhap"))',
    'load("mayhap")',
    'require()',
    'require("other")',
    'new require("mayhap")',
    'unknown',
  ])('leaves alone the variable that another plugin sets to %s', (value) => {
    const declare = ({ template }) => ({
      visitor: {
        Program: (path) => void path.unshiftContainer('body', template.ast(`var M = ${value}`)),
      },
    });
    expect(isCompiled('M.some(1).unwrapOr(0);', { plugins: [plugin, declare] })).toBe(false);
  });

  it.each([
    `import * as other from 'other'; other.some(1).unwrapOr(0);`,
    `import { some as theirs } from 'other'; theirs(1).unwrapOr(0);`,
    `let M = require('mayhap'); M = other; M.some(1).unwrapOr(0);`,
    `(effect(), some)(1).unwrapOr(0);`,
    `(0, some, other)(1).unwrapOr(0);`,
  ])('leaves %s alone', (code) => expect(isCompiled(code, commonjs)).toBe(false));
});
