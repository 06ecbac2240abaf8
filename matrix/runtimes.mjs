import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { launchChromium } from './chromium.mjs';
import { NODES } from './nodes.mjs';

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
async function runBrowser(project) {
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
    <script type="module">import { runSuite } from '/behaviour.mjs'; window.report = runSuite();</script>`;

  const server = createServer(({ url }, response) => {
    const file = join(project, url);
    if (url === '/') response.setHeader('content-type', 'text/html').end(html);
    else if (!existsSync(file)) response.writeHead(404).end();
    else response.setHeader('content-type', 'text/javascript').end(readFileSync(file));
  });
  const browser = await launchChromium();
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    page.on('pageerror', console.error);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const report = await page.evaluate('window.report');
    if (!report) throw new Error('The suite did not load');
    return { version: browser.version(), ...report };
  } finally {
    await browser.close();
    server.close();
  }
}

/** A job for each runtime, in a project that has the package installed. */
export function runtimeJobs(project) {
  copyFileSync(here('behaviour.mjs'), join(project, 'behaviour.mjs'));
  writeFileSync(
    join(project, 'host.mjs'),
    `import { none, ok, some } from 'mayhap';
     import { runSuite } from './behaviour.mjs';
     console.log(some({ a: 1 }), none(), ok(1));
     console.log(JSON.stringify(await runSuite()));`,
  );
  return [
    ...Object.entries(HOSTS).map(([name, command]) => [name, () => runHost(project, command)]),
    ['Chromium', () => runBrowser(project)],
  ];
}
