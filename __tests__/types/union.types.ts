import { Any, taggedUnion, type UnionOf } from 'mayhap/union';
import { typeOf } from './exact.js';

interface User {
  name: string;
}
class Point {
  x = 0;
}
class Empty {}
class Guarded {
  private constructor(readonly id: number) {}
}
class Rows extends Array<string> {}

const Load = taggedUnion(
  { idle: [], busy: [Number, Number], done: [Any<User>], failed: [Error] },
  'Load',
);
type Load = UnionOf<typeof Load>;
declare const load: Load;
declare const anything: unknown;

typeOf(Load.busy).is<(done: number, total: number) => Load>();
typeOf(Load.idle()).is<Load>();
typeOf(load.kind).is<'idle' | 'busy' | 'done' | 'failed'>();
if (load.kind === 'busy') typeOf(load.values).is<readonly [number, number]>();
if (load.kind === 'done') typeOf(load.values[0]).is<User>();
if (anything instanceof Load) typeOf(anything).is<Load>();

const Slots = taggedUnion({
  primitives: [String, Number, Boolean, BigInt, Symbol],
  builtIns: [Array, Object, Function, Date],
  classes: [Point, Empty, Guarded, Rows],
  others: [Load, Any, Any<string | null>],
  name: [String],
});
declare const slots: UnionOf<typeof Slots>;
if (slots.kind === 'primitives')
  typeOf(slots.values).is<readonly [string, number, boolean, bigint, symbol]>();
if (slots.kind === 'builtIns')
  typeOf(slots.values).is<readonly [unknown[], object, FunctionConstructor['prototype'], Date]>();
if (slots.kind === 'classes') typeOf(slots.values).is<readonly [Point, Empty, Guarded, Rows]>();
if (slots.kind === 'others') typeOf(slots.values).is<readonly [Load, unknown, string | null]>();
Slots.name('Ada');

typeOf(load.match({ busy: (n, of) => n / of, _: () => 0 })).is<number>();
typeOf(
  load.match({
    idle: () => null,
    busy: (n) => n,
    done: (user) => user.name,
    failed: (error) => error,
  }),
).is<null | number | string | Error>();
export const literal: 'on' | 'off' = load.match({ idle: () => 'off', _: () => 'on' });

// @ts-expect-error a missing variant
load.match({ idle: () => 0 });
// @ts-expect-error an unknown variant
load.match({ bussy: () => 0, _: () => 1 });
// @ts-expect-error a wrong parameter
load.match({ busy: (n: string) => n, _: () => '' });
// @ts-expect-error a wrong value
Load.busy(1, '4');
// @ts-expect-error a wrong count
Load.busy(1);
// @ts-expect-error not a slot
taggedUnion({ a: ['string'] });
// @ts-expect-error not made with new
new Load();
