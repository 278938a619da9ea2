// Drives the packaged extension, installed in a real VS Code, as a person would. For tests and screenshots.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, runNpm } from '../project.mjs';
import { openBrowser } from './browser.mjs';
import { installExtension, installHostedVsCode, leaveOnlyWebEntry, startHostedVsCode } from './hosted.mjs';
import { clickLens, lensIn } from './lenses.mjs';

/** With `onWeb` the extension runs in the browser's own extension host, as on vscode.dev, and has no Node. */
export async function openWorkbench({
  settings = {},
  onWeb = Boolean(process.env.MATCHWRIGHT_ON_WEB),
  ...browserOptions
} = {}) {
  const scratch = mkdtempSync(join(tmpdir(), 'matchwright-'));
  const [folder, data, vsix] = ['examples', 'data', 'matchwright.vsix'].map((name) => join(scratch, name));
  cpSync(join(root, 'examples'), folder, { recursive: true });
  mkdirSync(join(folder, '.vscode'));
  const configure = (more) =>
    writeFileSync(
      join(folder, '.vscode', 'settings.json'),
      JSON.stringify({ 'files.autoSave': 'off', 'editor.minimap.enabled': false, ...settings, ...more }),
    );
  configure();
  runNpm(['run', 'package', '--', '--out', vsix], { quiet: true });
  installHostedVsCode();
  installExtension(vsix, data);
  if (onWeb) leaveOnlyWebEntry(data);
  const vscode = await startHostedVsCode(data);
  const { page, close } = await openBrowser(browserOptions);
  page.setDefaultTimeout(60_000);
  await page.goto(vscode.address(folder, { openFile: join(folder, 'no-stable.match') }));
  const lens = (title) => lensIn(page, title);
  await lens('Run PI-Algorithm').waitFor();

  /** Answers the open quick pick with its first row that has the text. */
  async function pick(typed, shown = typed, options = {}) {
    await page.locator('.quick-input-box input').fill(typed, options);
    await page.locator('.quick-input-list .monaco-list-row', { hasText: shown }).first().click(options);
  }
  /** The palette closes when something takes the focus, as an editor that is still opening does, so it is tried again. */
  async function palette(typed, shown) {
    for (let tries = 10; ; tries--) {
      await page.locator('.part.statusbar').click({ position: { x: 500, y: 10 } });
      await page.keyboard.press('F1');
      try {
        return await pick(typed, shown, { timeout: 6000 });
      } catch (error) {
        if (tries === 0) throw error;
      }
    }
  }
  const command = (title) => palette(`>${title}`, title);
  /** Accepts a file dialog or an input box, which ignore keys until they have settled. */
  async function answer(title, text) {
    await page.locator('.quick-input-title:visible', { hasText: title }).waitFor();
    await page.waitForTimeout(700);
    if (text) await page.locator('.quick-input-box input').fill(text);
    await page.waitForTimeout(700);
    await page.keyboard.press('Enter');
  }
  const panel = page.frameLocator('iframe.webview').frameLocator('#active-frame');
  const path = (name) => join(folder, name);
  const joinedText = async (selector) => (await page.locator(selector).allInnerTexts()).join('\n');

  return {
    page,
    panel,
    folder,
    configure,
    lens,
    pick,
    command,
    answer,
    path,
    read: (name) => readFileSync(path(name), 'utf8'),
    /** These two are for `expect.poll`. */
    notifications: () => joinedText('.notifications-toasts'),
    textOf: (selector) => async () => (await joinedText(selector)).replaceAll('\u00a0', ' '),
    /** Opens the import view on two of the folder's tables. */
    async openTables(first, second) {
      await command('Matchwright: Import Market from Tables');
      await answer('Choose Tables', path(first));
      await panel.getByRole('button', { name: 'Add a file' }).click();
      await answer('Choose Tables', path(second));
      await panel.getByRole('region', { name: second }).waitFor();
    },
    async openFile(name) {
      await command('View: Close All Editors');
      await page.locator('.tab').first().waitFor({ state: 'detached' });
      // A whole path needs no search, whose native program this VS Code lacks.
      await palette(path(name), name);
      await page.locator('.tab.active', { hasText: name }).waitFor();
      await lens('Run PI-Algorithm').waitFor();
    },
    clickLens: (title) => clickLens(page, title),
    async close() {
      await close();
      vscode.stop();
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
