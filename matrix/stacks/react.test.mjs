// Our values in React's state and in `use`, in a real browser.
import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { buildSync } from 'esbuild';
import { CHAINS, HOLDERS } from './values.mjs';

const { launchChromium } = await import(`${process.env.MAYHAP_MATRIX}/browsers.mjs`);
const { outputFiles } = buildSync({ entryPoints: ['react-app.mjs'], bundle: true, write: false });

const browser = await launchChromium();
after(() => browser.close());
const page = await browser.newPage();
const errors = [];
page.on('pageerror', (error) => errors.push(error));
page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
await page.setContent('<main></main>');
await page.addScriptTag({ content: outputFiles[0].text });

it('suspends on a chain with use', async () => {
  await page.waitForSelector('output');
  const outcomes = await Promise.all(CHAINS.map(([, wrap]) => wrap(1).then(String)));
  assert.deepEqual(await page.locator('output').allTextContents(), outcomes);
});

for (const [index, [name]] of HOLDERS.entries()) {
  it(`keeps ${name} as state`, async () => {
    const button = page.locator('button').nth(index);
    assert.equal(await button.textContent(), '1');
    await button.click();
    assert.equal(await button.textContent(), '2');
  });
}

it('renders an Option as its payload, and has reported no error', async () => {
  assert.deepEqual([await page.textContent('p'), errors], ['Ada', []]);
});
