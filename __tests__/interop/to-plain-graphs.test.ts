// What toPlain does with cycles and with great depth.
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { err, lazy, none, ok, Result, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';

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

it('keeps a cycle of instances that reaches no Option, and copies any other', () => {
  class Author {}
  const authorOf = (author, nick) => Object.assign(author, { nick, posts: [{ author }] });
  const kept = authorOf(new Author(), 'ada');
  expect(toPlain(kept)).toBe(kept);
  for (const author of [authorOf(new Author(), some('ada')), authorOf({}, 'ada')]) {
    const copy = toPlain(author);
    expect([copy === author, copy.posts[0].author === copy, copy.nick]).toEqual([
      false,
      true,
      'ada',
    ]);
  }
});

it.each([
  ['arrays', (inner) => [inner], (copy) => copy[0]],
  ['fields with Options', (inner) => ({ next: some(inner) }), (copy) => copy.next],
  ['Options', some, (copy) => copy],
  ['Results', ok, (copy) => copy.value],
])('takes more levels of %s than the stack does', (_name, wrap, open) => {
  const levels = 20_000;
  expect(Array.from({ length: levels }).reduce(open, toPlain(nest(levels, wrap)))).toBe(1);
});

it('takes rows whose lazy Options each need that of the row before', () => {
  const rows = Array.from({ length: 20_000 }, (_, index) => ({
    total: lazy(() => some(1 + (rows[index - 1]?.total.unwrap() ?? 0))),
  }));
  expect(toPlain(rows).at(-1)).toEqual({ total: 20_000 });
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

  /** What the first node has become, and each that a copy holds. It fails on another shape. */
  function follow(plan) {
    const graph = build(plan);
    const { nodes, links, read } = graph;
    const images = new Map([[0, toPlain(nodes[0])]]);
    for (const [n, image] of images) {
      if (image === nodes[n]) continue;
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

  it('copies arrays, plain objects and what leads to an Option or a Result, and keeps the rest', () => {
    let mixed = 0;
    holds((plan) => {
      const { nodes, images, reaches } = follow(plan);
      const copied = [...images].map(([n, image]) => image !== nodes[n]);
      const isPlain = (n) => ['record', 'array', 'getters'].includes(plan[n].kind);
      expect(copied).toEqual([...images.keys()].map((n) => isPlain(n) || reaches(n)));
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
