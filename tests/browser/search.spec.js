import AxeBuilder from '@axe-core/playwright';
import { denominators, expect, open, settled, sidewaysOverflow, table, test } from './support/site.js';

const card = (page, name) => page.locator(`[data-result=${name}]`);
const field = (page, name) => page.locator(`input[name=${name}]`);
const listed = (page) => denominators(card(page, 'count'));
const answers = async (page, name, parts) => {
  await expect(card(page, name)).toHaveAttribute('data-state', 'done', { timeout: 120_000 });
  await expect.poll(() => denominators(card(page, name))).toEqual([parts]);
};
/** No search proves anything about this one in the time of a test. */
const HARD = '1000000000038/1000000000039';

test('finds the recorded best and count of each hard case', async ({ page }) => {
  const cases = table('engine/tests/data/search.tsv');
  expect(cases.length).toBeGreaterThan(10);
  await open(page, '#/search');
  for (const { num, den, count, best } of cases) {
    await field(page, 'fraction').fill(`${num}/${den}`);
    await answers(page, 'fewest', best);
    await expect(card(page, 'count')).toHaveAttribute('data-count', count, { timeout: 120_000 });
  }
});

test('answers all three questions for 8/11, and pages through a chosen length', async ({ page }) => {
  await open(page, '#/search?f=8/11');
  await answers(page, 'smallest', '3 4 11 33 44');
  await expect(card(page, 'count')).toHaveAttribute('data-count', '16');
  const first = await listed(page);
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByText('Ways 9 to 16 of 16')).toBeVisible();
  expect(new Set([...first, ...(await listed(page))]).size).toBe(16);
  await expect(page.getByRole('button', { name: 'Next' })).toBeDisabled();
  await page.getByRole('button', { name: '5 parts' }).click();
  await expect(card(page, 'count')).toHaveAttribute('data-count', '667');
  await expect(page).toHaveURL(/#\/search\?f=8\/11&parts=5$/);
});

test('a link opens a far page of the list, or says that there is none', async ({ page }) => {
  await open(page, '#/search?f=8/11&parts=5&page=84');
  await expect(page.getByText('Ways 665 to 667 of 667')).toBeVisible();
  await open(page, '#/search?f=8/11&parts=5&page=85');
  await expect(page.getByText('The list ends before page 85.')).toBeVisible();
  expect(await listed(page)).toEqual([]);
});

test('bars and caps denominators, and keeps its limits through a slip', async ({ page }) => {
  await open(page, '#/search?f=5/121');
  await field(page, 'bar').fill('33');
  await answers(page, 'fewest', '45 55 1089');
  await field(page, 'bar').fill('33, 1,089');
  await expect(page.locator('#bar-problem')).toContainText('write 1089');
  await expect(page).toHaveURL(/bar=33$/);
  await field(page, 'cap').fill('120');
  await expect(card(page, 'fewest')).toHaveAttribute('data-state', 'not-applicable');
  await expect(card(page, 'count')).toHaveAttribute('data-count', '0');
  await open(page, '#/search?f=5/121&cap=lots&parts=0');
  await expect(page.locator('[data-notice]')).toContainText(/cap=lots.*parts=0/);
  await answers(page, 'fewest', '33 121 363');
});

test('splits 1, and sets a whole number aside', async ({ page }) => {
  await open(page, '#/search?f=1&parts=5');
  await answers(page, 'fewest', '2 3 6');
  await expect(card(page, 'count')).toHaveAttribute('data-count', '72');
  await open(page, '#/search?f=37/15');
  await expect(page.getByText('Set the whole number 2 aside.')).toBeVisible();
  await answers(page, 'fewest', '5 6 10');
});

test('Stop keeps what is known, and Go on builds on it', async ({ page }) => {
  await page.goto(`./#/search?f=${HARD}`);
  const fewest = card(page, 'fewest');
  const steps = async () => Number((await fewest.locator('.pursuit .hint').innerText()).replace(/\D/g, ''));
  await expect.poll(steps, { timeout: 120_000 }).toBeGreaterThan(0);
  await fewest.getByRole('button', { name: /^Stop/ }).click();
  await expect(fewest).toHaveAttribute('data-state', 'limit');
  await expect(fewest).toContainText(/Best so far, not proved.*It needs at least/);
  await expect(card(page, 'count')).toHaveAttribute('data-state', 'running');
  const before = await steps();
  await page.keyboard.press('Enter');
  await expect(fewest).toHaveAttribute('data-state', 'running');
  expect(await steps()).toBeGreaterThanOrEqual(before);
  await expect.poll(steps, { timeout: 120_000 }).toBeGreaterThan(before);
});

test('the lower cards wait for the first, but not for ever', async ({ page }) => {
  await page.clock.install();
  await open(page, '#/search');
  await page.clock.pauseAt(Date.now() + 600_000);
  await field(page, 'fraction').fill(HARD);
  await page.clock.runFor(1000);
  await expect(card(page, 'count')).toHaveAttribute('data-state', 'running');
  await expect(page.locator('[data-plot]')).toContainText('Waiting for the other searches');
  await expect(page.locator('[data-plot] svg')).toHaveCount(0);
  await page.clock.resume();
  await expect(page.getByRole('table', { name: /Fibonacci.s rules/ })).toBeVisible({ timeout: 60_000 });
  await expect(card(page, 'fewest')).not.toHaveAttribute('data-state', 'done');
});

test('never shows an answer to an earlier fraction', async ({ page }) => {
  await page.goto(`./#/search?f=${HARD}`);
  await expect(card(page, 'fewest').locator('[data-denominators]')).toBeAttached({ timeout: 120_000 });
  await page.evaluate(() => {
    window.checked = { right: 0, wrong: [] };
    new MutationObserver(() => {
      const [p, q] = document.querySelector('[data-value]').dataset.value.split('/').map(BigInt);
      for (const way of document.querySelectorAll('[data-denominators]')) {
        const parts = way.dataset.denominators.split(' ').map(BigInt);
        const [top, bottom] = parts.reduce(([top, bottom], d) => [top * d + bottom, bottom * d], [0n, 1n]);
        if (top * q === p * bottom) window.checked.right += 1;
        else window.checked.wrong.push(`${p}/${q}: ${parts}`);
      }
    }).observe(document.querySelector('main'), { subtree: true, childList: true, attributes: true });
  });
  for (const fraction of ['570/877', '8/11', '5/10007', '7/15']) await field(page, 'fraction').fill(fraction);
  await settled(page);
  const { right, wrong } = await page.evaluate(() => window.checked);
  expect(wrong).toEqual([]);
  expect(right).toBeGreaterThan(0);
});

for (const colorScheme of ['light', 'dark']) {
  test(`is accessible on a narrow ${colorScheme} screen, with labels that do not collide`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 320, height: 640 });
    await open(page, `#/search?f=${colorScheme === 'light' ? '8/11' : '5/121'}`);
    await expect(page.getByRole('table', { name: 'Fibonacci’s rules' })).toContainText('Greedy');
    const boxes = await page.locator('.plot .rule text').evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
    expect(boxes.length).toBeGreaterThan(1);
    // A line's box is a little taller than its letters.
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 4 < b.bottom && b.top + 4 < a.bottom;
    expect(boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b)))).toEqual([]);
    expect(await sidewaysOverflow(page)).toBe(0);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
}
