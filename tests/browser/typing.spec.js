import { readFileSync } from 'node:fs';
import { denominators, expect, open, sidewaysOverflow, test } from './support/site.js';

const field = (page) => page.locator('input[name=fraction]');
const value = (page) => page.locator('[data-value]');

test('every sample input gives its value or its problem', async ({ page }) => {
  await open(page, '');
  const rows = readFileSync('engine/tests/data/inputs.jsonl', 'utf8').trim().split('\n').map((line) => JSON.parse(line));
  const attribute = (name) => page.locator(`[${name}]`).evaluateAll((all, name) => all.map((one) => one.getAttribute(name)), name);
  for (const row of rows) {
    // Neighbouring rows often expect the same, so each starts from a value that none expects.
    await field(page).fill('1/9973');
    await expect(value(page)).toHaveAttribute('data-value', '1/9973');
    await field(page).fill(row.typed);
    const seen = async () => [await attribute('data-value'), await attribute('data-problem')];
    await expect.poll(seen, row.typed).toEqual([row.value, row.problem].map((wanted) => (wanted ? [wanted] : [])));
  }
});

test('half-typed input gets a quiet hint, and the last result stays, stale and unmoved', async ({ page }) => {
  await open(page, '');
  const top = async () => (await page.locator('[data-method=greedy]').boundingBox()).y;
  const before = await top();
  await field(page).fill('7/');
  await expect(field(page)).toHaveAttribute('aria-invalid', 'false');
  await expect(page.locator('[data-stale]')).toContainText('Still showing 7/15');
  expect(await denominators(page.locator('[data-method=greedy]'))).toEqual(['3 8 120']);
  expect(await top()).toBe(before);
});

test('a problem points at its place, and one click repairs it', async ({ page }) => {
  await open(page, '');
  await field(page).fill('7/l5');
  await expect(page.locator('.place mark')).toHaveText('l');
  await field(page).fill('16,000');
  await expect(page.locator('.repair')).toHaveCount(2);
  await field(page).fill('7 15');
  await page.locator('.repair').first().click();
  await expect(value(page)).toHaveAttribute('data-value', '7/15');
  await expect(field(page)).toBeFocused();
});

test('what is typed stays text', async ({ page }) => {
  await open(page, `#/<img src=x>?f=${encodeURIComponent('<img src=x>')}&m=<img src=x>&`);
  await expect(page.getByRole('alert')).toContainText('<img src=x>');
  await expect(page.locator('img')).toHaveCount(0);
});

test('a whole number gets an answer, not an error', async ({ page }) => {
  await open(page, '#/expand?f=15/15');
  await expect(page.getByRole('link', { name: 'See how to split 1' })).toHaveAttribute('href', '#/search?f=1');
});

test('the boxes and the text field stay in step', async ({ page }) => {
  await open(page, '');
  await page.getByRole('button', { name: 'Boxes' }).click();
  await page.getByLabel('Bottom', { exact: true }).fill('9');
  await expect(field(page)).toHaveValue('7/9');
  await page.getByRole('button', { name: 'Add a column' }).click();
  await page.getByLabel('Top of column 2').fill('3');
  await expect(page.locator('[data-problem]')).toHaveAttribute('data-problem', 'incomplete');
  await page.getByLabel('Bottom of column 2').fill('5');
  await expect(field(page)).toHaveValue('[3 7 / 5 9]');
  await field(page).fill('(4 (3 2/3)/5)/9');
  await expect.poll(() => page.locator('.boxes input').evaluateAll((boxes) => boxes.map((box) => box.value).join(''))).toBe('233549');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('digits and a slash are at hand, and a tap says why a method does not apply', async ({ page }) => {
    await open(page, '');
    await expect(field(page)).toHaveAttribute('inputmode', 'decimal');
    await field(page).fill('8');
    await page.getByRole('button', { name: '/', exact: true }).tap();
    await page.keyboard.type('11');
    await expect(value(page)).toHaveAttribute('data-value', '8/11');
    await page.getByRole('button', { name: 'More methods' }).tap();
    await page.getByRole('button', { name: 'Set two aside' }).tap();
    await expect(page.locator('.why-not')).toContainText('2 does not divide 11');
  });

  test('the front page has an answer under its welcome', async ({ page }) => {
    await open(page, '');
    await expect(page.locator('.answer .modern').first()).toBeInViewport({ ratio: 1 });
  });

  test('the first screen holds an answer, because only the chosen methods show', async ({ page }) => {
    const chips = page.locator('[data-choice]:visible');
    await open(page, '#/expand?f=7/15');
    await expect(page.locator('.answer').first()).toBeInViewport({ ratio: 1 });
    await expect(chips).toHaveText(['6 Set three aside', 'Greedy']);
    await chips.last().tap();
    await expect(chips).toHaveCount(11);
    await page.getByRole('button', { name: 'Fewer methods' }).tap();
    await expect(chips).toHaveText(['6 Set three aside']);
  });
});

test('a touch screen that reports a fine pointer has the slash key, and a plain desktop has not', async ({ page }) => {
  const slash = page.getByRole('button', { name: '/', exact: true });
  await open(page, '');
  await expect(slash).toBeHidden();
  await page.addInitScript(() => Object.defineProperty(Navigator.prototype, 'maxTouchPoints', { get: () => 5 }));
  await page.reload();
  expect(await page.evaluate(() => matchMedia('(any-pointer: coarse)').matches)).toBe(false);
  await field(page).fill('8');
  await slash.click();
  await page.keyboard.type('11');
  await expect(value(page)).toHaveAttribute('data-value', '8/11');
});

test('the label of a stale result fits a phone, however long its fraction', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 568 });
  await open(page, `#/expand?f=1/${'9'.repeat(300)}`);
  await field(page).fill('1/');
  await expect(page.locator('[data-stale]')).toContainText('Still showing');
  expect(await sidewaysOverflow(page)).toBe(0);
});
