// Our values in the stores that watch their state: Vue, Svelte, valtio and MobX.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { lazy, None, none, Some, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import { autorun, configure, observable, toJS } from 'mobx';
import { compileModule } from 'svelte/compiler';
import { proxy, snapshot } from 'valtio/vanilla';
import { computed, reactive, readonly, ref } from 'vue';
import { CHAINS, HOLDERS } from './values.mjs';

configure({ enforceActions: 'never' });

const STORES = {
  "Vue's reactive": reactive,
  "Vue's readonly": readonly,
  "Vue's ref": (state) => ref(state).value,
  "valtio's proxy": proxy,
  "valtio's snapshot": (state) => snapshot(proxy(state)),
  "MobX's observable": observable,
};

for (const [store, keep] of Object.entries(STORES)) {
  const through = (value) => keep({ value }).value;

  for (const [name, wrap, open] of HOLDERS) {
    it(`${store} keeps ${name}`, () => {
      const [bare, kept] = [wrap({ n: 1 }), through(wrap({ n: 1 }))];
      const seen = (value) => [value.kind, open(value).n, String(value), JSON.stringify(value)];
      assert.deepEqual(seen(kept), seen(bare));
      assert.ok(kept instanceof bare.constructor);
    });
  }

  it(`${store} keeps None, and leaves a lazy Option lazy`, () => {
    assert.ok(through(none()).isNone() && through(lazy(none)) instanceof None);
    const kept = through(lazy(() => some(1)));
    assert.deepEqual([kept.isResolved, kept instanceof Some, kept.isResolved], [false, true, true]);
  });

  for (const [name, wrap] of CHAINS) {
    it(`${store} keeps ${name}`, async () => {
      const kept = through(wrap(1));
      assert.equal((await kept).unwrap(), 1);
      assert.equal(
        await kept
          .map((n) => n + 1)
          .finally(String)
          .unwrap(),
        2,
      );
    });
  }
}

for (const [name, wrap, open] of HOLDERS) {
  it(`Vue sees a change inside ${name}`, () => {
    const held = ref(wrap({ n: 1 }));
    const n = computed(() => open(held.value).n);
    assert.equal(n.value, 1);
    open(held.value).n = 2;
    assert.equal(n.value, 2);
  });
}

it('MobX sees a new Option, and a change inside one only if the payload is observable', () => {
  const state = observable({ user: some({ n: 1 }) });
  const seen = [];
  autorun(() => seen.push(state.user.unwrap().n));
  state.user.value.n = 2;
  state.user = some(observable({ n: 3 }));
  state.user.value.n = 4;
  assert.deepEqual(seen, [1, 3, 4]);
});

it('valtio sees a new Option, and no change inside one', () => {
  const state = proxy({ user: some({ n: 1 }) });
  const first = snapshot(state);
  state.user.value.n = 2;
  assert.equal(snapshot(state), first);
  state.user = some({ n: 3 });
  assert.deepEqual(snapshot(state).user, some({ n: 3 }));
});

it("Svelte's $state sees a new Option, and no change inside one", async () => {
  const source = `export function watch(first) {
    let user = $state(first);
    const n = $derived(user.value.n);
    return { read: () => n, change: () => user.value.n++, replace: (next) => (user = next) };
  }`;
  writeFileSync('state.svelte.mjs', compileModule(source, { generate: 'client' }).js.code);
  const { read, change, replace } = (await import('./state.svelte.mjs')).watch(some({ n: 1 }));
  assert.deepEqual([read(), (change(), read()), (replace(some({ n: 3 })), read())], [1, 1, 3]);
});

it("toPlain reads through each store's proxies", () => {
  // MobX's arrays have a `toJSON`, so they must be made plain first.
  const stores = { ...STORES, "MobX's observable": (state) => toJS(observable(state)) };
  for (const keep of Object.values(stores)) {
    const { rows } = toPlain(keep({ rows: [{ name: some('Ada'), age: none() }] }));
    assert.deepEqual(
      rows.map(({ name, age }) => [name, age]),
      [['Ada', null]],
    );
  }
});

for (const [store, keep] of Object.entries(STORES)) {
  it(`an edit of what toPlain gives leaves the state of ${store} whole`, () => {
    const state = keep({ name: some('Ada'), auth: { password: 'secret' } });
    const copy = toPlain(state);
    delete copy.auth.password;
    copy.name = 'Bob';
    assert.deepEqual([state.name.unwrap(), state.auth.password], ['Ada', 'secret']);
  });
}

for (const store of ["Vue's reactive", "Vue's readonly", "valtio's proxy"]) {
  it(`a getter of a copy of ${store} sees a blanked password`, () => {
    class Login {
      name = some('ada');
      auth = { password: 'secret' };
      get url() {
        return `${this.name.unwrap()}:${this.auth.password}`;
      }
    }
    const state = STORES[store](new Login());
    const copy = toPlain(state);
    copy.auth.password = '***';
    assert.deepEqual([copy.url, state.url], ['ada:***', 'ada:secret']);
  });
}
