import assert from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { err, lazy, none, ok, Option, some } from 'mayhap';
import { taggedUnion } from 'mayhap/union';
import { secondCopy } from '../helpers.js';

it('iterates over the value, not into it', () => {
  expect([...some([1, 2])]).toStrictEqual([[1, 2]]);
});

describe('JSON', () => {
  it('is what the bare value would write', () => {
    const values = fc.anything({ withDate: true, withBoxedValues: true, withMap: true });
    fc.assert(
      fc.property(values, (value) => {
        const written = JSON.stringify({ field: Option.fromNullable(value) });
        expect(written).toBe(JSON.stringify({ field: value ?? null }));
      }),
    );
  });

  it('hands the key to the toJSON of the value', () => {
    expect(JSON.stringify({ a: some({ toJSON: (key) => key }) })).toBe('{"a":"a"}');
    expect(JSON.stringify(some({ toJSON: 1 }))).toBe('{"toJSON":1}');
  });

  it('loses nesting', () => {
    expect(JSON.stringify([some(some(1)), some(none())])).toBe('[1,null]');
  });

  it('reads back with fromNullable', () => {
    expect(JSON.parse('[0,"",null]').map(Option.fromNullable)).toStrictEqual([
      some(0),
      some(''),
      none(),
    ]);
  });
});

describe('console.log', () => {
  it('shows the value as it would show it bare', () => {
    expect(inspect(some({ a: 1 }))).toBe('Some({ a: 1 })');
    expect(inspect([ok(some('a')), err(none())])).toBe("[ Ok(Some('a')), Err(None) ]");
  });

  it.each([
    [some, 'Some'],
    [ok, 'Ok'],
  ])('follows the options and the depth left (%#)', (wrap, name) => {
    expect(inspect(wrap(1), { colors: true })).toBe(`${name}(${inspect(1, { colors: true })})`);
    expect(inspect({ a: wrap({ b: { c: 1 } }) }, { depth: 1 })).toBe(
      `{ a: ${name}({ b: [Object] }) }`,
    );
  });

  it('ends on a cycle', () => {
    const node = {};
    node.next = some(node);
    expect(inspect(node)).toBe('{ next: Some({ next: Some({ next: Some([Object]) }) }) }');
  });

  it.each([
    [some, 'Some'],
    [err, 'Err'],
    [(value) => lazy(() => some(value)), 'Some'],
    [taggedUnion({ to: [Object] }, 'Link').to, 'Link.to'],
  ])('marks a cycle where no depth ends it (%#)', (wrap, name) => {
    const node = {};
    node.parent = wrap(node);
    for (const depth of [null, Infinity, 50]) {
      expect(inspect(node, { depth })).toBe(`{ parent: ${name}({ parent: ${name}([Circular]) }) }`);
    }
    const shared = wrap({});
    expect(inspect([shared, shared], { depth: null })).toBe(`[ ${name}({}), ${name}({}) ]`);
  });

  it('serves a caller that passes no formatter, or passes it in the options', () => {
    const hook = (...args) => some('a')[inspect.custom](...args);
    expect([hook(), hook(2, {}), hook(2, { inspect })]).toStrictEqual([
      'Some("a")',
      'Some("a")',
      "Some('a')",
    ]);
  });
});

describe('deep equality', () => {
  const distinct = () => [
    ...[1, 2, { a: 1 }, { a: 2 }, [], none(), some(1), ok(1)].flatMap((x) => [
      some(x),
      ok(x),
      err(x),
    ]),
    none(),
    ok(undefined),
    err(undefined),
  ];

  it('tells any two different Options or Results apart, and no equal ones', () => {
    distinct().forEach((a, i) => {
      distinct().forEach((b, j) => {
        const expectation = i === j ? expect(a) : expect(a).not;
        expectation.toEqual(b);
        expectation.toStrictEqual(b);
        (i === j ? assert.deepEqual : assert.notDeepEqual)(a, b);
        (i === j ? assert.deepStrictEqual : assert.notDeepStrictEqual)(a, b);
      });
    });
  });
});

it('has no method that tools would call by accident', () => {
  for (const value of [some(1), none(), ok(1), err(1)]) {
    expect(['then' in value, 'inspect' in value]).toStrictEqual([false, false]);
  }
});

it('asks Immer to draft every kind of value', () => {
  for (const value of [some(1), none(), lazy(none), ok(1), taggedUnion({ a: [] }).a()]) {
    expect(value[Symbol.for('immer-draftable')]).toBe(true);
  }
});

describe('two loaded copies', () => {
  it('accept each other’s values', async () => {
    const other = await secondCopy();
    expect(other.Option).not.toBe(Option);
    expect(String(some(1).andThen(other.some))).toBe('Some(1)');
    expect(none().equals(other.none())).toBe(true);
    expect(some(some(1)).equals(other.some(other.some(1)))).toBe(true);
    expect(Option.all([some(1), other.none()])).toStrictEqual(none());
    expect(Option.fromResult(other.ok(1))).toStrictEqual(some(1));
    expect(String(ok(1).andThen(other.err))).toBe('Err(1)');
  });

  it('know them by brands that never change', () => {
    expect(none()[Symbol.for('mayhap.option')]).toBe(true);
    expect(err(1)[Symbol.for('mayhap.result')]).toBe(true);
  });
});
