// `stored` has a file for each version of the JSON format, written by the release that began it.
// Never edit one: users have such text in their databases.
import { readFileSync } from 'node:fs';
import { err, none, ok, Option, some } from 'mayhap';
import { resultFrom } from 'mayhap/interop';
import { Any, taggedUnion } from 'mayhap/union';

const Load = taggedUnion({ idle: [], done: [Any] }, 'Load');

const VALUES = {
  options: [0, '', false, { name: 'Ada' }, [1, 2], new Date(0), null].map(Option.fromNullable),
  results: [
    ...[0, null, undefined, { name: 'Ada' }].map((value) => ok(value)),
    ...['late', { code: 1 }, null, undefined].map(err),
  ],
  nested: ok({ nickname: none(), teams: [ok(some('Engines')), err('gone')] }),
  unions: [Load.idle(), Load.done(['a'])],
};

const stored = JSON.parse(readFileSync('__tests__/interop/stored/version-1.json', 'utf8'));

it('reads the whole of version 1', () => {
  const options = stored.options.map(Option.fromNullable);
  options[5] = options[5].map((text) => new Date(text));
  expect({
    options,
    results: stored.results.map(resultFrom),
    nested: resultFrom(stored.nested).map(({ nickname, teams }) => ({
      nickname: Option.fromNullable(nickname),
      teams: teams.map((team) => resultFrom(team).map(Option.fromNullable)),
    })),
    unions: stored.unions.map(({ kind, values }) => Load[kind](...values)),
  }).toStrictEqual(VALUES);
});

it('still writes version 1', () => {
  expect(JSON.stringify(VALUES)).toBe(JSON.stringify(stored));
});
