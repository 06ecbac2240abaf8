// Each of these would overflow the stack, or not end, if a rule forgot what it has visited.
import { reportsOf } from './tester.js';

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n, n + 1)).join('\n');
const rulesFor = (code) => reportsOf(code).map(({ ruleId }) => ruleId);

it('follows a nested Option that each line uses twice', () => {
  const doubling = lines(160, (a, b) => `const a${b} = a${a}.or(a${a}.tap(log));`);
  expect(rulesFor(`const a0 = option.map(find); ${doubling} log(a160.isSome());`)).toEqual([
    'mayhap/no-accidental-nesting',
  ]);
});

it('follows a Result that each line uses twice', () => {
  const doubling = lines(
    100,
    (a, b) => `const r${b} = (flag ? r${a} : r${a}.tap(log)).map(Number);`,
  );
  expect(rulesFor(`const r0 = check(1); ${doubling} r100.mapErr(String);`)).toEqual([
    'mayhap/no-dropped-result',
  ]);
});

it('gives up on a Result that has gone through a thousand variables', () => {
  const chain = lines(1000, (a, b) => `const r${b} = r${a}.tap(log);`);
  expect(rulesFor(`const r0 = check(1); ${chain} r1000.tap(log); check(2);`)).toEqual([
    'mayhap/no-dropped-result',
  ]);
});

it('looks for nesting in a declared type that reaches all of the DOM', () => {
  const code = `/// <reference lib="dom" />
    import type { Option } from 'mayhap';
    declare const byId: (id: number) => Option<HTMLElement>;
    export const element: Option<HTMLElement> = option.map(byId);`;
  expect(rulesFor(code)).toEqual(['mayhap/no-accidental-nesting']);
});
