import { testRule } from './tester.js';

const IMPORTS = `import { ok, some, type Option } from 'mayhap'; import { toPlain } from 'mayhap/interop';\n`;
const action = (value, directive = 'use server') =>
  `${IMPORTS}async function act() { '${directive}'; return ${value}; }`;
const serverFile = (code) => `'use server';\n${IMPORTS}${code}`;
const SQL = 'declare function sql(text: TemplateStringsArray, ...values: unknown[]): void;';
const WRAP = 'declare function withAuth<T>(fn: () => T): () => Promise<T>;';

testRule('no-leaked-option', {
  valid: [
    '`${String(option)} ${option.unwrapOr(0)} ${result}`;',
    `'got ' + result; 'got ' + String(option); 1 - 2; let text; text = option;`,
    `${SQL} sql\`where id = \${option.toNullable()}\`;`,
    action('toPlain({ rows: [option], result, byId: new Map([[1, option]]) })'),
    action('{ at: new Date(), find, own: { option, toJSON: () => 1 } }'),
    action('option', 'use strict'),
    action('option', 'use servers'),
    action('options.map((each) => { return each; }).length'),
    action(''),
    `${action('null as unknown as Deep<1>')} type Deep<T> = { a: Deep<[T]>; b: Deep<T[]> };`,
    'export const get = () => option; return option;',
    serverFile('const helper = () => option; export const get = async () => helper().value;'),
    serverFile(`${WRAP} export const get = withAuth(() => toPlain(option));`),
    serverFile('export type Get = () => Option<1>; export let unset; let later; export { later };'),
  ],
  invalid: [
    ['`Hi, ${«option»} and ${«maybe»}`;', 'text'],
    [`${SQL} sql\`where id = \${«option»}\`;`, 'text'],
    [`'Hi, ' + «option»; «other» + '!';`, 'text'],
    [`let text = ''; text += «option»;`, 'text'],
    [action('«option»'), 'returned'],
    [action('«later»', 'use cache'), 'returned'],
    [action('«result»', 'use cache: private'), 'returned'],
    [action('«{ page: { rows: [{ name: maybe }] } }»'), 'returned'],
    [action('«[1, ok(1)] as const»'), 'returned'],
    [action('«new Map([[1, new Set([option])]])»'), 'returned'],
    [action('«{} as Record<string, Option<1>>»'), 'returned'],
    [serverFile('export async function get() { return «option»; }'), 'returned'],
    [serverFile('export const get = async () => «option»;'), 'returned'],
    [serverFile('export default async function () { return «result»; }'), 'returned'],
    [
      serverFile(
        'async function a() { return «option»; } const b = async () => «other»; export { a, b };',
      ),
      'returned',
    ],
    [serverFile(`${WRAP} export const get = «withAuth(() => option)»;`), 'returned'],
  ],
});
