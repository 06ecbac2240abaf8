// The React application that `react.test.mjs` runs in a browser.
import { none, some } from 'mayhap';
import { createElement as h, Suspense, use, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { CHAINS, HOLDERS } from './values.mjs';

function State({ wrap, open }) {
  const [held, setHeld] = useState(wrap({ n: 1 }));
  return h('button', { onClick: () => setHeld(wrap({ n: 2 })) }, open(held).n);
}

const Awaited = ({ chain }) => h('output', null, String(use(chain)));
const slowly = (n) => new Promise((resolve) => setTimeout(resolve, 20, n));

createRoot(globalThis.document.querySelector('main')).render([
  ...HOLDERS.map(([key, wrap, open]) => h(State, { key, wrap, open })),
  h('p', { key: 'children' }, some('Ada'), none()),
  h(
    Suspense,
    { key: 'chains' },
    CHAINS.map(([key, wrap]) => h(Awaited, { key, chain: wrap(1).map(slowly) })),
  ),
]);
