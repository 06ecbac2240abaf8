import { AsyncResult, ok, Option } from 'mayhap';
import { z } from 'zod';
import { get, notFound, type Invalid, type NotFound, type Outage } from './client.js';
import { startServer } from './server.js';

const User = z.object({ teamId: z.number('teamId is no number').nullable() });
const Team = z.object({ name: z.string() });

const server = await startServer();
const getUser = (login: string) => get(new URL(`/users/${login}`, server.url), User);
const getTeam = (id: number) => get(new URL(`/teams/${String(id)}`, server.url), Team);

const asChain = (login: string) =>
  getUser(login)
    .andThen((user) => Option.fromNullable(user.teamId).okOr(notFound('a team')))
    .andThen(getTeam)
    .map((team) => team.name);

const asBlock = (login: string) =>
  AsyncResult.gen(async function* () {
    const user = yield* getUser(login).bind();
    const id = yield* Option.fromNullable(user.teamId).okOr(notFound('a team')).bind();
    const team = yield* getTeam(id).bind();
    return ok(team.name);
  });

/** Were there a fourth kind of failure, this would not compile. */
function explain(failure: NotFound | Invalid | Outage): string {
  switch (failure.type) {
    case 'not found':
      return `not found: ${failure.what}`;
    case 'invalid':
      return `invalid: ${failure.why}`;
    case 'outage':
      return `outage: ${String(failure.cause)}`;
  }
}

const CASES = {
  ada: 'all is there',
  eve: 'a 404',
  bob: 'a null field',
  fay: 'a wrong field',
  gus: 'a page of HTML',
  cy: 'a 500',
  di: 'a dropped connection',
};

for (const [style, teamOf] of Object.entries({ 'a chain': asChain, 'AsyncResult.gen': asBlock })) {
  console.log(`With ${style}:`);
  for (const [login, situation] of Object.entries(CASES)) {
    const outcome = await teamOf(login).match({ ok: (name) => `found: ${name}`, err: explain });
    console.log(`  ${situation} → ${outcome}`);
  }
}
server.stop();
