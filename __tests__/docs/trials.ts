// Takes recipes of the manual further than their pages do: with a step failing, with the database down,
// and with a secret in the input.
import { blocksOf } from './extract.js';
import { SECRETS } from './secrets.js';

const secrets = JSON.stringify(SECRETS);

/** The recipe on `page` that has `mark`, cut off there, with `code` in the place of its own end. */
function trial(page, mark, code, adapt = (recipe) => recipe) {
  const recipe = blocksOf(`docs/${page}.md`).find((each) => each.code.includes(mark));
  return {
    place: `${recipe.place}, tried further,`,
    code: adapt(recipe.code.split(mark)[0]) + code,
  };
}

/** Gives a recipe a `console` of its own, whose lines end up in `lines`. */
const recordingConsole = (recipe) => `
  import { format } from 'node:util';
  const lines: string[] = [];
  const console = { error: (...values: unknown[]) => void lines.push(format(...values)) };
  ${recipe}`;

const recordingPino = (from, to) => (recipe) => `
  const lines: string[] = [];
  const stream = { write: (line: string) => void lines.push(line) };
  ${recipe.replace(from, to)}`;

const handler = () =>
  trial(
    'boundaries',
    'const post =',
    `const url = await app.listen({ host: '127.0.0.1', port: 0 });
    const post = async (body: string) => {
      const headers = { 'content-type': 'application/json' };
      const response = await fetch(url + '/greeting', { method: 'POST', headers, body });
      return response.status + ' ' + (await response.text());
    };
    const send = (token: unknown) => post(JSON.stringify({ token, password: 'hunter2' }));
    await db.exec("insert into guests values ('hunter2', 'Robert', 'Bob'), ('eve', 'Eve', '')");
    await send('abc'); // => '200 {"name":"Ada"}'
    await send('hunter2'); // => '200 {"name":"Bob"}'
    await send('eve'); // => '200 {"name":""}'
    await send('hunter22'); // => '404 {"error":"missing"}'
    await send(['hunter2']); // => '400 {"error":"invalid"}'
    await send(undefined); // => '400 {"error":"invalid"}'
    (await post('{"token":hunter2}')).match(/^400|hunter2/g); // => [ '400' ]
    await db.exec('alter table guests rename to people');
    await send('hunter2'); // => '500 {"error":"failed"}'
    for (const secret of ${secrets}) await send(secret);
    await db.exec('alter table people rename to guests');
    await send('abc'); // => '200 {"name":"Ada"}'
    await db.close();
    await send('hunter2'); // => '500 {"error":"failed"}'
    await app.close();
    const codes = lines.filter((line) => line.includes('lookup failed')).map((line) => JSON.parse(line).code);
    [codes.length, ...new Set(codes)]; // => [ ${SECRETS.length + 2}, '42P01', undefined ]
    lines.filter((line) => line.includes('hunter2')); // => []`,
    recordingPino('logger: true', 'logger: { stream }'),
  );

const patch = () =>
  trial(
    'boundaries',
    'await update(1',
    `await update(1, { city: 'Oslo', login: undefined }); // => Ok({ id: 1, login: 'ada', city: 'Oslo' })
    await update(1, { login: 'eve' }); // => Ok({ id: 1, login: 'eve', city: 'Oslo' })
    await update(1, { city: '', id: 9, password: 'hunter2' }); // => Ok({ id: 1, login: 'eve', city: '' })
    const bodies = [{ city: undefined }, { password: 'hunter2' }, { city: { name: 'hunter2' } }, null];
    String(await Promise.all(bodies.map((body) => update(1, body).unwrapErr()))); // => 'invalid,invalid,invalid,invalid'
    const typed: AsyncResult<object, 'invalid' | 'missing' | 'conflict' | 'failed'> = update(1, { login: 'bob', city: 'hunter2' });
    await typed; // => Err('conflict')
    await db.execute('alter table users add check (length(city) < 5)');
    await update(1, { login: 'ada', city: 'hunter2' }); // => Err('failed')
    for (const city of ${secrets}) await update(1, { city });
    (await db.select().from(users).orderBy(users.id)).map(Object.values); // => [ [ 1, 'eve', '' ], [ 2, 'bob', 'Bern' ] ]
    await db.$client.close();
    await update(1, { city: 'hunter2' }); // => Err('failed')
    [lines.length, ...new Set(lines)]; // => [ ${SECRETS.length + 2}, 'The update failed 23514', 'The update failed undefined' ]`,
    recordingConsole,
  );

/** What the trials of the transaction share. Each has a `query` for its own driver. */
const TRANSACTIONS = `
  const run = (tx: Transaction, text: string) => AsyncResult.try(() => query(tx, text));
  const debit = (tx: Transaction) => run(tx, 'update account set balance = balance - 10');
  const balance = () => transaction((tx) => run(tx, 'select * from account')).map(({ rows }) => rows[0]?.balance).unwrap();
  const causeOf = (chain: AsyncResult<unknown, unknown>) => chain.unwrapErr().then((error) => Object(error).cause);
  const codeOf = (chain: AsyncResult<unknown, unknown>) => causeOf(chain).then((cause) => cause.code ?? cause.cause.code);

  const typed: AsyncResult<number, 'frozen' | { cause: unknown }> = transaction((tx) => debit(tx).mapErr(() => 'frozen').map(() => 1));
  await typed; // => Ok(1)
  const eitherError = transaction(async () => (Date.now() < 0 ? err({ late: true }) : Date.now() > 0 ? err({ by: 1 }) : ok(1)));
  await (eitherError satisfies AsyncResult<number, { late: boolean } | { by: number } | { cause: unknown }>); // => Err({ by: 1 })
  // @ts-expect-error by
  void (eitherError satisfies AsyncResult<number, { late: boolean } | { cause: unknown }>);
  // @ts-expect-error number
  void (eitherError satisfies AsyncResult<string, unknown>);
  await transaction((tx) => debit(tx).andThen(() => err('frozen'))); // => Err('frozen')
  await transaction((tx) => debit(tx).andThen(() => err(undefined))); // => Err(undefined)
  await codeOf(transaction((tx) => debit(tx).map(() => query(tx, 'no SQL')))); // => '42601'
  const bug = new TypeError('a bug');
  (await causeOf(transaction((tx) => debit(tx).map(() => Promise.reject(bug))))) === bug; // => true
  await transaction((tx) => debit(tx).map(() => Promise.reject(undefined))); // => Err({ cause: undefined })
  // This constraint is checked only at the commit.
  await transaction((tx) => run(tx, 'create table keys (key int unique deferrable initially deferred)')).unwrap();
  await codeOf(transaction((tx) => debit(tx).andThen(() => run(tx, 'insert into keys values (1), (1)')))); // => '23505'
  await codeOf(transaction((tx) => debit(tx).andThen(() => run(tx, 'no SQL')).map(() => 1).orElse(() => ok(0)))); // => '25P02'
  await balance(); // => 90
  await transaction((tx) => debit(tx).map(() => err('frozen'))); // => Ok(Err('frozen'))
  await balance(); // => 80
  await close();
  (await causeOf(transaction(debit))) instanceof Error; // => true`;

const transactionOfPGlite = () =>
  trial(
    'boundaries',
    'const withdraw =',
    `const query = (tx: Transaction, text: string) => tx.query<{ balance: number }>(text);
    const close = () => db.close();
    ${TRANSACTIONS}`,
  );

const transactionOfDrizzle = () => ({
  ...trial(
    'boundaries',
    'const withdraw =',
    `import { drizzle } from 'drizzle-orm/pglite';
    type Transaction = Parameters<Parameters<typeof db.transaction>[0]>[0];
    const query = async (tx: Transaction, text: string) => tx.execute<{ balance: number }>(text);
    const close = () => db.$client.close();
    ${TRANSACTIONS}`,
    (recipe) =>
      recipe
        .replace(/^import \{ PGlite.*/, '')
        .replace('new PGlite()', 'drizzle()')
        .replace('db.exec(', 'db.execute('),
  ),
  place: 'the transaction helper under Drizzle',
});

/** `npm test` and the matrix both run this one, each with its own p-retry. The matrix adds Bun and Deno. */
export const retryTrial = () =>
  trial(
    'async',
    "await getText('data:",
    `import { once } from 'node:events';
    import { createServer } from 'node:http';
    let requests = 0;
    // A path lists what the server does at each request, and its last entry repeats.
    const server = createServer((request, response) => {
      const plan = String(request.url).slice(1).split(',');
      const answer = plan[requests++] ?? plan.at(-1);
      // Bun and Deno repeat a request by themselves if a reused connection drops, so reuse none.
      response.setHeader('connection', 'close');
      if (answer === 'drop') request.socket.destroy();
      else if (answer === 'cut') response.setHeader('content-length', 99).write('the start', () => request.socket.end());
      else if (answer === 'stall') response.write('the start of a body');
      else if (answer !== 'mute') response.writeHead(Number(answer)).end('hello');
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    async function tried(plan: string, timeout?: number) {
      requests = 0;
      return [await getText('http://127.0.0.1:' + Object(server.address()).port + '/' + plan, timeout), requests];
    }
    await tried('503,500,200'); // => [ Ok('hello'), 3 ]
    await tried('drop,429,200'); // => [ Ok('hello'), 3 ]
    await tried('408,200'); // => [ Ok('hello'), 2 ]
    await tried('503'); // => [ Err('failed'), 3 ]
    await tried('drop'); // => [ Err('failed'), 3 ]
    await tried('cut,cut,200'); // => [ Ok('hello'), 3 ]
    await tried('404,200'); // => [ Err(404), 1 ]
    await tried('503,401,200'); // => [ Err(401), 2 ]
    await tried('mute', 500); // => [ Err('timeout'), 3 ]
    await tried('stall', 500); // => [ Err('timeout'), 3 ]
    server.close().closeAllConnections();
    // The recipe makes one URL for each try.
    let tries = 0;
    const noUrl = { toString: () => (tries++, 'no URL') } as string;
    [await getText(noUrl), tries]; // => [ Err('failed'), 1 ]

    let calls = 0;
    const load = (): AsyncResult<number, string> => (++calls < 3 ? AsyncResult.err('down') : AsyncResult.ok(calls));
    await pRetry(load, { minTimeout: 1 }); // => Err('down')
    await pRetry(() => load().expect((why) => new Error(why)), { minTimeout: 1 }); // => 3`,
  );

/** These need the packages of the matrix. */
export const matrixTrials = () => [
  handler(),
  patch(),
  transactionOfPGlite(),
  transactionOfDrizzle(),
  retryTrial(),
];
