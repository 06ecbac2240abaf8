// Runs recipes of the manual where Node cannot stand in: on Bun, on Deno and in a browser.
import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { buildSync } from 'esbuild';
import { blocksOf } from '../__tests__/docs/extract.ts';
import { retryTrial } from '../__tests__/docs/trials.ts';
import { verify } from '../__tests__/docs/verify.ts';
import { launchChromium } from './browsers.mjs';

const project = process.env.MAYHAP_PROJECT;
const bin = (name) => join(import.meta.dirname, 'node_modules/.bin', name);

// These keep Bun and Deno from calling home.
Object.assign(process.env, { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' });

for (const [name, host] of Object.entries({
  Bun: [bin('bun')],
  Deno: [bin('deno'), 'run', '--quiet', '--allow-read', '--allow-env', '--allow-net=127.0.0.1'],
})) {
  it(`the retry recipe gives its results on ${name}`, () => {
    // Another job writes its own examples into the project, under the same names.
    const folder = mkdtempSync(join(project, 'retry-'));
    assert.deepEqual(verify([retryTrial().code], folder, host), [[]]);
  });
}

const browser = await launchChromium();
after(() => browser.close());

const recipe = blocksOf('docs/frameworks.md').find(({ code }) => code.includes('useMutation')).code;

/** Shows the `Profile` of `code`. Its `load` and its `save` each fail the first `failures` times. */
async function openProfile(code, failures) {
  const contents = `${code}
    import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
    import { AsyncResult } from 'mayhap';
    import { createRoot } from 'react-dom/client';

    const calls = (globalThis.calls = { load: 0, save: 0 });
    const step = (name, value) => () =>
      ++calls[name] > ${failures} ? AsyncResult.ok(value) : AsyncResult.err(new Error('down'));
    const client = new QueryClient({ defaultOptions: { queries: { retryDelay: 1 } } });
    createRoot(document.querySelector('div')).render(
      <QueryClientProvider client={client}>
        <Profile load={step('load', 'Ada')} save={step('save')} />
      </QueryClientProvider>,
    );`;
  const stdin = { contents, loader: 'tsx', resolveDir: project };
  const { outputFiles } = buildSync({ stdin, bundle: true, write: false, jsx: 'automatic' });
  const page = await browser.newPage();
  await page.setContent('<div></div>');
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}

const heading = (page) => page.locator('h1:not(:empty)').textContent();
const loads = (page) => page.evaluate(() => globalThis.calls.load);

async function save(page) {
  await page.click('button');
  return page.textContent('p');
}

for (const [failures, expected] of [
  [0, { heading: 'Ada', loads: 1, notice: 'Saved' }],
  [2, { heading: 'Ada', loads: 3, notice: 'Not saved' }],
  [Infinity, { heading: 'Not loaded', loads: 4, notice: 'Not saved' }],
]) {
  it(`the recipe for TanStack Query shows the truth after ${failures} failures`, async () => {
    const page = await openProfile(recipe, failures);
    assert.deepEqual(
      { heading: await heading(page), loads: await loads(page), notice: await save(page) },
      expected,
    );
  });
}

it('without expect, TanStack Query keeps an Err as data, never retries, and shows "Saved"', async () => {
  // React cannot show an Err, so this shows its text.
  const code = recipe
    .replaceAll('.expect((error) => error)', '')
    .replace(': name.data', ': name.data?.toString()');
  const page = await openProfile(code, Infinity);
  assert.match(await heading(page), /^Err\(.*down/);
  assert.deepEqual([await loads(page), await save(page)], [1, 'Saved']);
});
