// Holds what calls infer against the reviewed record, and shows that each overload has a use.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { project } from '../package/consumer.js';
import { entriesOf, ENTRY, infer, RECORD } from './record/infer.js';

const recorded = readFileSync(RECORD, 'utf8');
const calls = entriesOf(recorded).map(({ call }) => call);
const types = infer(project, calls);

it('infers what the record says', () => {
  let index = 0;
  const inferred = recorded.replace(ENTRY, (_entry, call) => `${call}\n  ${types[index++]}`);
  if (process.env.UPDATE_RECORD) writeFileSync(RECORD, inferred);
  expect(inferred).toBe(readFileSync(RECORD, 'utf8'));
});

it('writes no type that is elided, or that spells out a helper', () => {
  expect(types.filter((type) => /elided|keep: unknown/.test(type))).toEqual([]);
});

/** Each overload in a file of the package that stands before the last of its member. */
function earlyOverloadsIn(file) {
  const path = join(project, 'node_modules/mayhap/dist/cjs', `${file}.d.ts`);
  const source = ts.createSourceFile(
    path,
    readFileSync(path, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
  );
  const signatures = source.statements
    .flatMap((node) => node.members ?? node)
    .filter(ts.isFunctionLike);
  return signatures.flatMap((node) => {
    const name = node.name?.getText();
    const member = signatures.filter(
      (other) => other.parent === node.parent && other.name?.getText() === name,
    );
    // The build repeats the last of three overloads, so that a wrong call gets one error.
    const [next, last] = [member[member.indexOf(node) + 1], member.at(-1)];
    if (!next || (next === last && node.getText() === last.getText())) return [];
    const without = source.text.slice(0, node.pos) + source.text.slice(node.end);
    return { file, name, signature: node.getText(), changes: { [path]: without } };
  });
}

const FILES = [
  'option/option',
  'option/lazy',
  'result/result',
  'async/async-option',
  'async/async-result',
];

/** For each name, what its calls infer with every overload in place. */
const intact = new Map();

it.each(FILES.flatMap(earlyOverloadsIn))(
  'has a call that needs $signature in $file',
  ({ name, changes }) => {
    const own = calls.filter((call) => new RegExp(`\\b${name}[<(]`).test(call));
    if (!intact.has(name)) intact.set(name, infer(project, own));
    expect(infer(project, own, changes)).not.toEqual(intact.get(name));
  },
);
