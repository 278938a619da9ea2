import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openBrowser } from '../../scripts/vscode/browser.mjs';
import { folderWith } from '../support/cli';
import { exampleText } from '../support/markets';

const MARKUP = '</script><img src=x onerror=alert(1)><!--';

async function openReport(options, example = 'missed-stable', more = '') {
  const folder = folderWith({ 'm.match': exampleText(example).replaceAll('s3', JSON.stringify(MARKUP)) + more });
  expect(folder.run('report', 'm.match', '--solve', '-o', 'r.html').status).toBe(0);
  const { page, close } = await openBrowser(options);
  onTestFinished(close);
  const trouble = [];
  page.on('console', (message) => trouble.push(message.text()));
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()));
  await page.goto(`file://${join(folder.path, 'r.html')}`);
  return { page, trouble, html: readFileSync(join(folder.path, 'r.html'), 'utf8') };
}

test('the report works offline, and names in it stay text', async () => {
  const { page, trouble, html } = await openReport({ offline: true });
  await page.locator('.card', { hasText: MARKUP }).first().click();
  expect(await page.locator('.explanation h3').innerText()).toBe(MARKUP);
  await page.getByText('Theory', { exact: true }).click();
  await page.getByRole('button', { name: 'Next round' }).click();
  expect(await page.locator('.rounds [role=status]').innerText()).toContain('Round 2');
  expect([trouble, await page.locator('img').count(), html.includes(MARKUP)]).toEqual([[], 0, false]);
});

test('it reads in print, without scripts', async () => {
  const { page } = await openReport({ javaScriptEnabled: false });
  await page.emulateMedia({ media: 'print' });
  const text = await page.locator('body').innerText();
  for (const part of ['A stable matching exists.', 'Which choice people got', "Everyone's result", 's2\tc1\th1\t2nd'])
    expect(text).toContain(part);
  expect(text).not.toMatch(/Next →|Theory/);
});

test('a large one prints no section that is only a heading', async () => {
  const { page } = await openReport(
    { javaScriptEnabled: false },
    'missed-stable',
    [...Array(40).keys()].map((each) => `\nsingle x${each}: h1`).join(''),
  );
  await page.emulateMedia({ media: 'print' });
  const sections = await page.locator('section:has(> h2)').filter({ visible: true }).allInnerTexts();
  expect(sections.map((text) => text.trim().split(/\n+/).length > 2)).toEqual([true, true, true]);
});

test('where none is stable, it shows the choice and the loop, with no button that does nothing', async () => {
  const { page } = await openReport({ javaScriptEnabled: false }, 'no-stable');
  const text = await page.locator('.choice').innerText();
  expect(text).toMatch(/Add 1 position at h\d, .*No smaller addition works/);
  expect(text).toContain('so c1 moves up to (h1, h2).');
  expect(await page.locator('.ways button, .exports').count()).toBe(0);
});
