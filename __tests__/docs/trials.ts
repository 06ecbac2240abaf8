// Takes recipes of the manual further than their pages do: with a step failing, with the database down,
// and with a secret in the input.
import { blocksOf } from './extract.js';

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
    await send('hunter2'); // => '503 {"error":"outage"}'
    await db.exec('alter table people rename to guests');
    await send('abc'); // => '200 {"name":"Ada"}'
    await db.close();
    await send('hunter2'); // => '503 {"error":"outage"}'
    await app.close();
    lines.filter((line) => line.includes('lookup failed')).map((line) => JSON.parse(line).code); // => [ '42P01', undefined ]
    lines.filter((line) => line.includes('hunter2')); // => []`,
    recordingPino('logger: true', 'logger: { stream }'),
  );

const patch = () =>
  trial(
    'boundaries',
    'await update(1',
    `await db.execute("insert into users values (2, 'Bern', '3000')");
    await update(1, { city: 'Oslo', zip: undefined }); // => Ok({ city: 'Oslo', zip: '0150' })
    await update(1, { city: null }); // => Ok({ city: null, zip: '0150' })
    await update(1, { city: '', id: 9, password: 'hunter2' }); // => Ok({ city: '', zip: '0150' })
    const bodies = [{ zip: undefined }, { password: 'hunter2' }, { city: { name: 'hunter2' } }, null];
    String(await Promise.all(bodies.map((body) => update(1, body).unwrapErr()))); // => 'invalid,invalid,invalid,invalid'
    await db.execute('alter table users add check (length(zip) < 5)');
    await update(1, { city: 'Rome', zip: 'hunter2' }); // => Err('outage')
    (await db.select().from(users).orderBy(users.id)).map(Object.values); // => [ [ 1, '', '0150' ], [ 2, 'Bern', '3000' ] ]
    await db.$client.close();
    await update(1, { city: 'hunter2' }); // => Err('outage')
    lines; // => [ 'The update failed 23514', 'The update failed undefined' ]`,
    recordingConsole,
  );

const transaction = () =>
  trial(
    'boundaries',
    'await withdraw(150)',
    `const typed: AsyncResult<number, 'overdrawn' | 'outage'> = withdraw(0);
    await typed; // => Ok(100)
    const balance = async () => (await db.query<{ balance: number }>('select * from account')).rows[0].balance;
    const run = (tx: Transaction, sql: string, ...values: string[]) => AsyncResult.try(() => tx.query(sql, values));
    const debit = (tx: Transaction) => run(tx, 'update account set balance = balance - 10');
    await transaction((tx) => debit(tx).andThen(() => err('frozen'))); // => Err('frozen')
    await transaction((tx) => debit(tx).andThen(() => err(undefined))); // => Err(undefined)
    await transaction((tx) => debit(tx).map(() => tx.query('select $1::int', ['hunter2']))); // => Err('outage')
    await transaction((tx) => debit(tx).map(() => Promise.reject(undefined))); // => Err('outage')
    // This constraint is checked only at the commit.
    await db.exec('create table keys (key text unique deferrable initially deferred)');
    await transaction((tx) => debit(tx).andThen(() => run(tx, 'insert into keys values ($1), ($1)', 'hunter2'))); // => Err('outage')
    await transaction((tx) => debit(tx).andThen(() => run(tx, 'no SQL')).map(() => 1).orElse(() => ok(0))); // => Err('outage')
    await balance(); // => 100
    await transaction((tx) => debit(tx).map(() => err('frozen'))); // => Ok(Err('frozen'))
    await balance(); // => 90
    await db.close();
    await transaction((tx) => run(tx, 'select $1', 'hunter2')); // => Err('outage')
    lines.map((line) => line.replace('The transaction failed ', '')); // => [ '22P02', 'undefined', '23505', '25P02', 'undefined' ]`,
    recordingConsole,
  );

const logging = () =>
  trial(
    'boundaries',
    'const cause =',
    `import { PGlite } from '@electric-sql/pglite';
    import axios from 'axios';
    import { sql } from 'drizzle-orm';
    import { drizzle } from 'drizzle-orm/pglite';
    import got from 'got';
    import { AsyncResult, err } from 'mayhap';
    import { once } from 'node:events';
    import { createServer } from 'node:http';
    import { z } from 'zod';
    const db = new PGlite();
    const server = createServer((request) => request.socket.destroy()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = 'http://127.0.0.1:' + Object(server.address()).port;
    const headers = { Authorization: 'Bearer hunter2' };
    const leaks = () => lines.at(-1)?.includes('hunter2');

    /** Whether the whole error gives the secret away, whether the recipe does, and what the recipe keeps. */
    async function logged(fail: () => unknown) {
      const cause = await AsyncResult.try(fail).unwrapErr();
      log.error({ err: cause });
      const whole = leaks();
      log.error({ type: 'db', cause: describe(cause) });
      const { code, at } = JSON.parse(lines.at(-1) as string).cause;
      return [whole, leaks(), code, at?.length > 0];
    }
    await logged(() => db.query('select $1::int', ['hunter2'])); // => [ true, false, '22P02', true ]
    await logged(() => drizzle(db).execute(sql\`select \${'hunter2'}::int\`)); // => [ true, false, '22P02', true ]
    await logged(() => axios.get(url, { headers, proxy: false })); // => [ true, false, 'ECONNRESET', true ]
    await logged(() => got(url, { headers, retry: { limit: 0 } })); // => [ true, false, 'ECONNRESET', true ]
    await logged(() => err('hunter2').unwrap()); // => [ true, false, undefined, true ]
    await logged(() => Promise.reject('hunter2')); // => [ true, false, undefined, false ]
    await logged(() => Promise.reject(null)); // => [ false, false, undefined, false ]
    await db.close();
    await logged(() => drizzle(db).execute(sql\`select \${'hunter2'}\`)); // => [ true, false, undefined, true ]
    server.close();
    err('hunter2').expect('no row'); // throws UnwrapError: no row
    log.error({ type: 'db', cause: new Error('down') });
    JSON.parse(lines.at(-1) as string).cause; // => {}

    const body = { password: 'hunter2', cards: [{ pin: 'hunter3' }] };
    const ofValibot = validate(v.object({ cards: v.array(v.object({ pin: v.number() })), name: v.string() }), body);
    const [issue] = ofValibot.unwrapErr();
    [Object(issue.path?.[0]).input === body, issue.message.includes('hunter3')]; // => [ true, true ]
    ofValibot.mapErr(fieldsOf); // => Err([ 'cards.0.pin', 'name' ])
    validate(z.object({ cards: z.array(z.object({ pin: z.number() })), name: z.string() }), body).mapErr(fieldsOf); // => Err([ 'cards.0.pin', 'name' ])
    validate(v.object({}), 'hunter2').mapErr(fieldsOf); // => Err([ '' ])`,
    recordingPino('pino()', 'pino({}, stream)'),
  );

/** `npm test` and the matrix both run this one, each with its own version of p-retry. */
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
      if (answer === 'drop') request.socket.destroy();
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
    await tried('503'); // => [ Err('outage'), 3 ]
    await tried('404,200'); // => [ Err(404), 1 ]
    await tried('503,401,200'); // => [ Err(401), 2 ]
    await tried('mute', 500); // => [ Err('timeout'), 3 ]
    await tried('stall', 500); // => [ Err('timeout'), 3 ]
    server.close().closeAllConnections();
    await getText('no URL'); // => Err('outage')

    let calls = 0;
    const load = () => AsyncResult.from(++calls < 3 ? err('down') : ok(calls));
    await pRetry(load, { minTimeout: 1 }); // => Err('down')
    await pRetry(() => load().unwrap(), { minTimeout: 1 }); // => 3
    calls = 0;
    await pRetry(() => (calls++, fetch('no URL')), { minTimeout: 1 }).catch(() => calls); // => 1`,
  );

/** These need the packages of the matrix. */
export const matrixTrials = () => [handler(), patch(), transaction(), logging(), retryTrial()];
