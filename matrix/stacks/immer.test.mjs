// Our values in the drafts and the frozen states of Immer and Redux Toolkit.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { Immer, produce } from 'immer';
import { none, Option, some } from 'mayhap';
import { CHAINS, HOLDERS } from './values.mjs';

/** The state of a real store after one action. */
function reduce(initialState, run) {
  const { reducer, actions } = createSlice({ name: 'test', initialState, reducers: { run } });
  const middleware = (defaults) => defaults({ serializableCheck: false });
  const store = configureStore({ reducer, middleware });
  store.dispatch(actions.run());
  return store.getState();
}

for (const [name, wrap, open] of HOLDERS) {
  it(`keeps the item, not its draft, in ${name}`, () => {
    const state = reduce({ items: [{ id: 1 }], picked: null }, (draft) => {
      draft.picked = wrap(draft.items[0]);
      draft.items[0].id = 2;
    });
    assert.deepEqual(open(state.picked), { id: 2 });
    assert.equal(open(state.picked), state.items[0]);
  });

  for (const useStrictShallowCopy of [false, true]) {
    it(`changes the payload of ${name} only in the new state`, () => {
      const before = { held: wrap({ n: 1 }) };
      const after = new Immer({ useStrictShallowCopy }).produce(before, (draft) => {
        open(draft.held).n = 2;
      });
      assert.deepEqual([open(before.held), open(after.held)], [{ n: 1 }, { n: 2 }]);
      assert.equal(after.held.kind, before.held.kind);
    });
  }

  it(`keeps the state where ${name} is only read`, () => {
    const before = { held: wrap({ n: 1 }) };
    assert.equal(
      produce(before, (draft) => void String(draft.held)),
      before,
    );
  });
}

it('runs chains on drafts', () => {
  const start = { items: [{ id: 1 }, { id: 2 }], user: some({ name: 'Ada' }), picked: none() };
  const state = reduce(start, (draft) => {
    draft.picked = draft.picked.or(Option.find(draft.items, ({ id }) => id === 2));
    draft.both = Option.all({ user: draft.user, picked: draft.picked });
    draft.user = none();
  });
  assert.deepEqual(state.picked, some({ id: 2 }));
  assert.deepEqual(state.both, some({ user: { name: 'Ada' }, picked: { id: 2 } }));
  assert.deepEqual(state.user, none());
});

for (const [name, wrap] of CHAINS) {
  it(`holds ${name} as it does a promise`, async () => {
    const { chain } = reduce({ chain: null }, (draft) => void (draft.chain = wrap(1)));
    assert.equal(await chain.map((n) => n + 1).unwrap(), 2);

    const late = reduce({ item: { n: 1 } }, (draft) => void (draft.chain = wrap(draft.item)));
    await assert.rejects(late.chain.map((item) => item.n).unwrap(), /revoked/);
  });
}
