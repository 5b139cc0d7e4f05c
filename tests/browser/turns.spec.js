// While the reader types, a card is drawn in turns. Every turn must come.
import { expect, open, settled, test } from './support/site.js';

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
      await open(page, `#/expand?f=7/15${methods}`);
      for (const fraction of ['667/823', '8/11', '16/3169', '1/2']) {
        await field(page).selectText();
        await field(page).pressSequentially(fraction);
        await expect(page).toHaveURL(new RegExp(`f=${fraction}(&|$)`));
        await settled(page);
        const typed = await cards(page);
        expect(typed[0].bar).not.toEqual([]);
        await page.reload();
        await settled(page);
        expect(typed, fraction + methods).toEqual(await cards(page));
      }
    }
  });
}

test('in every frame, steps that are behind their answer are marked busy, and never blank', async ({ page }) => {
  await open(page, '#/expand?f=7/15&m=greedy');
  const watching = await page.evaluateHandle(() => {
    const frames = [];
    const firstLines = () => ['.answer', '.steps'].map((part) => document.querySelector(`${part} .terms`)?.ariaLabel);
    const earlier = firstLines();
    const look = () => {
      const ages = firstLines().map((line, place) => (line === earlier[place] ? 'old' : line && 'new'));
      frames.push([...ages, document.querySelector('.steps').ariaBusy ? 'busy' : 'still'].join(' '));
      requestAnimationFrame(look);
    };
    look();
    return frames;
  });
  await field(page).press('End');
  await field(page).press('1');
  await expect(page.locator('[data-value]')).toHaveAttribute('data-value', '7/151');
  await settled(page);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  // Whether all the steps fit in their first turn depends on the fonts.
  const seen = [...new Set(await watching.jsonValue())].filter((frame) => frame !== 'new new busy');
  expect(seen).toEqual(['old old still', 'new old busy', 'new new still']);
});
