// Times the page for organisers in Chromium, as a person would use it.
/* global document, requestAnimationFrame */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../project.mjs';
import { openBrowser } from '../vscode/browser.mjs';
import { command, market } from './markets.mjs';
import { measureAll, median } from './processes.mjs';
import { figure, row, table, verdict } from './table.mjs';

const PAGE = join(root, 'dist', 'matchwright.html');
const REPEATS = 3;

/** Each in a new browser, so that nothing is cached. */
async function withPage(use) {
  const { page, close } = await openBrowser({ offline: true, viewport: { width: 1366, height: 768 } });
  try {
    page.setDefaultTimeout(300_000);
    await page.goto(pathToFileURL(PAGE).href);
    return await use(page, await shownAt(page, '.drop button'));
  } finally {
    await close();
  }
}

/** By the page's clock, which starts when it is opened: when the element has been drawn. */
function shownAt(page, selector) {
  return page.evaluate(async (wanted) => {
    const frame = () => new Promise(requestAnimationFrame);
    while (!document.querySelector(wanted)) await frame();
    await frame();
    return performance.now();
  }, selector);
}

/** Gives the milliseconds from choosing the files to the result. */
async function solveIn(page, files) {
  const started = await page.evaluate(() => performance.now());
  await page.locator('input[type=file]').setInputFiles(files);
  await shownAt(page, '.import .primary[aria-disabled=false]');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await shownAt(page, '.outcome');
  // Where no matching is stable, this accepts the extra positions.
  await page.evaluate(() => document.querySelector('.offer .primary')?.click());
  return (await shownAt(page, '.outcome.good')) - started;
}

/** A click waits for the page's thread just as a timer does, so the longest gap between ticks bounds every click's wait. */
async function longestWait(page, files) {
  await page.evaluate(() => {
    let last = performance.now();
    globalThis.longest = 0;
    setInterval(() => {
      globalThis.longest = Math.max(globalThis.longest, performance.now() - last);
      last = performance.now();
    }, 5);
  });
  const ms = await solveIn(page, files);
  await page.waitForSelector('.market-table');
  await page.waitForTimeout(200);
  return { ms, wait: await page.evaluate(() => globalThis.longest) };
}

export async function benchPage() {
  const [regional, national] = [market(4200, 'csv'), market(42_000, 'csv')];
  const [runs, solves] = [[], []];
  for (let turn = 0; turn < REPEATS; turn++) {
    runs.push(await withPage(async (page, open) => ({ open, ms: await solveIn(page, regional) })));
    solves.push(measureAll({ solve: command('solve', regional) }, 1).solve.ms);
  }
  const [open, ms] = ['open', 'ms'].map((name) => median(runs.map((run) => run[name])));
  const [megabytes, ratio] = [statSync(PAGE).size / 1e6, ms / median(solves)];
  const large = await withPage((page) => longestWait(page, national));
  table('The page, in Chromium', 'Measured', 'Target', 'Met');
  row(
    'Its size; opening it until it takes files',
    `${megabytes.toFixed(1)} MB; ${figure(open)} ms`,
    '6 MB; 1,000 ms',
    verdict(megabytes < 6 && open < 1000),
  );
  row(
    '4,200 people, from two tables to the stable matching',
    `${figure(ms)} ms, ${ratio.toFixed(1)} × \`solve\``,
    '3 ×',
    verdict(ratio <= 3),
  );
  row(
    '42,000 people: the longest that a click can wait',
    `${figure(large.wait)} ms, of ${figure(large.ms)} ms in all`,
    '200 ms',
    verdict(large.wait <= 200),
  );
}
