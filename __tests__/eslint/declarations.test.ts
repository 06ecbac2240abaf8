// The rules must know our values in every form, and no look-alike.
import { compileLater } from './program.js';

const INFERRED = `function name() {
  const found = check(1);
  if (found.isErr()) return found;
  return flag ? ok('Ada') : err('banned');
}`;

const LOOK_ALIKES = `import {} from 'mayhap';
  class ResultBase { bind(): Iterable<{ other: 1 }> { return []; } andThen() {} }
  class Ok extends ResultBase { readonly kind = 'ok'; unwrap() {} }
  const ok = () => new Ok();`;

const CASES = [
  ...[
    ['name();', 'no-dropped-result'],
    ['if (name()) save();', 'no-truthy-test'],
    ['if (!name().isOk) save();', 'no-truthy-test'],
    ['log(name() === name());', 'no-identity-comparison'],
    ['log(name().unwrap());', 'no-unchecked-unwrap'],
    ['log(name().map(() => check(1)));', 'no-accidental-nesting'],
    ['log(name().tap(send));', 'no-unawaited-callback'],
    ['const r = check(1); if (r.isErr()) log(r.unwrap());', 'no-unchecked-unwrap'],
    ['const r = check(1); if (r.isErr()) r.mapErr(Number);', 'no-dropped-result'],
    ['const r = check(1); if (r.isOk()) log(r.map(check));', 'no-accidental-nesting'],
    ['const { traverse } = Result; traverse(ids, check);', 'no-dropped-result'],
    ['const attempt = Result.try; log(attempt(name));', 'no-accidental-nesting'],
  ].map(([code, rule]) => [`${code}\n${INFERRED}`, [`mayhap/${rule}`]]),
  [`${LOOK_ALIKES} ok(); if (ok()) ok().unwrap();`, []],
  [`import {} from 'mayhap'; interface ResultBase { andThen(): void } (r: ResultBase) => !r;`, []],
];

const compiled = compileLater(CASES.map(([code]) => code));

it.each(CASES)('reports in %s: %j', (code, rules) => {
  expect(compiled(code).errors()).toStrictEqual([]);
  expect(
    compiled(code)
      .reports()
      .map(({ ruleId }) => ruleId),
  ).toStrictEqual(rules);
});
