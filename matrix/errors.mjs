// Reads the compiler's errors as a user would: where each stands, how long it is, and what it names.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './compile-types.mjs';
import { MISTAKES, PRELUDE, NESTED_MISTAKES } from './mistakes.mjs';

const CASES = [...MISTAKES, ...Object.keys(NESTED_MISTAKES)];

/** The most characters that an error may have, by compiler. Before 7, it repeats itself for each overload. */
const LONGEST = { ts54: 950, ts6: 950, ts7: 450 };

function faultsOf(mistake, errors, compiler) {
  if (errors.length === 0) return ['compiles'];
  const [start, end] = [mistake.indexOf('«') + 1, mistake.indexOf('»')];
  return errors.flatMap(({ column, text }) => {
    const helper = /\b(?:Hint|Declared|Uninferred|Keep|Unless)\b/.exec(text)?.[0];
    const cause = NESTED_MISTAKES[mistake];
    return [
      (column < start || column >= end) && 'is not at the argument',
      cause && !cause.test(text.split('\n').at(-1)) && 'does not end in its cause',
      !cause && text.length > LONGEST[compiler] && `has ${text.length} characters`,
      !cause && helper && `names ${helper}`,
    ].flatMap((fault) => (fault ? `${fault}:\n${text}` : []));
  });
}

async function readErrors(project, compiler) {
  const { version, failures } = await compile(project, compiler, `errors-${compiler}`, [
    'mistakes.ts',
  ]);
  const errors = [
    ...String(failures).matchAll(/mistakes\.ts\((\d+),(\d+)\): error TS\d+: (.*(?:\n .*)*)/gm),
  ].map(([, line, column, text]) => ({ line: Number(line), column: Number(column), text }));
  const firstLine = PRELUDE.split('\n').length;
  const wrong = CASES.flatMap((mistake, index) => {
    const own = errors.filter(({ line }) => line === firstLine + index);
    const [fault] = faultsOf(mistake, own, compiler);
    return fault ? `${mistake} ${fault}` : [];
  });
  const limited = errors.filter(({ line }) => line < firstLine + MISTAKES.length);
  const longest = Math.max(...limited.map(({ text }) => text.length));
  return {
    version: `${version}; the longest has ${longest} characters`,
    passed: CASES.length - wrong.length,
    failures: wrong,
  };
}

export function errorJobs(project) {
  const lines = CASES.map((mistake) => `${mistake.replace(/[«»]/g, '')};`);
  writeFileSync(join(project, 'mistakes.ts'), PRELUDE + lines.join('\n'));
  return Object.keys(LONGEST).map((compiler) => [
    `${compiler}, errors for common mistakes`,
    () => readErrors(project, compiler),
  ]);
}
