// While the reader types, a card is drawn in turns. Every turn must come.
import { expect, open, test } from './support/site.js';

const field = (page) => page.locator('input[name=fraction]');

/** What each card shows: its answer, its bar and its steps. */
const cards = (page) => page.locator('[data-method]').evaluateAll((all) => all.map((card) => ({
  method: card.dataset.method,
  text: card.textContent,
  equations: [...card.querySelectorAll('.terms')].map((line) => line.ariaLabel),
  bar: [...card.querySelectorAll('.result > :not(.answer) [style]')].map((segment) => segment.getAttribute('style')),
})));

for (const [width, height] of [[375, 667], [1366, 768], [1920, 1080]]) {
  test(`typed cards end up as a link draws them, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    for (const methods of ['', '&m=greedy,cat3,cat7,universal']) {
      const linked = new Map();
      for (const fraction of ['667/823', '8/11', '16/3169', '1/2']) {
        await page.goto('about:blank');
        await open(page, `#/expand?f=${fraction}${methods}`);
        linked.set(fraction, await cards(page));
      }
      for (const [fraction, drawn] of linked) {
        expect(drawn[0].bar).not.toEqual([]);
        await field(page).selectText();
        await field(page).pressSequentially(fraction);
        await expect.poll(() => cards(page), fraction + methods).toEqual(drawn);
      }
    }
  });
}

test('for one frame the earlier steps stay under a new answer, marked busy', async ({ page }) => {
  await page.clock.install();
  await open(page, '#/expand?f=7/15&m=greedy');
  const [steps, firstStep] = [page.locator('.steps'), page.locator('.steps .sentence').first()];
  await page.clock.pauseAt(Date.now() + 60_000);
  await field(page).fill('7/151');
  await expect(page.locator('.answer .modern mfrac').first()).toHaveText('122');
  await expect(firstStep).toContainText('15 ÷ 7');
  await expect(steps).toHaveAttribute('aria-busy', 'true');
  await page.clock.runFor(20);
  await expect(firstStep).toContainText('151 ÷ 7');
  await page.clock.resume();
  await expect(steps).not.toHaveAttribute('aria-busy');
});
