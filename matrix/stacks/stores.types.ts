// The types that our values have after a store or a utility library has handled them.
import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { castDraft, produce } from 'immer';
import { cloneDeep } from 'lodash';
import { AsyncOption, AsyncResult, err, lazy, none, ok, Option, some, type Result } from 'mayhap';
import { Any, taggedUnion, type UnionOf } from 'mayhap/union';
import { observable } from 'mobx';
import { use, useState } from 'react';
import { match, P } from 'ts-pattern';
import { proxy, snapshot } from 'valtio';
import { reactive, ref } from 'vue';
import { typeOf } from './exact.js';

interface User {
  name: string;
}
const Load = taggedUnion({ idle: [], done: [Any<User>] });
interface State {
  users: User[];
  user: Option<User>;
  saved: Result<User, string>;
  load: UnionOf<typeof Load>;
  later: AsyncOption<User>;
  saving: AsyncResult<User, string>;
}
declare const state: State;
declare const nameOf: (user: Option<User>) => string;

createSlice({
  name: 'users',
  initialState: state,
  reducers: {
    pick(draft, { payload }: PayloadAction<User | null>) {
      draft.user = none();
      draft.user = Option.fromNullable(payload);
      draft.user = Option.find(draft.users, (user) => user.name !== '');
      draft.user = lazy(() => state.user);
      draft.user = draft.user.or(some({ name: 'Ada' })).filter((user) => user.name !== '');
      draft.saved = payload ? ok(payload) : err('none');
      draft.saved = draft.user.okOr('none');
      draft.load = castDraft(payload ? Load.done(payload) : Load.idle());
      draft.saving = AsyncResult.from(draft.saved);
      draft.later = AsyncOption.from(draft.user);
    },
  },
});
produce(state, (draft) => {
  typeOf(draft.user.prop('name')).is<Option<string>>();
  typeOf(draft.saved.andThen((user) => ok(user.name))).is<Result<string, string>>();
  typeOf(nameOf(draft.user)).is<string>();
  if (draft.user.isSome()) draft.user.value.name = 'Ada';
});

const user = ref<Option<User>>(none());
typeOf(user.value.prop('name')).is<Option<string>>();
typeOf(user.value.andThen((u) => some(u.name))).is<Option<string>>();
typeOf(user.value.assign('id', some(1))).is<Option<{ name: string; id: number }>>();
if (user.value.isSome()) typeOf(user.value.value.name).is<string>();
user.value = none();

const vue = reactive(state);
const frozen = snapshot(proxy(state));
for (const kept of [[vue], [frozen], [observable(state)], [cloneDeep(state)]] as const) {
  typeOf(nameOf(kept[0].user)).is<string>();
  const later: AsyncOption<User> = kept[0].later;
  typeOf(later.map((u) => u.name)).is<AsyncOption<string>>();
}
typeOf(vue.saved.andThen((u) => ok(u.name))).is<Result<string, string>>();
typeOf(vue.load.match({ done: (u) => u.name, _: () => '' })).is<string>();
typeOf(frozen.user.prop('name')).is<Option<string>>();
typeOf(frozen.saved.map((u) => u.name)).is<Result<string, string>>();
vue.user = none();
vue.saved = err('none');

const [picked, pick] = useState<Option<User>>(none());
pick(none());
pick((previous) => previous.or(picked));
typeOf(use(state.saving)).is<Result<User, string>>();
typeOf(vue.saving.andThen((u) => ok(u.name))).is<AsyncResult<string, string>>();
typeOf(frozen.saving.unwrapOr(null)).is<Promise<User | null>>();
typeOf(use(state.later)).is<Option<User>>();

typeOf(
  match(state.user)
    .with({ kind: 'some', value: { name: P.select() } }, (name) => name)
    .with({ kind: 'none' }, () => null)
    .exhaustive(),
).is<string | null>();
typeOf(
  match(state.saved)
    .with({ kind: 'ok' }, ({ value }) => value)
    .with({ kind: 'err' }, ({ error }) => error)
    .exhaustive(),
).is<User | string>();
