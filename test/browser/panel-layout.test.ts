import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { exampleText } from '../support/markets';
import { openPanel, sceneOf, withLongNames } from '../support/panel';

const WIDTHS = [390, 560, 1300];
const generated = (people) =>
  withLongNames(folderWith().run('generate', '--people', people, '--couples', '0.3', '--ranks', '4').stdout);
const noStable = () => sceneOf(withLongNames(exampleText('no-stable')), '--solve');

/** The texts that run out of their card, their cell or the window. */
const clipped = (page) =>
  page.locator('main :is(.name, .named, bdi, th, .entry, small)').evaluateAll((all) =>
    all
      .filter((each) => {
        if (each.closest('.spoken')) return false;
        const own = each.getBoundingClientRect();
        const box = (each.closest('.card, td') ?? each.ownerDocument.body).getBoundingClientRect();
        const right = Math.min(box.right, each.ownerDocument.documentElement.clientWidth);
        return own.right > right + 1 || own.bottom > box.bottom + 1 || each.scrollWidth > Math.ceil(own.width) + 1;
      })
      .map((each) => each.textContent),
  );

test.each(WIDTHS)('no view cuts off a long name at %i px', async (width) => {
  for (const scene of [sceneOf(generated('40'), '--solve'), noStable()]) {
    const { page, press } = await openPanel(
      { ...scene, others: [{ label: 'Empty', jobs: scene.shown.jobs.map(() => -1) }] },
      width,
    );
    for (const view of await page.locator('nav button').allInnerTexts()) {
      await press(view);
      expect([view, await clipped(page)]).toEqual([view, []]);
    }
  }
});

test.each(WIDTHS)('the cards read differently, and each line joins the right two, at %i px', async (width) => {
  const scene = sceneOf(generated('20'), '--solve');
  const { page } = await openPanel(scene, width);
  const { jobNames, personNames } = scene.lists;
  expect((await page.locator('.card.job .name').allInnerTexts()).sort()).toEqual(jobNames.toSorted());
  const joined = await page.locator('.columns').evaluate((columns) => {
    const { top, height } = columns.querySelector('.links svg').getBoundingClientRect();
    const nameAt = (selector, share) =>
      [...columns.querySelectorAll(selector)]
        .find((each) => {
          const box = each.getBoundingClientRect();
          return box.top < top + share * height && top + share * height < box.bottom;
        })
        ?.querySelector('.name').textContent;
    return [...columns.querySelectorAll('.link.match')].map(
      (line) => `${nameAt('.row', line.getPointAtLength(0).y)} at ${nameAt('.job', line.getPointAtLength(9).y)}`,
    );
  });
  const placed = scene.shown.jobs.flatMap((job, person) =>
    job < 0 ? [] : `${personNames[person]} at ${jobNames[job]}`,
  );
  expect(joined.sort()).toEqual(placed.sort());
});

test.each(WIDTHS)('a click shows its explanation in view, clear of its row, at %i px', async (width) => {
  const { page } = await openPanel(sceneOf(generated('40')), width);
  for (const at of [20, 39, 31]) {
    const row = page.locator('tbody tr').nth(at);
    await row.getByRole('button').evaluate((button) => button.click());
    const heading = page.locator('.explanation h3');
    await expect.poll(() => heading.innerText()).toContain(await row.getByRole('button').innerText());
    const [sheet, own] = [await page.locator('.explanation').boundingBox(), await row.boundingBox()];
    expect(sheet.y).toBeGreaterThanOrEqual(0);
    expect(sheet.y + Math.min(sheet.height, 300)).toBeLessThanOrEqual(601);
    expect(own.y >= 0 && (own.y + own.height <= sheet.y || own.x + own.width <= sheet.x)).toBe(true);
  }
});

test('the table shows many rows, and goes by keyboard', async () => {
  const { page } = await openPanel(sceneOf(generated('40')));
  const rows = page.locator('tbody tr');
  expect((await rows.nth(7).boundingBox()).y).toBeLessThan(570);
  await rows.getByRole('button').first().focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter', 'Tab']) await page.keyboard.press(key);
  expect(await page.locator('.explanation:focus h3').innerText()).toContain(
    await rows.nth(2).getByRole('button').innerText(),
  );
  await page.keyboard.press('Escape');
  await page.locator('.sheet').waitFor({ state: 'detached' });
  expect(await page.locator('tbody :focus').count()).toBe(1);
});

test('each view names its matching, and the buttons ask the host', async () => {
  const scene = sceneOf(exampleText('missed-stable'), '--solve');
  const { page, press, asked, send } = await openPanel(scene);
  const about = () => page.locator('.about').innerText();
  expect(await about()).toMatch(/Found by search\s+✓ Stable/);
  for (const name of ['Keep This Result', 'Export Matching', 'Export Report', 'Export Letters']) await press(name);
  await press('Theory');
  expect(await about()).toMatch(/PI-Algorithm\s+! Semi-stable/);
  await press('Summary');
  await send({ uri: 'm.match', update: { scene: { ...scene, isKept: true } } });
  await expect.poll(about).toContain('Kept');
  await send({ uri: 'm.match', update: { scene: { ...scene, shown: undefined } } });
  await press('Find a Stable Matching');
  expect(await asked()).toEqual(['keep', 'exportMatching', 'exportReport', 'exportLetters', 'solve']);
});

test('where none is stable, the panel states the choice and its loop goes round', async () => {
  const { page, press, asked } = await openPanel(noStable());
  const text = await page.locator('main').innerText();
  expect(text).toContain('No stable matching exists.');
  expect(text).toMatch(
    /Add 1 position at St Bartholomew's University Hospital – Internal Medicine \(\w+\), and there is a stable matching/,
  );
  expect(text).toMatch(/1 blocking coalition: María José Fernández-Castellanos and Alexandra O'Sullivan could claim/);
  expect(text).not.toMatch(/["\u2068\u2069]/);
  await press('Add 1 Position');
  expect(await asked()).toEqual(['acceptRepair']);
  const current = () => page.locator('[aria-current=step] .number').innerText();
  await press('Previous move');
  expect(await current()).toBe('4');
  await page.keyboard.press('ArrowRight');
  await expect.poll(current).toBe('1');
  expect(await page.locator('.ring .node').count()).toBe(4);
});

test('an undecided search is not called a proof', async () => {
  const { page, press, asked } = await openPanel({ ...noStable(), exists: null, notes: [] });
  expect(await page.locator('.lead').innerText()).toContain('One may still exist');
  await press('Search Again');
  expect(await asked()).toEqual(['solve']);
});
