// Each wrap is a new object. These are the tools that notice, with React in Chromium.
import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { QueryClient } from '@tanstack/react-query';
import { buildSync } from 'esbuild';
import { some } from 'mayhap';

const { launchChromium } = await import(`${process.env.MAYHAP_MATRIX}/browsers.mjs`);
const { outputFiles } = buildSync({
  entryPoints: ['identity-app.mjs'],
  bundle: true,
  write: false,
});
const browser = await launchChromium();
after(() => browser.close());

for (const [component, expected] of Object.entries({
  wrapInSelector: /^Maximum update depth exceeded/,
  wrapAfterSelector: /^Ada$/,
  dependOnOption: /^Ada after 100 runs$/,
  dependOnValue: /^Ada after 2 runs$/,
  wrapQueryData: /^Ada$/,
})) {
  it(`${component} shows a guest, and on sign-in ${expected}`, async () => {
    const page = await browser.newPage();
    await page.setContent('<main></main>');
    await page.addScriptTag({ content: outputFiles[0].text });
    await page.evaluate((name) => globalThis.mount(name), component);
    await page.getByText('guest').waitFor();
    await page.evaluate(() => globalThis.signIn());
    await page.getByText(expected).waitFor();
    assert.match(await page.textContent('main'), expected);
  });
}

const WRAPS = [
  ['a Some', some, false],
  ['plain data', (value) => value, true],
];

for (const [name, wrap, works] of WRAPS) {
  it(`TanStack Query ${works ? 'sees' : 'misses'} that ${name} is unchanged, and a key with it`, async () => {
    const client = new QueryClient();
    const queryKey = ['user', wrap(7)];
    const fetchData = async () => {
      await client.fetchQuery({ queryKey, queryFn: () => ({ user: wrap({ name: 'Ada' }) }) });
      return client.getQueryData(queryKey);
    };
    assert.equal((await fetchData()) === (await fetchData()), works);
    assert.equal(client.getQueriesData({ queryKey: ['user', 7] }).length, works ? 1 : 0);
  });
}
