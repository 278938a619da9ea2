// Finds or installs Chromium, and opens a page in it.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { run, runNode } from '../project.mjs';

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findChromium() {
  const elsewhere = ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', chromium.executablePath()];
  return (
    process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome') ?? elsewhere.find(existsSync)
  );
}

export function installChromium() {
  if (findChromium()) return;
  console.error('Installing Chromium, once…');
  if (process.getuid?.() === 0 && findOnPath('apt-get')) {
    const options = { quiet: true, maxBuffer: 2 ** 26, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    run('apt-get', ['update'], options);
    run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'], options);
  } else {
    runNode('node_modules/playwright-core/cli.js', ['install', 'chromium']);
  }
}

/** A headless page that can reach nothing but this machine. */
export async function openBrowser(contextOptions = {}) {
  installChromium();
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost'],
  });
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...contextOptions });
  return { page: await context.newPage(), close: () => browser.close() };
}
