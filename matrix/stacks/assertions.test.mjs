// How chai and `node:assert` compare and print our values.
import assert from 'node:assert';
import { it } from 'node:test';
import { config, expect } from 'chai';
import { lazy, none, some } from 'mayhap';
import { CHAINS, HOLDERS } from './values.mjs';

config.truncateThreshold = 0;

const EQUALS = {
  chai: (a, b) => expect(a).to.deep.equal(b),
  'node:assert': assert.deepStrictEqual,
};

for (const [library, equal] of Object.entries(EQUALS)) {
  const failsWith = (a, b, message) =>
    assert.throws(() => equal(a, b), { name: 'AssertionError', message });

  for (const [name, wrap] of HOLDERS) {
    it(`${library} compares ${name}, and shows both`, () => {
      equal(wrap({ n: 7001 }), wrap({ n: 7001 }));
      failsWith(wrap({ n: 7001 }), wrap({ n: 7002 }), /7001[^]*7002/);
    });
  }

  it(`${library} tells None from a Some`, () => {
    failsWith(none(), some(7002), /None[^]*7002/);
    failsWith(
      lazy(none),
      lazy(() => some(7002)),
      /7002/,
    );
  });

  for (const [name, wrap] of CHAINS) {
    it(`${library} names ${name} where the await is missing`, () => {
      failsWith(wrap(1), some(1), new RegExp(name));
    });
  }
}

it('chai ends on a cycle', () => {
  const node = {};
  node.parent = some(node);
  assert.throws(() => expect(node).to.equal(1), { name: 'AssertionError', message: /Circular/ });
});
