import { basename } from 'node:path';
import { bundle, CHAINS, IS_PRESENT, RESULT_CHAINS } from '../../bench/size.mjs';
import { compile } from '../babel/compile.js';
import { project } from './consumer.js';

const modulesOf = (application) =>
  bundle(application, project)
    .files.filter((file) => file.includes('node_modules/mayhap/'))
    .map((file) => basename(file, '.js'));

it.each([
  ['one chain', CHAINS.mayhap, 3450],
  ['a Result alone', RESULT_CHAINS['mayhap, a Result alone'], 1650],
  ['isPresent alone', IS_PRESENT, 150],
])('holds the gzipped size of %s', (_name, application, limit) => {
  expect(bundle(application, project).bytes).toBeLessThanOrEqual(limit);
});

it.each([
  ['mayhap/nullable', 'hasPresentKey', 170],
  ['mayhap/number', 'findFloat', 6000],
  ['mayhap/union', 'taggedUnion', 1800],
  ['mayhap/interop', 'resultFromReply', 1850],
  ['mayhap/interop', 'toPlain', 3500],
  ['mayhap/matchers', 'testers', 410],
])('holds the gzipped size of %s with %s alone', (entry, name, limit) => {
  expect(bundle(`export { ${name} } from '${entry}'`, project).bytes).toBeLessThanOrEqual(limit);
});

it('bundles none of the library with a compiled chain', () => {
  const application = compile(CHAINS.mayhap);
  expect(modulesOf(application)).toStrictEqual([]);
  expect(bundle(application, project).bytes).toBeLessThan(250);
});

it('bundles AsyncOption and lazy only where they are used', () => {
  const extras = (application) => modulesOf(application).filter((name) => /async|lazy/.test(name));
  expect(extras(CHAINS.mayhap)).toStrictEqual([]);
  expect(extras(`export { lazy } from 'mayhap'`)).toStrictEqual(['lazy']);
  expect(extras(`export { AsyncOption } from 'mayhap'`)).toStrictEqual(['async-option']);
  expect(extras(`export { AsyncResult } from 'mayhap'`)).toStrictEqual(['async-result']);
  expect(bundle(CHAINS.mayhap, project).code).not.toMatch(
    /Promise\.|asyncIterator|partition|accumulate|Result\.traverse/,
  );
});

it.each([
  ['mayhap/nullable', 'coalesce', /class|Symbol/],
  ['mayhap/number', 'findFloat', /fromNullable|isSafeInteger/],
  ['mayhap/union', 'taggedUnion', /fromNullable|mapErr/],
  ['mayhap/interop', 'validate', /Promise\./],
  ['mayhap/interop', 'resultFromReply', /fromNullable|~standard/],
])('shakes %s down to %s', (entry, name, others) => {
  const { code } = bundle(`export { ${name} } from '${entry}'`, project);
  expect(code).toContain(name);
  expect(code).not.toMatch(others);
});
