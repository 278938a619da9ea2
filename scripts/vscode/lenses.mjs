// Finds and clicks the links that VS Code draws above a line.
/* global window */

const LENS = '.codelens-decoration a';
const TRIES = 5;

export const lensIn = (page, title) => page.locator(`${LENS}:visible`, { hasText: title }).first();

/**
 * VS Code runs a lens when the button is released on it, and redraws lenses as they settle, so a click can miss.
 * Only such a click is repeated. One that arrives and has no effect is the extension's fault, and fails its test.
 */
export async function clickLens(page, title) {
  for (let tries = 0; tries < TRIES; tries++) {
    await lensIn(page, title).waitFor();
    await page.waitForTimeout(700);
    await page.evaluate((selector) => {
      window.releasedOnLens = false;
      const note = ({ target }) => (window.releasedOnLens = target.closest(selector) !== null);
      window.addEventListener('mouseup', note, { capture: true, once: true });
    }, LENS);
    await lensIn(page, title).click({ delay: 80 });
    if (await page.evaluate(() => window.releasedOnLens)) return;
  }
  throw new Error(`VS Code lost ${TRIES} clicks on the lens ${title}.`);
}
