import { transformSync } from '@babel/core';
import mayhap from 'mayhap/babel';

/** Runs Babel with our plugin alone, or with the `plugins` given. */
export const compile = (code, plugins = [mayhap]) =>
  transformSync(code, { plugins, configFile: false, babelrc: false, compact: false }).code;
