// Runs the behaviour suite on each JavaScript runtime: Node, Bun, Deno and the browsers.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { openInChromium, openInFirefox } from './browsers.mjs';
import { NODES } from './nodes.mjs';
import { copySuite } from './suite.mjs';

const here = (path) => join(import.meta.dirname, path);

const HOSTS = {
  'Node 20': [NODES[20]],
  'Node 24': [NODES[24]],
  Bun: [here('node_modules/.bin/bun')],
  Deno: [here('node_modules/.bin/deno'), 'run', '--quiet'],
};

function runHost(project, [path, ...flags]) {
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  const run = (...args) => execFileSync(path, args, { cwd: project, env, encoding: 'utf8' });
  const [logged, report] = run(...flags, 'host.mjs').split('\n');
  const { passed, failures } = JSON.parse(report);
  const logs = /^Some\(\{ a: 1 \}\) None Ok\(1\)$/.test(logged);
  return {
    version: run('--version').match(/\d[\d.]+/)[0],
    passed: passed + Number(logs),
    failures: logs ? failures : [...failures, `console.log showed ${logged}`],
  };
}

/** Serves the installed files as they are, with an import map and no bundler. */
async function runBrowser(project, open) {
  const { exports } = JSON.parse(readFileSync(join(project, 'node_modules/mayhap/package.json')));
  const imports = Object.fromEntries(
    Object.entries(exports)
      .filter(([, target]) => target.import)
      .map(([entry, target]) => [
        join('mayhap', entry),
        join('/node_modules/mayhap', target.import),
      ]),
  );
  const html = `<script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module">
      const report = await import('/behaviour.mjs')
        .then((suite) => suite.runSuite())
        .catch((error) => ({ passed: 0, failures: [String(error)] }));
      fetch('/report', { method: 'POST', body: JSON.stringify(report) });
    </script>`;

  const server = createServer(async (request, response) => {
    const file = join(project, request.url);
    if (request.url === '/report') server.emit('report', await json(request), response.end());
    else if (request.url === '/') response.setHeader('content-type', 'text/html').end(html);
    else if (!existsSync(file)) response.writeHead(404).end();
    else response.setHeader('content-type', 'text/javascript').end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  let browser;
  try {
    const [[report]] = await Promise.all([
      once(server, 'report', { signal: AbortSignal.timeout(180_000) }),
      (async () => (browser = await open(`http://127.0.0.1:${server.address().port}/`)))(),
    ]);
    return { version: browser.version, ...report };
  } finally {
    await browser?.close();
    server.close();
  }
}

/** A job for each runtime, in a project that has the package installed. */
export function runtimeJobs(project) {
  copySuite(project);
  writeFileSync(
    join(project, 'host.mjs'),
    `import { none, ok, some } from 'mayhap';
     import { runSuite } from './behaviour.mjs';
     console.log(some({ a: 1 }), none(), ok(1));
     console.log(JSON.stringify(await runSuite()));`,
  );
  return [
    ...Object.entries(HOSTS).map(([name, command]) => [name, () => runHost(project, command)]),
    ['Chromium', () => runBrowser(project, openInChromium)],
    ['Firefox', () => runBrowser(project, openInFirefox)],
  ];
}
