import { inspect } from 'node:util';
import { err, none, ok, Option, Result, some, UnwrapError } from 'mayhap';

const isZero = (n) => n === 0;
const isOne = (n) => n === 1;
const isUnwrapError = (error) => error instanceof UnwrapError;

/** A call of each member, with its answer on `some(0)` and on `none()`. */
export const CALLS = [
  ['kind', (o) => o.kind, 'some', 'none'],
  ['value', (o) => o.value, 0, undefined],
  ['isSome', (o) => o.isSome(), true, false],
  ['isNone', (o) => o.isNone(), false, true],
  ['isSomeAnd', (o) => [o.isSomeAnd(isZero), o.isSomeAnd(isOne)], [true, false], [false, false]],
  ['isNoneOr', (o) => [o.isNoneOr(isZero), o.isNoneOr(isOne)], [true, false], [true, true]],
  ['contains', (o) => [o.contains(0), o.contains(1)], [true, false], [false, false]],
  ['equals', (o) => [o.equals(some(0)), none().equals(o)], [true, false], [false, true]],
  ['map', (o) => o.map((n) => n + 1), some(1), none()],
  ['andThen', (o) => [o.andThen(some), o.andThen(none)], [some(0), none()], [none(), none()]],
  ['filter', (o) => [o.filter(isZero).value, o.filter(isOne)], [0, none()], [undefined, none()]],
  ['reject', (o) => [o.reject(isOne).value, o.reject(isZero)], [0, none()], [undefined, none()]],
  ['prop', (o) => o.prop('toFixed'), some((0).toFixed), none()],
  ['at', (o) => o.map((n) => [n]).at(0), some(0), none()],
  ['flatten', (o) => o.map(some).flatten(), some(0), none()],
  ['assign', (o) => o.map((a) => ({ a })).assign('b', o), some({ a: 0, b: 0 }), none()],
  ['pipe', (o) => o.pipe(String), 'Some(0)', 'None'],
  ['tap', (o) => o.tap(isOne) === o, true, true],
  ['tapNone', (o) => o.tapNone(isOne) === o, true, true],
  ['and', (o) => o.and(some(1)), some(1), none()],
  ['or', (o) => o.or(some(1)).value, 0, 1],
  ['xor', (o) => o.xor(some(1)), none(), some(1)],
  ['orElse', (o) => o.orElse(() => some(1)).value, 0, 1],
  ['zip', (o) => o.zip(some(1), some(2)), some([0, 1, 2]), none()],
  ['zipWith', (o) => o.zipWith(some(1), (a, b) => a - b), some(-1), none()],
  ['unzip', (o) => o.zip(some(1)).unzip(), [some(0), some(1)], [none(), none()]],
  ['match', (o) => o.match({ some: (n) => [n], none: () => 'x' }), [0], 'x'],
  ['unwrap', (o) => Result.try(() => o.unwrap(), isUnwrapError), ok(0), err(true)],
  ['expect', (o) => Result.try(() => o.expect('why'), isUnwrapError), ok(0), err(true)],
  ['unwrapOr', (o) => o.unwrapOr(1), 0, 1],
  ['unwrapOrElse', (o) => o.unwrapOrElse(() => 1), 0, 1],
  ['mapOr', (o) => o.mapOr('x', String), '0', 'x'],
  ['mapOrElse', (o) => o.mapOrElse(() => 'x', String), '0', 'x'],
  ['toNullable', (o) => o.toNullable(), 0, null],
  ['toUndefined', (o) => o.toUndefined(), 0, undefined],
  ['toArray', (o) => o.toArray(), [0], []],
  ['okOr', (o) => o.okOr('x'), ok(0), err('x')],
  ['okOrElse', (o) => o.okOrElse(() => 'x'), ok(0), err('x')],
  ['transpose', (o) => o.map(ok).transpose(), ok(some(0)), ok(none())],
  ['mapAsync', (o) => o.mapAsync(async (n) => n + 1), some(1), none()],
  ['andThenAsync', (o) => o.andThenAsync(async (n) => some(n + 1)), some(1), none()],
  ['orElseAsync', (o) => o.orElseAsync(async () => some(1)).then((r) => r.value), 0, 1],
  [
    'bind',
    (o) =>
      Option.gen(function* () {
        return [yield* o.bind()];
      }),
    some([0]),
    none(),
  ],
  ['iteration', (o) => [...o], [0], []],
  ['toJSON', (o) => JSON.stringify(o), '0', 'null'],
  ['toString', (o) => o.toString(), 'Some(0)', 'None'],
  ['console.log', (o) => inspect(o), 'Some(0)', 'None'],
];
