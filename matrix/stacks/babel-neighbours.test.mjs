// `mayhap/babel` beside other plugins: listed first, listed last, and in a run of Babel before theirs.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { transformSync } from '@babel/core';

const OURS = 'mayhap/babel';
const babel = (code, options) =>
  transformSync(code, {
    configFile: false,
    filename: resolve('app.jsx'),
    parserOpts: { plugins: ['jsx'] },
    ...options,
  }).code;

const ORDERS = {
  first: (code, plugins, presets) => babel(code, { plugins: [OURS, ...plugins], presets }),
  last: (code, plugins, presets) => babel(code, { plugins: [...plugins, OURS], presets }),
  'in an earlier run': (code, plugins, presets) =>
    babel(babel(code, { plugins: [OURS] }), { plugins, presets }),
};

let count = 0;
function load(code) {
  writeFileSync(`neighbour-${++count}.mjs`, code);
  return import(resolve(`neighbour-${count}.mjs`));
}

/** Each source also has this chain, so that a plugin that compiles nothing cannot pass. */
const withChain = (source) => `import { Option } from 'mayhap';
  export const twice = (x) => Option.fromNullable(x).map((n) => n * 2).toNullable();
  ${source}`;

/** Checks the compiled `source` in each order, and that the order in the list changes nothing. */
function beside(name, { plugins = [], presets = [], orders = Object.keys(ORDERS) }, source, check) {
  const compile = (order) => ORDERS[order](withChain(source), plugins, presets);
  describe(name, () => {
    it('gives one program in any order', () => assert.equal(compile('first'), compile('last')));
    for (const order of orders) {
      it(`works with ours ${order}`, async () => {
        const code = compile(order);
        assert.doesNotMatch(code, /toNullable/);
        await check(await load(code), code);
      });
    }
  });
}

// Solid's own renderer for any host, here over plain objects.
writeFileSync(
  'solid-host.mjs',
  `import { createRenderer } from 'solid-js/universal';
   export const { render, effect, memo, createElement, insert, insertNode, setProp } = createRenderer({
     createElement: () => ({ children: [] }),
     createTextNode: (text) => ({ text }),
     replaceText: (node, text) => (node.text = text),
     isTextNode: (node) => 'text' in node,
     insertNode: (parent, node) => parent.children.push(node),
     getFirstChild: (node) => node.children[0],
   });`,
);

const SOLID = `import { createRoot, createSignal } from 'solid-js';
  export const [user, setUser] = createSignal(null);
  export const view = () =>
    createRoot(() => <p>{Option.fromNullable(user()).mapOr('guest', (u) => u.name)}</p>);`;

beside(
  'Solid',
  { presets: [['solid', { generate: 'universal', moduleName: './solid-host.mjs' }]] },
  SOLID,
  ({ view, setUser }) => {
    const p = view();
    const names = [null, { name: 'Ada' }, { name: 'Bob' }].map(
      (user) => (setUser(user), p.children[0].text),
    );
    assert.deepEqual(names, ['guest', 'Ada', 'Bob']);
  },
);

beside("Solid's templates", { presets: ['solid'] }, SOLID, (_, code) =>
  assert.match(code, /_tmpl\$ = .*template\(`<p>`\)/),
);

beside(
  'Vue JSX',
  { plugins: ['@vue/babel-plugin-jsx'] },
  `const Row = { name: 'Row' };
   export function rows(users) {
     const all = [];
     for (const user of users) {
       all.push(Option.fromNullable(user).map((u) => <Row>{u.name}</Row>).unwrapOr(null));
     }
     return all;
   }`,
  ({ rows }) => {
    const names = rows([{ name: 'Ada' }, { name: 'Bob' }]).map((row) => row.children.default()[0]);
    assert.deepEqual(names, ['Ada', 'Bob']);
  },
);

writeFileSync('lingui.config.js', `export default { locales: ['en', 'fr'] };`);
beside(
  'Lingui',
  { plugins: ['@lingui/babel-plugin-lingui-macro'] },
  `import { msg, t } from '@lingui/core/macro';
   export const idOf = (name) => msg\`Hello \${name}\`.id;
   export const greet = (x) => Option.fromNullable(x).map((name) => t\`Hello \${name}\`).unwrapOr('');`,
  async ({ greet, idOf }) => {
    const { i18n } = await import('@lingui/core');
    i18n.loadAndActivate({ locale: 'fr', messages: { [idOf()]: ['Bonjour ', ['name']] } });
    assert.equal(greet('Ada'), 'Bonjour Ada');
  },
);

beside(
  'React Compiler',
  { plugins: ['react-compiler', ['@babel/plugin-transform-react-jsx', { runtime: 'automatic' }]] },
  `import { useState } from 'react';
   export function Name({ user }) {
     const name = Option.fromNullable(user).map((u) => u.name).unwrapOr('guest');
     return <p>{name}</p>;
   }
   export function useNames(user) {
     const [other] = useState('Bob');
     return [other, Option.fromNullable(user).map((u) => u.name).unwrapOr('guest')];
   }`,
  ({ Name, useNames }) => {
    for (const memoised of [Name, useNames]) assert.match(String(memoised), /const \$ = _c\(/);
  },
);

const COVERED = `export const size = (x) =>
  Option.fromNullable(x).map((text) => text.length).filter((n) => n > 1 && n < 9).unwrapOr(0);`;

function countsOf({ size, twice }) {
  assert.deepEqual([size(null), twice(1)], [0, 2]);
  const [{ s, f, b }] = Object.values(globalThis.__coverage__);
  delete globalThis.__coverage__;
  return { s, f, b };
}

// A later run of istanbul can only count the code that it is given. The manual says so.
const alone = countsOf(await load(babel(withChain(COVERED), { plugins: ['istanbul'] })));
beside('istanbul', { plugins: ['istanbul'], orders: ['first', 'last'] }, COVERED, (module) => {
  assert.deepEqual(countsOf(module), alone);
  assert.deepEqual(Object.values(alone.f), [1, 1, 1, 0, 0]);
});

it('keeps the import that the template of a Svelte component uses', async () => {
  const [{ compile, preprocess }, { sveltePreprocess }] = await Promise.all([
    import('svelte/compiler'),
    import('svelte-preprocess'),
  ]);
  const { code } = await preprocess(
    `<script>
       import { Option } from 'mayhap';
       const size = Option.fromNullable('abc').map((text) => text.length).unwrapOr(0);
     </script>
     <p>{size} {Option.fromNullable(null).unwrapOr('guest')}</p>`,
    sveltePreprocess({ babel: { plugins: [OURS] } }),
    { filename: resolve('App.svelte') },
  );
  const { default: App } = await load(compile(code, { generate: 'server' }).js.code);
  const { render } = await import('svelte/server');
  assert.match(render(App).body, /<p>3 guest<\/p>/);
});
