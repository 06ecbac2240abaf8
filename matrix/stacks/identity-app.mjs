// Components that wrap a value too early, each beside the form that the manual advises.
import { QueryClient, useQuery } from '@tanstack/react-query';
import { Option } from 'mayhap';
import { createElement as h, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { create } from 'zustand';

const useApp = create(() => ({ user: null }));
const client = new QueryClient();
const show = (user) => h('p', null, user.unwrapOr('guest'));

/** Counts the runs of an effect that sets state, and stops it at the hundredth. */
function Effect({ dependencyOf }) {
  const name = useApp((state) => state.user);
  const dependency = dependencyOf(name);
  const [runs, setRuns] = useState(0);
  useEffect(() => setRuns((count) => Math.min(count + 1, 100)), [dependency]);
  return show(Option.fromNullable(name).map((user) => `${user} after ${runs} runs`));
}

const query = { queryKey: ['user'], queryFn: () => useApp.getState().user };
useApp.subscribe(() => void client.invalidateQueries());

const COMPONENTS = {
  wrapInSelector: () => show(useApp((state) => Option.fromNullable(state.user))),
  wrapAfterSelector: () => show(Option.fromNullable(useApp((state) => state.user))),
  dependOnOption: () => h(Effect, { dependencyOf: Option.fromNullable }),
  dependOnValue: () => h(Effect, { dependencyOf: (name) => name }),
  wrapQueryData: () => show(Option.fromNullable(useQuery(query, client).data)),
};

const main = globalThis.document.querySelector('main');
Object.assign(globalThis, {
  mount: (name) =>
    createRoot(main, { onUncaughtError: ({ message }) => (main.textContent = message) }).render(
      h(COMPONENTS[name]),
    ),
  signIn: () => useApp.setState({ user: 'Ada' }),
});
