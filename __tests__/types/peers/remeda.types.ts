import * as N from 'mayhap/nullable';
import { pipe } from 'remeda';
import { typeOf } from '../exact.js';

declare const orNull: number | null;
declare const maybe: string | null | undefined;
declare const pair: [string | null, number | undefined];
declare const format: ((n: number) => string) | undefined;
declare const double: (n: number) => number;

typeOf(
  pipe(
    orNull,
    N.map((n) => n.toFixed()),
  ),
).is<string | null>();
typeOf(
  pipe(
    orNull,
    N.map(double),
    N.map((n) => [n]),
  ),
).is<number[] | null>();
typeOf(
  pipe(
    maybe,
    N.map((text) => text.length),
    N.withDefault(0),
  ),
).is<number>();
typeOf(
  pipe(
    maybe,
    N.withDefaultLazy(() => orNull),
  ),
).is<string | number | null>();
typeOf(pipe(maybe, N.match({ some: (text) => text.length, none: () => null }))).is<number | null>();
typeOf(
  pipe(
    pair,
    N.all((both) => both),
  ),
).is<[string, number] | undefined>();
typeOf(pipe(format, N.apply(orNull))).is<string | undefined>();
// @ts-expect-error the wrong argument type
pipe(maybe, N.map(double));
