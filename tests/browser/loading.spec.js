// What a reader gets while a program travels, and how much travels. These need the release in dist/.
import { serve } from './support/server.js';
import { denominators, expect, settled, test } from './support/site.js';

/** Keeps every program back until the result is called. */
async function holdPrograms(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.wasm', (route) => released.then(() => route.continue()).catch(() => {}));
  return release;
}

const kilobytes = (files) => files.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;

for (const [hash, most] of [['', 365], ['#/lessons?l=cat3', 600], ['#/lessons?l=cat3&present=1', 600], ['#/practice?level=0', 600], ['#/expand?f=17/29&present=1', 600]]) {
  test(`${hash || 'the front page'} needs at most ${most} KB`, async ({ page }) => {
    const host = await serve();
    await page.goto(host.url + hash);
    await settled(page);
    await page.evaluate(() => document.fonts.ready);
    host.close();
    expect(host.sent.filter(({ name }) => name.endsWith('.wasm'))).toHaveLength(1);
    expect(kilobytes(host.sent)).toBeLessThanOrEqual(most);
  });
}

test('the first screen has its worked answer from under 100 KB, and the program takes over with no jump', async ({ page }) => {
  const [host, release] = [await serve(), await holdPrograms(page)];
  await page.goto(host.url);
  await expect(page.locator('[data-method=greedy] [data-denominators]')).toHaveAttribute('data-denominators', '3 8 120');
  await page.evaluate(() => document.fonts.ready);
  expect(kilobytes(host.sent)).toBeLessThan(100);
  const places = () => page.locator('#site :is(a, button, input, math)').evaluateAll((all) => all.map((one) => JSON.stringify(one.getBoundingClientRect())));
  const before = await places();
  release();
  await settled(page);
  expect(await places()).toEqual(before);
  host.close();
});

test('what is typed and clicked on the first screen is kept', async ({ page }) => {
  const release = await holdPrograms(page);
  await page.goto('./');
  await page.getByRole('button', { name: 'Modern' }).click();
  await page.locator('input[name=fraction]').fill('4/1');
  await expect(page.locator('.results')).toHaveAttribute('data-stale');
  release();
  await settled(page);
  await page.keyboard.type('3');
  await expect.poll(() => denominators(page.locator('[data-method=greedy]'))).toEqual(['4 18 468']);
  await expect(page).toHaveURL(/n=modern/);
});

test('a link to something else shows progress and never 7/15, and keeps the keys that are pressed', async ({ page }) => {
  const release = await holdPrograms(page);
  await page.goto('./#/expand?f=17/29&present=1');
  await expect(page.locator('progress')).toBeVisible();
  await expect(page.locator('#site math')).toHaveCount(0);
  for (const key of ['PageDown', 'ArrowRight']) await page.keyboard.press(key);
  release();
  await expect(page.locator('[data-step]')).toHaveAttribute('data-step', '3');
});

test('a pasted link has a title and a picture', async ({ page, request }) => {
  await page.goto('./');
  await expect(page.locator('meta[property="og:title"]')).toHaveAttribute('content', /Egyptian fractions/);
  const picture = await request.get(await page.locator('meta[property="og:image"]').getAttribute('content'));
  expect(picture.headers()['content-type']).toBe('image/png');
});
