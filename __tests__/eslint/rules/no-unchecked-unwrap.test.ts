import { testRule } from '../tester.js';

testRule('no-unchecked-unwrap', {
  valid: [
    'save(option.unwrap);',
    'if (option.isSome()) option.unwrap(); if (!result.isErr()) result.unwrap();',
    'const o = lazy(() => option); if (o.isSome()) o.unwrap();',
    'options.filter((o) => o.isSome()).map((o) => o.unwrap());',
    'option.expect("it is set"); if (result.isErr()) result.unwrapErr(); ({ unwrap: save }).unwrap(); save();',
    `import { Some } from 'oxide.ts'; Some(1).unwrap();`,
  ],
  invalid: [
    'option.«unwrap»(); result.«unwrap»(); maybe?.«unwrap»();',
    'later.«unwrap»(); pending.«unwrap»();',
    'result.«unwrapErr»(); pending.«unwrapErr»(); if (result.isOk()) result.«unwrapErr»();',
    'if (option.isNone()) option.«unwrap»();',
    '<R extends Result<1, 2>>(r: R) => r.«unwrap»();',
  ].map((code) => [code, 'unchecked']),
});
