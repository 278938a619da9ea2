// Times the page for organisers in Chromium, as a person would use it.
/* global document, requestAnimationFrame */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../project.mjs';
import { openBrowser } from '../vscode/browser.mjs';
import { count, ratio, time } from './figures.mjs';
import { command, market } from './markets.mjs';
import { measure, measureBaseline, median } from './processes.mjs';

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

async function measureOpening() {
  const times = [];
  for (let turn = 0; turn < REPEATS; turn++) times.push(await withPage((_, open) => open));
  const megabytes = Number((statSync(PAGE).size / 1e6).toFixed(1));
  return [
    count(megabytes, 'MB', { most: 6, tolerance: 1.25 }),
    time({ ms: median(times), baselineMs: measureBaseline() }, { most: 1000 }),
  ];
}

async function measureRegional() {
  const files = market(4200, 'csv');
  const [times, solves] = [[], []];
  for (let turn = 0; turn < REPEATS; turn++) {
    times.push(await withPage((page) => solveIn(page, files)));
    solves.push(measure(command('solve', files)).ms);
  }
  const ms = median(times);
  return [time({ ms, baselineMs: measureBaseline() }), ratio(ms / median(solves), '`solve`', 3)];
}

async function measureNational() {
  const files = market(42_000, 'csv');
  const { ms, wait } = await withPage((page) => longestWait(page, files));
  const baselineMs = measureBaseline();
  return [time({ ms, baselineMs }), time({ ms: wait, baselineMs }, { of: 'longest wait', most: 200 })];
}

export const page = {
  title: 'The page, in Chromium',
  rows: [
    { name: 'open', title: 'Its size, and opening it until it takes files', measure: measureOpening },
    { name: '4200', title: '4,200 people, from two tables to the stable matching', measure: measureRegional },
    { name: '42000', title: '42,000 people, from two tables to the stable matching', measure: measureNational },
  ],
};
