import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const BODIES = new Map<string | undefined, string>([
  ['/users/ada', '{ "teamId": 1 }'],
  ['/users/bob', '{ "teamId": null }'],
  ['/users/cy', '{ "teamId": 2 }'],
  ['/users/di', '{ "teamId": 3 }'],
  ['/users/fay', '{ "teamId": "one" }'],
  ['/users/gus', '<html>'],
  ['/teams/1', '{ "name": "Compilers" }'],
]);

/** A small API on loopback. Team 2 answers with a 500, and team 3 drops the connection. */
export async function startServer(): Promise<{ url: string; stop: () => void }> {
  const server = createServer((request, response) => {
    const body = BODIES.get(request.url);
    if (request.url === '/teams/2') response.writeHead(500).end();
    else if (request.url === '/teams/3') request.socket.destroy();
    else if (body) response.end(body);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${String(port)}`, stop: () => server.close() };
}
