// What toPlain does with too many objects, and with what never ends.
import { lazy, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import { throwing, thrownBy } from '../helpers.js';

const MOST = 2_000_000;
const TOO_MANY =
  /^TypeError: toPlain\(\) met more than 2,000,000 objects\. Pass a long list in parts/;

it('takes 2,000,000 objects, not counting Options, and no more', () => {
  // The first row is read when all have been counted. It throws, which spares the test their copies.
  const first = Object.defineProperty({}, 'id', { get: throwing('counted'), enumerable: true });
  const rows = new Set([some(first)]);
  while (rows.size < MOST - 1) rows.add({});
  expect(thrownBy(() => toPlain(rows))).toBe('counted');
  rows.add({});
  expect(String(thrownBy(() => toPlain(rows)))).toMatch(TOO_MANY);
});

it('refuses a Proxy that makes new children for ever', () => {
  let lists = 0;
  const children = () => {
    // A walk that makes more than it counts would fill the memory.
    expect(++lists).toBeLessThanOrEqual(MOST / 1000);
    return Array.from({ length: 1000 }, () => new Proxy(target, handler));
  };
  const target = { children: [] };
  const handler = { get: (_, key) => (key === 'children' ? children() : undefined) };
  expect(String(thrownBy(() => toPlain(children())))).toMatch(TOO_MANY);
});

it('refuses an Option that holds itself', () => {
  const endless = lazy(() => some(endless));
  expect(String(thrownBy(() => toPlain(endless)))).toMatch(TOO_MANY);
});
