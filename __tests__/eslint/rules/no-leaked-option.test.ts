import { messagesOf, testRule } from '../tester.js';

const IMPORTS = `import { ok, some, type Option } from 'mayhap'; import { toPlain } from 'mayhap/interop';\n`;
const action = (value, directive = 'use server') =>
  `${IMPORTS}async function act() { '${directive}'; return ${value}; }`;
const serverFile = (code) => `'use server';\n${IMPORTS}${code}`;
const SQL = 'declare function sql(text: TemplateStringsArray, ...values: unknown[]): void;';
const WRAP = 'declare function withAuth<T>(fn: () => T): () => Promise<T>;';
const stream = (code) => `${IMPORTS}async function* act() { 'use server'; ${code} }`;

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
    serverFile('export function get(id: Option<1>): void; export function get() {}'),
    serverFile('export type Get = () => Option<1>; export let unset; let later; export { later };'),
    action('option', 'not use server'),
    `${IMPORTS}function act(): typeof option { 'use server'; throw 1; }`,
    serverFile('export default Promise;'),
    serverFile('export default arguments; export const get = function () { return 1; };'),
    serverFile(
      'export const get = function () { return 1; }, all = (function () { return arguments; })();',
    ),
    action('Object.assign(() => 1, { option })'),
    `${IMPORTS}function act() { save(); 'use server'; return option; }`,
    `${IMPORTS}export const get = (id: Option<1>) => id; export function* all() { yield option; }`,
    `${IMPORTS}${WRAP} export const get = withAuth(() => option); save(option < other, option);`,
    serverFile(
      'function helper(id: Option<1>) {} export async function get(id: string, { a }: { a: 1 }) {}',
    ),
    serverFile(
      `export * from './values.js'; export interface Get { (): Option<1> } export default 1;`,
    ),
    serverFile(
      `export { toPlain, missing }; export function get() { return function () { return option; }; }`,
    ),
    stream('yield; yield toPlain(option); yield* option; yield* ids; yield* (null as any);'),
    stream('yield* (null as unknown as Generator<1, Option<1>>);'),
    stream(
      'yield* (null as unknown as { option: () => Option<1>; [Symbol.iterator](): { next(): { value: 1 } } });',
    ),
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
    [serverFile(`${WRAP} const get = «withAuth(() => result)»; export default get;`), 'returned'],
    [
      serverFile(`${WRAP} export const all = «withAuth(async function* () { yield option; })»;`),
      'returned',
    ],
    [
      serverFile('const a = async () => «option»; export const b = a, c = async () => «other»;'),
      'returned',
    ],
    [
      serverFile('function a(): unknown; function a() { return «option»; } export { a };'),
      'returned',
    ],
    [serverFile(`import { some as get } from 'mayhap'; export { «get» };`), 'returned'],
    [action('«flag ? 1 : option»'), 'returned'],
    [action('«[1, 2].map(find)»'), 'returned'],
    ...[
      'ReadonlyMap<1, T>',
      'ReadonlySet<T>',
      'Promise<T>',
      'Generator<T>',
      'AsyncIterable<T>',
      'IterableIterator<T>',
    ].map((type) => [
      `type T = Option<1>; declare const a: ${type}; ${action('«{ a }»')}`,
      'returned',
    ]),
    [`${IMPORTS}async function act(id: 1, «name: Option<string>») { 'use server'; }`, 'parameter'],
    [
      `${IMPORTS}const act = async («{ rows }: { rows: (typeof result)[] }») => { 'use cache'; };`,
      'parameter',
    ],
    [
      serverFile('export const act = async («name = option», «...rest: Option<1>[]») => 1;'),
      'parameter',
    ],
    [
      serverFile(
        'declare function wrap<F>(fn: F): F; export const act = «wrap((a: 1, b: Option<1>) => 1)»;',
      ),
      'parameter',
    ],
    [stream('yield «{ option }»; yield «result»;'), 'yielded'],
    [stream('yield* «options»; yield* «null as unknown as AsyncGenerator<Option<1>>»;'), 'yielded'],
    [serverFile('export async function* all() { yield «option»; }'), 'yielded'],
  ],
});

describe('toPlain of an instance with a getter', () => {
  const ADMIN = 'get isAdmin() { return option; }';
  const withUser = (members, code) =>
    `${IMPORTS}class User { ${members} } const user = new User(); ${code}`;

  testRule('no-leaked-option', {
    valid: [
      `${IMPORTS}toPlain({ ${ADMIN} }); toPlain({ get: option }); toPlain(); save(toPlain); missing(toPlain);`,
      `${IMPORTS}declare const user: { get isAdmin(): Option<1> }; toPlain(user); [user].map(toPlain);`,
      `${IMPORTS}declare const user: Record<'a', 1>; toPlain(user); (() => {})(toPlain);`,
      withUser(`${ADMIN} name = option;`, 'toPlain(user); [user].map(toPlain);'),
      withUser(`${ADMIN} private rows = new Map([[1, { result }]]);`, 'toPlain(user);'),
      withUser(`${ADMIN} @inject(get) name = option;`, 'toPlain(user);'),
      `${IMPORTS}class Box { ${ADMIN} declare fields: Record<'a', Option<1>> } toPlain(new Box());`,
      withUser(`${ADMIN} toJSON() { return 1; }`, 'toPlain(user);'),
      withUser(
        'get id() { return 1; } get #own() { return option; } find() { return option; }',
        'toPlain(user);',
      ),
      withUser('get later() { return Promise.resolve(option); }', 'toPlain(user);'),
      withUser(
        ADMIN,
        'toPlain({ isAdmin: user.isAdmin, later: Promise.resolve(user) }); save(user);',
      ),
      withUser(ADMIN, 'class Box { #user = user; } toPlain(new Box()); [user].map(String);'),
      withUser(ADMIN, '{ const toPlain = <T>(value: T) => value; toPlain(user); }'),
      withUser(ADMIN, '{ function toPlain<T>(value: T) { return value; } toPlain(user); }'),
    ],
    invalid: [
      withUser(ADMIN, 'toPlain(«user»);'),
      withUser(ADMIN, 'toPlain(«{ name: option, rows: [new Set([user])] }»);'),
      withUser(ADMIN, 'toPlain(«some(user)»); toPlain(«ok(user)»); toPlain(«flag ? user : null»);'),
      withUser(ADMIN, '[user].map(«toPlain»); Promise.resolve(user).then(«toPlain»);'),
      withUser(ADMIN, 'const unwrap = toPlain; unwrap(«user as Readonly<User>»);'),
      withUser(ADMIN, 'class Admin extends User { id = 1; } toPlain(«new Admin()»);'),
      withUser(
        ADMIN,
        'class Team { name = option; get lead() { return user; } } toPlain(«new Team()»);',
      ),
      withUser('#name = option; public get name() { return this.#name; }', 'toPlain(«user»);'),
      withUser('set rows(rows) {} get  rows() { return [{ result }]; }', 'toPlain(«user»);'),
      withUser(`${ADMIN} pair = [1, 2] as const;`, 'toPlain(«[[user]] as const»);'),
      withUser('accessor name = option;', 'toPlain(«user»);'),
      withUser(`${ADMIN} later = Promise.resolve(option);`, 'toPlain(«user»);'),
    ].map((code) => [code, 'getter']),
  });
});

it.each([
  ['save(`${option}`);', /^As text, this Option reads Some/],
  [action('result', 'use cache'), /^What a 'use cache' function returns .* the Result in this/],
  [stream('yield option;'), /^What a 'use server' function yields .* the Option in this/],
  [
    serverFile('export function get(id: Option<1>) {}'),
    /^The arguments of a 'use server' .* the Option in/,
  ],
  [
    `${IMPORTS}toPlain(new (class { get saved() { return result; } })());`,
    /^toPlain does not see the Result behind the getter saved,/,
  ],
])('names the cause in %s', (code, message) => {
  expect(messagesOf(code)).toEqual([expect.stringMatching(message)]);
});

describe('with a tag', () =>
  testRule('no-leaked-option', {
    valid: [
      'declare const it: { each(text: unknown, ...cells: unknown[]): void }; it.each`${option}`;',
      'declare const html: (text: unknown, ...parts: (string | Option<number>)[]) => void; html`${option}`;',
    ],
    invalid: [
      [
        'declare const db: { sql(text: unknown, ...values: unknown[]): void }; db.sql`${«option»}`;',
        'text',
      ],
    ],
  }));
