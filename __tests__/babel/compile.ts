import { inspect } from 'node:util';
import { transformSync } from '@babel/core';
import * as mayhap from 'mayhap';
import plugin from 'mayhap/babel';

export const IMPORTS = `import { none, Option, some } from 'mayhap';\n`;

export const transform = (code, options = {}) =>
  transformSync(code, { configFile: false, babelrc: false, plugins: [plugin], ...options });

export const compile = (code, options) => transform(code, options).code;

/** Runs a module that imports only from mayhap, and gives its `result`. */
export function evaluate(code) {
  const body = code
    .replace('export {};', '')
    .replace(/import \* as (\w+) from 'mayhap'/g, 'const $1 = mayhap')
    .replace(
      /import (\{.*?\}) from 'mayhap'/g,
      (_, names) => `const ${names.replaceAll(' as ', ':')} = mayhap`,
    );
  return new Function('mayhap', `'use strict'; ${body}\nreturn result;`)(mayhap);
}

/** All that a generated program did, as text. */
export const trace = async (code) =>
  inspect(await evaluate(code), { depth: 12, maxArrayLength: null });
