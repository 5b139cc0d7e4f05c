// While the reader types, a card is drawn in turns and the address trails the page. All of it must catch up.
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
    const look = () => {
      const list = document.querySelector('.steps');
      const isNew = (element) => element.querySelector('.terms')?.ariaLabel.includes('151') ?? 'blank';
      frames.push([isNew(document.querySelector('.answer')), isNew(list), list.ariaBusy === 'true'].join());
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
  const [before, answerFirst, stepsBegun, after] = ['false,false,false', 'true,false,true', 'true,true,true', 'true,true,false'];
  const seen = [...new Set(await watching.jsonValue())].filter((frame) => frame !== stepsBegun);
  expect(seen).toEqual([before, answerFirst, after]);
});

test('a link followed straight after a key leaves that key in the history', async ({ page }) => {
  await open(page, '#/expand?f=7/15');
  await field(page).fill('8/1');
  await field(page).evaluate(async (input) => {
    input.value = '8/11';
    input.dispatchEvent(new InputEvent('input', { bubbles: true }));
    await Promise.resolve();
    [...document.links].find((link) => link.textContent === 'Tables').click();
  });
  await expect(page).toHaveURL(/#\/tables/);
  await page.goBack();
  await expect(field(page)).toHaveValue('8/11');
  await expect(page).toHaveTitle(/8\/11/);
});
