import { Option, some } from 'mayhap';
import { typeOf } from './exact.js';

declare const o: Option<number>;
declare const s: Option<string>;

// A chain of 100 steps
// prettier-ignore
const chained = o
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o)
  .map(String).andThen((x) => some(x.length)).filter((n) => n > 0).or(o);
typeOf(chained).is<Option<number>>();

// `all` over 50 mixed Options
type Ten = [number, string, number, string, number, string, number, string, number, string];
// prettier-ignore
const all = Option.all([
  o, s, o, s, o, s, o, s, o, s,
  o, s, o, s, o, s, o, s, o, s,
  o, s, o, s, o, s, o, s, o, s,
  o, s, o, s, o, s, o, s, o, s,
  o, s, o, s, o, s, o, s, o, s,
]);
typeOf(all).is<Option<[...Ten, ...Ten, ...Ten, ...Ten, ...Ten]>>();
