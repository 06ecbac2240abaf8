import { RuleTester } from '@typescript-eslint/rule-tester';
import plugin from 'mayhap/eslint';
import { halfEdited } from './half-edited.js';
import { compileAll, compileLater, complete, HOME } from './program.js';

/** How many half-edited texts are linted for each case. */
const EDITS = Number(process.env.EDITS ?? 2);

/** What the `strict` config says of `code`, as a user reads it. */
export const reportsOf = (code) => compileAll([code])[0].reports();

export const messagesOf = (code) => reportsOf(code).map(({ message }) => message);

const unmarked = (code) => code.replace(/[«»]/g, '');

function testSuggestions(name, invalid) {
  const pairs = invalid.flatMap(([marked, , ...outputs]) =>
    outputs.filter(Boolean).map((output) => [output, unmarked(marked)]),
  );
  const compiled = compileLater(pairs.flat());
  for (const [output, code] of pairs) {
    it(`${name} suggests code that compiles: ${output}`, () => {
      const before = compiled(code).errors();
      expect(
        compiled(output)
          .errors()
          .filter((error) => !before.includes(error)),
      ).toEqual([]);
    });
  }
}

function testHalfEdited(name, codes) {
  it(`no rule throws on the cases of ${name} with a token or a line left out or doubled`, () => {
    const texts = halfEdited(codes, Math.max(40, codes.length * EDITS));
    const crashes = [];
    const parsed = compileAll(texts).filter(({ reports }, index) => {
      try {
        return !reports().some(({ fatal }) => fatal);
      } catch (error) {
        crashes.push([texts[index], error.stack]);
      }
    });
    expect(crashes).toEqual([]);
    // No rule runs on a text that the parser refuses.
    expect(parsed.length).toBeGreaterThan(texts.length / 10);
  });
}

/**
 * In a case of `invalid`, «…» marks each reported node. It is the code, the id of the message, and
 * the code after each report's suggestion, where there is one.
 */
export function testRule(name, { valid, invalid = [] }, project = 'tsconfig.json') {
  testSuggestions(name, invalid);
  testHalfEdited(name, [...valid, ...invalid.map(([marked]) => unmarked(marked))]);
  const parserOptions = {
    project,
    tsconfigRootDir: HOME,
    disallowAutomaticSingleRunInference: true,
  };
  new RuleTester({
    languageOptions: { parserOptions },
    defaultFilenames: { ts: 'case.ts', tsx: 'case.tsx' },
  }).run(name, plugin.rules[name], {
    valid: valid.map((code) => ({ name: code, code: complete(code) })),
    invalid: invalid.map(([marked, messageId, ...outputs]) => {
      const text = complete(marked);
      const errors = [...text.matchAll(/«(.*?)»/g)].map(({ 1: node, index }, count) => {
        const column = unmarked(text.slice(0, index).split('\n').at(-1)).length + 1;
        const output = outputs[count];
        const suggestions = output ? [{ messageId: 'rewrite', output: complete(output) }] : [];
        return { messageId, column, endColumn: column + node.length, suggestions };
      });
      return { name: marked, code: unmarked(text), errors };
    }),
  });
}

/** A block of `owner` with this `body`. */
export const block = (owner, body) =>
  `${owner}.gen(${owner.startsWith('Async') ? 'async ' : ''}function* () { ${body} });`;
