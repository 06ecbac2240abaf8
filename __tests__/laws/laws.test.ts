import fc from 'fast-check';
import { err, none, ok, Option, some } from 'mayhap';

const present = fc.oneof(fc.integer(), fc.string(), fc.constantFrom(0, '', false, NaN));
const nullable = fc.oneof(present, fc.constantFrom(null, undefined));
const option = nullable.map(Option.fromNullable);
const result = fc.oneof(nullable.map(ok), nullable.map(err));

/** Checks that the two sides which `sides` returns are equal, for random inputs. */
const holds = (inputs, sides) =>
  fc.assert(
    fc.property(...inputs, (...args) => {
      const [left, right] = sides(...args);
      expect(left).toStrictEqual(right);
    }),
  );

describe.each([
  ['Option', some, present, option],
  ['Result', ok, nullable, result],
])('%s is a monad', (_name, unit, value, monad) => {
  const step = fc.func(monad);

  it('left identity', () => holds([value, step], (x, f) => [unit(x).andThen(f), f(x)]));
  it('right identity', () => holds([monad], (m) => [m.andThen(unit), m]));
  it('associativity', () =>
    holds([monad, step, step], (m, f, g) => [
      m.andThen(f).andThen(g),
      m.andThen((x) => f(x).andThen(g)),
    ]));
});

describe('map', () => {
  it('keeps identity', () => holds([option], (o) => [o.map((x) => x), o]));

  it('composes while the first function returns values', () =>
    holds([option, fc.func(present), fc.func(nullable)], (o, f, g) => [
      o.map(f).map(g),
      o.map((x) => g(f(x))),
    ]));

  it('does not compose across an absent result', () => {
    expect(
      some(1)
        .map(() => null)
        .map(String),
    ).toStrictEqual(none());
  });
});

describe('plain syntax', () => {
  const level = (inner) => fc.oneof(fc.record({ next: inner }), nullable);

  it('map and prop agree with ?.', () =>
    holds([level(level(level(nullable)))], (x) => [
      Option.fromNullable(x)
        .map((a) => a.next)
        .prop('next')
        .prop('next')
        .toNullable(),
      x?.next?.next?.next ?? null,
    ]));

  it('or and unwrapOr agree with ??', () =>
    holds([nullable, nullable, nullable], (a, b, c) => [
      Option.fromNullable(a).or(Option.fromNullable(b)).unwrapOr(c),
      a ?? b ?? c,
    ]));

  it('fromArray agrees with ?.[0]', () =>
    holds([fc.option(fc.array(nullable))], (items) => [
      Option.fromArray(items).toNullable(),
      items?.[0] ?? null,
    ]));
});

it('survives the trip through Result', () =>
  holds([option], (o) => [Option.fromResult(o.okOr('missing')), o]));
