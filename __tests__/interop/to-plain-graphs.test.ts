// What toPlain does with cycles, with great depth, and with what never ends.
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { err, lazy, none, ok, Option, Result, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import { thrownBy } from '../helpers.js';

const MOST = 100_000;
const TOO_DEEP = /^TypeError: toPlain\(\) met more than 100,000 levels/;
const nest = (levels, wrap) => Array.from({ length: levels }).reduce((inner) => wrap(inner), 1);

it('keeps a Response, a stream and a timer, whatever cycles they have', () => {
  const timer = setTimeout(() => {}, 1000);
  clearTimeout(timer);
  const stream = new PassThrough();
  stream.pipe(new PassThrough());
  for (const value of [new Response('a'), stream, timer]) {
    expect(toPlain(err(value)).error).toBe(value);
  }
});

it('keeps a cycle that reaches no Option, and copies one that does', () => {
  const authorOf = (nick) => {
    const author = { nick, posts: [] };
    author.posts.push({ author });
    return author;
  };
  const [bare, wrapped] = [authorOf('ada'), authorOf(some('ada'))];
  const copy = toPlain({ bare, wrapped });
  expect(copy.bare).toBe(bare);
  expect(copy.wrapped).toStrictEqual(bare);
  expect(copy.wrapped.posts[0].author).toBe(copy.wrapped);
});

describe('depth', () => {
  it.each([
    ['arrays', (inner) => [inner]],
    ['fields with Options', (inner) => ({ next: some(inner) })],
    ['Options', some],
    ['Results', ok],
  ])('may be 100,000 levels of %s, and no more', (_name, wrap) => {
    const deep = nest(MOST, wrap);
    expect(() => toPlain(deep)).not.toThrow();
    expect(String(thrownBy(() => toPlain(wrap(deep))))).toMatch(TOO_DEEP);
  });

  it('is counted along the shortest way, also where that leads through an Option', () => {
    const nodes = Array.from({ length: MOST + 5 }, () => ({ next: none() }));
    for (const [index, node] of nodes.entries()) node.next = Option.fromNullable(nodes[index + 1]);
    const index = { of: some({ nodes }) };
    for (const value of [
      { head: nodes[0], index },
      { index, head: some(nodes[0]) },
    ]) {
      const copy = toPlain(value);
      expect(copy.head.next === copy.index.of.nodes[1]).toBe(true);
    }
  });

  /** Fails where a walk would go on until the memory is full. */
  function bounded(make) {
    let count = 0;
    const next = () => (++count > 5 * MOST ? expect(count).toBe('fewer') : make(next));
    return next();
  }

  // prettier-ignore
  it.each([
    ['a getter', (next) => ({ get next() { return next(); } })],
    ['two getters', (next) => ({ get left() { return next(); }, get right() { return next(); } })],
    ['a getter of a list', (next) => ({ get children() { return [next(), next()]; } })],
    ['two lazy Options', (next) => [lazy(() => some(next())), some(lazy(() => some(next())))]],
    ['lazy Options alone', (next) => lazy(() => some(next()))],
    ['a proxy', (next) => new Proxy({ next: 1 }, { get: (_, key) => (key === 'next' ? next() : 0) })],
  ])('ends in a TypeError where it is made without end by %s', (_name, make) => {
    expect(String(thrownBy(() => toPlain(bounded(make))))).toMatch(TOO_DEEP);
  });

  it('ends in a TypeError for an Option that holds itself', () => {
    const endless = lazy(() => some(endless));
    expect(String(thrownBy(() => toPlain(endless)))).toMatch(TOO_DEEP);
  });
});

describe('for any graph', () => {
  class Entity {}
  const numbered = (values) => Object.fromEntries(values.map((value, n) => [`f${n}`, value]));
  const fields = {
    fill: (node, values) => Object.assign(node, numbered(values)),
    read: Object.values,
  };
  const outcome = (make, key) => ({
    make,
    fill: (node, [value]) => (node[key] = value),
    read: (node) => [node[key]],
    most: 1,
  });

  /** Each kind of node: how to make an empty one, how to fill it, and how to read it back. */
  const KINDS = {
    record: { make: () => ({}), ...fields },
    entity: { make: () => new Entity(), ...fields },
    array: {
      make: () => [],
      fill: (node, values) => node.push(...values),
      read: (node) => [...node],
    },
    getters: {
      make: () => ({}),
      fill: (node, values) =>
        values.forEach((value, n) =>
          Object.defineProperty(node, `f${n}`, { get: () => value, enumerable: true }),
        ),
      read: Object.values,
    },
    set: {
      make: () => new Set(),
      fill: (node, [value]) => node.add(value),
      read: (node) => [...node],
      most: 1,
    },
    map: {
      make: () => new Map(),
      fill: (node, [key, value]) => node.set(key, value),
      read: (node) => [...node].flat(),
      most: 2,
    },
    error: outcome(() => new Error('x', { cause: 0 }), 'cause'),
    ok: outcome(() => ok(0), 'value'),
    err: outcome(() => err(0), 'error'),
  };
  const WRAPS = {
    bare: (x) => x,
    some,
    lazy: (x) => lazy(() => some(some(x))),
    none: () => none(),
  };

  // Options and Results are rare, so that most graphs have both parts that are copied and kept.
  const mostly = (common, rare) =>
    fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...common) }, fc.constantFrom(...rare));
  const link = fc.record({ to: fc.nat(11), wrap: mostly(['bare'], ['some', 'lazy', 'none']) });
  const plans = fc.array(
    fc.record({
      kind: mostly(Object.keys(KINDS).slice(0, -2), ['ok', 'err']),
      links: fc.array(link, { maxLength: 3 }),
    }),
    { minLength: 1, maxLength: 10, size: 'max' },
  );

  function build(plan) {
    const nodes = plan.map(({ kind }) => KINDS[kind].make());
    const links = plan.map(({ kind, links }) => links.slice(0, KINDS[kind].most));
    for (const [n, { kind }] of plan.entries()) {
      // A link past the last node stands for a number.
      const values = links[n].map(({ to, wrap }) => WRAPS[wrap](nodes[to] ?? to));
      KINDS[kind].fill(nodes[n], values);
    }
    const read = (node, n) => KINDS[plan[n].kind].read(node);

    /** Worked out from the plan alone, by a search from each node. */
    const reaches = (start) => {
      const seen = new Set([start]);
      for (const n of seen) {
        if (Result.isResult(nodes[n]) || links[n].some(({ wrap }) => wrap !== 'bare')) return true;
        for (const { to } of links[n]) if (to < nodes.length) seen.add(to);
      }
      return false;
    };
    return { nodes, links, read, reaches };
  }

  /** What each node that can be reached from the first has become. It fails on another shape. */
  function follow(plan) {
    const graph = build(plan);
    const { nodes, links, read } = graph;
    const images = new Map([[0, toPlain(nodes[0])]]);
    for (const [n, image] of images) {
      const held = read(image, n);
      expect(held.length).toBe(read(nodes[n], n).length);
      for (const [index, { to, wrap }] of links[n].entries()) {
        if (wrap !== 'none' && to < nodes.length && !images.has(to)) images.set(to, held[index]);
        expect(held[index]).toBe(wrap === 'none' ? null : (images.get(to) ?? to));
      }
    }
    return { ...graph, images };
  }

  const holds = (check) => fc.assert(fc.property(plans, check), { numRuns: 500 });

  it('gives a graph of the same shape and the same classes', () =>
    holds((plan) => {
      const { nodes, images } = follow(plan);
      expect(new Set(images.values()).size).toBe(images.size);
      for (const [n, image] of images) {
        expect(image.constructor).toBe(Result.isResult(nodes[n]) ? Object : nodes[n].constructor);
      }
    }));

  it('copies exactly the objects from which an Option or a Result can be reached', () => {
    let mixed = 0;
    holds((plan) => {
      const { nodes, images, reaches } = follow(plan);
      const copied = [...images].map(([n, image]) => image !== nodes[n]);
      expect(copied).toEqual([...images.keys()].map(reaches));
      mixed += new Set(copied).size - 1;
    });
    expect(mixed).toBeGreaterThan(25);
  });

  it('leaves the input unchanged', () =>
    holds((plan) => {
      const { nodes, read } = build(plan);
      const state = () => nodes.flatMap((node, n) => [...Reflect.ownKeys(node), ...read(node, n)]);
      const before = state();
      toPlain(nodes);
      expect(state().map((value, index) => value === before[index])).toEqual(
        before.map(() => true),
      );
    }));
});
