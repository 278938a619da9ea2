// Opens the built page from the disk, with every request refused, beside a folder in which the command line runs.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { openBrowser } from '../../scripts/vscode/browser.mjs';
import { folderWith } from './cli';
import { PROJECTS, responses } from './students';

/** With these options, `generate` makes a market that only the SAT solver settles. */
export const NEEDS_SAT = '--model uniform --people 60 --couples 100% --positions 2 --couple-ranks 20 --seed 1'.split(
  ' ',
);

/** Projects that may close. Without the integer program, its optimum is not proven. */
export function needsIntegerProgram() {
  const jobs = PROJECTS.map((project) => `job "${project}" positions 0 or 7..9: *`);
  const rows = responses()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map((cell) => `"${cell}"`));
  return [...jobs, ...rows.map(([, name, ...choices]) => `single ${name}: ${choices.join(' > ')}`)].join('\n');
}

/** When the test ends, the page must have made no request, logged nothing and stored nothing. */
export async function openPage(files = {}, { hash = '', ...options } = {}) {
  const folder = folderWith(files);
  expect(folder.run('page', '-o', 'page.html').status).toBe(0);
  const { page, close } = await openBrowser({ offline: true, viewport: { width: 1366, height: 768 }, ...options });
  const address = pathToFileURL(join(folder.path, 'page.html')).href;
  const trouble = [];
  page.setDefaultTimeout(90_000);
  page.on('console', (message) => trouble.push(message.text()));
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on(
    'request',
    (request) => /^(blob|data):/.test(request.url()) || request.url() === address || trouble.push(request.url()),
  );
  onTestFinished(async () => {
    const stored = async () => localStorage.length + sessionStorage.length + (await indexedDB.databases()).length;
    const items = page.isClosed() ? 0 : await page.evaluate(stored);
    await close();
    expect([trouble, items]).toEqual([[], 0]);
  });
  await page.goto(address + hash);
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  /** Saves in the folder what the action downloads, and gives its name. */
  const saved = async (action) => {
    const [download] = await Promise.all([page.waitForEvent('download'), action()]);
    await download.saveAs(join(folder.path, download.suggestedFilename()));
    return download.suggestedFilename();
  };
  return {
    page,
    folder,
    button,
    saved,
    trouble,
    download: (name = 'Download result') => saved(() => button(name).click()),
    choose: (...names) => page.locator('input[type=file]').setInputFiles(names.map((name) => join(folder.path, name))),
    sees: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    /** Pastes cells into a field. */
    paste: (label, text) =>
      page
        .getByLabel(label)
        .first()
        .evaluate((field, cells) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData('text/plain', cells);
          field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
        }, text),
    /** Fills in one of the forms of corrections, by keyboard. */
    correct: async (name, ...texts) => {
      await button(name).press('Enter');
      for (const [field, text] of texts.entries()) await page.locator('.change input').nth(field).fill(text);
      await page.keyboard.press('Enter');
      await page.locator('.change').waitFor({ state: 'detached' });
    },
    find: () => button('Find a stable matching').click(),
  };
}
