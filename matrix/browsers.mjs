// Finds the installed Chromium and Firefox, and opens a page in each.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The program that the environment's `variable` names, or else the first of `names` on the PATH. */
function findProgram(variable, ...names) {
  const folders = process.env.PATH.split(delimiter);
  const path =
    process.env[variable] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`Install ${names[0]}, or set ${variable} to its path`);
  return path;
}

export function launchChromium() {
  const executablePath = findProgram('CHROMIUM', 'chromium');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

// Each of these shows `url` in a headless browser, and gives its version and a way to close it.

export async function openInChromium(url) {
  const browser = await launchChromium();
  await (await browser.newPage()).goto(url);
  return { version: browser.version(), close: () => browser.close() };
}

/** A new profile calls home for updates and lists. With these, it can reach loopback alone. */
const OFFLINE = { 'network.dns.disabled': true, 'network.connectivity-service.enabled': false };

/** Playwright drives only its own build of Firefox, so this starts the installed one directly. */
export function openInFirefox(url) {
  const firefox = findProgram('FIREFOX', 'firefox-esr', 'firefox');
  const [version] = execFileSync(firefox, ['--version'], { encoding: 'utf8' }).match(/\d[\d.]+/);
  const profile = mkdtempSync(join(tmpdir(), 'mayhap-firefox-'));
  writeFileSync(
    join(profile, 'user.js'),
    Object.entries(OFFLINE)
      .map(([name, value]) => `user_pref("${name}", ${value});\n`)
      .join(''),
  );
  const args = ['--headless', '--no-remote', '--profile', profile, url];
  const child = spawn(firefox, args, { stdio: 'ignore', env: { ...process.env, HOME: profile } });
  const exited = once(child, 'exit');
  return {
    version,
    async close() {
      child.kill();
      await exited;
      rmSync(profile, { recursive: true, maxRetries: 5 });
    },
  };
}
