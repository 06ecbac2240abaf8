// What the tests of servers and of their logs share.
import { once } from 'node:events';
import { createServer } from 'node:http';

/** Starts a server on loopback for the length of a test, and gives its URL. */
export async function serve(test, handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A destination for pino that puts each record in `lines`. */
export const into = (lines) => ({ write: (line) => lines.push(JSON.parse(line)) });
