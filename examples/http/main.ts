import { AsyncOption, Option } from 'mayhap';
import { startServer } from './server.js';

interface User {
  teamId: number | null;
}
interface Team {
  name: string;
}

const server = await startServer();

/** Only a 404 means "there is none". Every other failure stays an error. */
function get<T>(path: string): AsyncOption<T> {
  return AsyncOption.fromNullable(fetch(server.url + path))
    .filter((response) => response.status !== 404)
    .map(async (response) => {
      if (!response.ok) throw new Error(`HTTP ${String(response.status)}`);
      return (await response.json()) as T;
    });
}

const asChain = (login: string) =>
  get<User>(`/users/${login}`)
    .map((user) => user.teamId)
    .andThen((id) => get<Team>(`/teams/${String(id)}`))
    .map((team) => team.name);

const asBlock = (login: string) =>
  AsyncOption.gen(async function* () {
    const user = yield* get<User>(`/users/${login}`).bind();
    const id = yield* Option.fromNullable(user.teamId).bind();
    const team = yield* get<Team>(`/teams/${String(id)}`).bind();
    return team.name;
  });

const CASES = {
  ada: 'all is there',
  eve: 'a 404',
  bob: 'a null field',
  cy: 'a 500',
  di: 'a dropped connection',
};

for (const [style, teamOf] of Object.entries({ 'a chain': asChain, 'AsyncOption.gen': asBlock })) {
  console.log(`With ${style}:`);
  for (const [login, situation] of Object.entries(CASES)) {
    const outcome = await teamOf(login).then(String, (error) => `rejects with ${String(error)}`);
    console.log(`  ${situation}: ${outcome}`);
  }
}
server.stop();
