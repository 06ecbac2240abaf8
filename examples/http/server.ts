import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { none, some, type Option } from 'mayhap';
import { toPlain, type Plain } from 'mayhap/interop';

type Row = { teamId: Option<number> } | { name: string };

const ROWS = new Map<string | undefined, Row>([
  ['/users/ada', { teamId: some(1) }],
  ['/users/bob', { teamId: none() }],
  ['/users/cy', { teamId: some(2) }],
  ['/users/di', { teamId: some(3) }],
  ['/teams/1', { name: 'Compilers' }],
]);

const BROKEN_BODIES = new Map<string | undefined, string>([
  ['/users/fay', '{ "teamId": "one" }'],
  ['/users/gus', '<html>'],
]);

/** It takes plain data alone, so a row that still holds an Option does not compile here. */
const encode = (reply: Plain<Row>) => JSON.stringify(reply);

/** A small API on loopback. Team 2 answers with a 500, and team 3 drops the connection. */
export async function startServer(): Promise<{ url: string; stop: () => void }> {
  const server = createServer((request, response) => {
    const row = ROWS.get(request.url);
    const body = row ? encode(toPlain(row)) : BROKEN_BODIES.get(request.url);
    if (request.url === '/teams/2') response.writeHead(500).end();
    else if (request.url === '/teams/3') request.socket.destroy();
    else if (body) response.end(body);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${String(port)}`, stop: () => server.close() };
}
