// Our values under lodash's copying and comparing, and in the patterns of ts-pattern.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import _ from 'lodash';
import { err, lazy, none, ok, Some, some } from 'mayhap';
import { match, P } from 'ts-pattern';
import { CHAINS, HOLDERS, Load } from './values.mjs';

for (const [name, wrap, open] of HOLDERS) {
  it(`lodash copies and compares ${name}`, () => {
    const value = wrap({ n: 1 });
    const [copy] = _.cloneDeep([value]);
    assert.deepEqual([copy.kind, open(copy)], [value.kind, { n: 1 }]);
    assert.notEqual(open(copy), open(value));
    assert.deepEqual([_.isEqual(copy, value), _.isEqual(copy, wrap({ n: 2 }))], [true, false]);
  });
}

it('lodash copies None, and compares a lazy Option with a plain one', () => {
  assert.deepEqual(
    _.cloneDeep([none(), lazy(none)]).map((option) => option.kind),
    ['none', 'none'],
  );
  assert.ok(
    _.isEqual(
      lazy(() => some(1)),
      some(1),
    ) && !_.isEqual(none(), {}),
  );
});

for (const [name, wrap] of CHAINS) {
  it(`lodash leaves ${name} as it is`, () => {
    const chains = [wrap(1), wrap(1)];
    assert.equal(_.cloneDeep(chains)[0], chains[0]);
    assert.ok(!_.isEqual(...chains));
  });
}

it('ts-pattern matches each variant', () => {
  const read = (value) =>
    match(value)
      .with({ kind: 'some', value: P.select(P.number) }, (n) => `some ${n}`)
      .with(P.instanceOf(Some), () => 'another some')
      .with({ kind: 'ok', value: { kind: 'none' } }, () => 'ok none')
      .with({ kind: 'err', error: P.select() }, (why) => `err ${why}`)
      .with({ kind: 'done', values: [{ n: P.select() }] }, (n) => `done ${n}`)
      .with({ kind: 'none' }, () => 'none')
      .exhaustive();
  const values = [
    some(1),
    lazy(() => some('a')),
    ok(none()),
    err(2),
    Load.done({ n: 3 }),
    lazy(none),
  ];
  assert.deepEqual(values.map(read), [
    'some 1',
    'another some',
    'ok none',
    'err 2',
    'done 3',
    'none',
  ]);
});
