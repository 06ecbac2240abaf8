// The build joins modules into few files. These tests hold what must stay true of those files.
import { node } from './consumer.js';

/** For each format: the extension of a script, and how that loads an entry. */
const FORMATS = {
  import: ['mjs', (entry) => `(await import('${entry}'))`],
  require: ['cjs', (entry) => `require('${entry}')`],
};

describe.each(Object.keys(FORMATS))('by %s', (format) => {
  const [extension, load] = FORMATS[format];

  it('gives all entries one copy of each class', () => {
    const printed = node(
      `shared.${extension}`,
      `const { findFloat } = ${load('mayhap/number')};
       const { optionFrom, resultFrom, validateAsync } = ${load('mayhap/interop')};
       const { AsyncResult, Err, none, Ok, Result, Some, UnwrapError } = ${load('mayhap')};
       const schema = { '~standard': { validate: (value) => ({ value }) } };
       console.log(
         findFloat('1') instanceof Ok,
         resultFrom({ kind: 'err', error: 1 }) instanceof Err,
         optionFrom({ _tag: 'Some', value: 1 }) instanceof Some,
         optionFrom({ _tag: 'None' }) === none(),
         validateAsync(schema, 1) instanceof AsyncResult,
         Result.try(() => findFloat('').unwrap()).error instanceof UnwrapError,
       );`,
    );
    expect(printed).toBe('true true true true true true');
  });

  // Where two modules in one file have the same name for two things, the build renames one.
  it('keeps the name of each exported function and class', () => {
    const entries = ['', '/nullable', '/number', '/union', '/interop'];
    const printed = node(
      `names.${extension}`,
      `const all = [${entries.map((entry) => load(`mayhap${entry}`))}].flatMap(Object.entries);
       const renamed = all.filter(([name, value]) => typeof value === 'function' && value.name !== name);
       console.log(...renamed.map(([name, value]) => name + ':' + value.name).sort());`,
    );
    expect(printed).toBe('Option:OptionBase Result:ResultBase');
  });
});
