// The Search page as a reader gets it: the wait for the first card, long searches on one core and on all, and memory.
import { runJob, searchJob } from './jobs.js';
import { keepPageMemory } from './memory.js';
import { median, megabytes, ms, printTable, START_UP_MILLISECONDS } from './report.js';

/** A `cores` makes the page believe that the device has so many. */
function watch(cores) {
  if (cores) Object.defineProperty(navigator, 'hardwareConcurrency', { value: cores });
  const held = new Map();
  window.seen = { workers: 0, together: 0, one: 0 };
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener('message', ({ data: [, , bytes] }) => {
        held.set(this, bytes ?? 0);
        const now = { workers: held.size, one: bytes ?? 0, together: [...held.values()].reduce((a, b) => a + b, window.pageMemory.buffer.byteLength) };
        for (const name in now) window.seen[name] = Math.max(window.seen[name], now[name]);
      });
    }

    terminate() {
      held.delete(this);
      super.terminate();
    }
  };
}

/** The Search page, open for as long as it takes to think of a fraction. */
export async function openSearch({ host, newPage }, cores) {
  const page = await newPage();
  await page.addInitScript(keepPageMemory);
  await page.addInitScript(watch, cores);
  await page.goto(`${host.url}#/search`);
  await page.waitForSelector('[data-result=fewest][data-state=done]');
  await page.waitForTimeout(START_UP_MILLISECONDS);
  return page;
}

/** From the address changing until the card has proved its answer to the new question. */
function timeCard([fields, name]) {
  const card = () => document.querySelector(`[data-result=${name}]`);
  const answer = () => card().dataset.count ?? card().querySelector('[data-denominators]')?.dataset.denominators;
  const [before, start] = [answer(), performance.now()];
  return new Promise((resolve, reject) => {
    new MutationObserver(() => {
      if (card().dataset.state === 'limit') reject(new Error(`not proved: ${fields}`));
      if (card().dataset.state === 'done' && answer() !== before) resolve({ time: performance.now() - start, answer: answer() });
    }).observe(document.querySelector('main'), { subtree: true, attributes: true, childList: true });
    location.hash = `#/search?${fields}`;
  });
}

const RUNS = 5;

async function onNewPage(bench, fields, name, cores) {
  const page = await openSearch(bench, cores);
  const run = await page.evaluate(timeCard, [fields, name]);
  await page.close();
  return run;
}

function sharedAnswer(fields, runs) {
  const answers = [...new Set(runs.map(({ answer }) => answer))];
  if (answers.length > 1) throw new Error(`the answers to ${fields} differ: ${answers.join('; ')}`);
  return answers[0];
}

/** The median wait for the first card. */
export async function onPage(bench, fields) {
  const runs = [];
  while (runs.length < RUNS) runs.push(await onNewPage(bench, fields, 'fewest'));
  sharedAnswer(fields, runs);
  return median(runs.map(({ time }) => time));
}

/** What the second core is worth to this work: two whole searches at once, against one. */
async function mostGain(bench, job) {
  const page = await openSearch(bench);
  const time = async () => (await page.evaluate(runJob, job)).time;
  await time();
  const [alone, together] = [await time(), await Promise.all([time(), time()])];
  await page.close();
  return alone / together[0] + alone / together[1];
}

const LONG_CASES = [
  ['fewest and best, 7654321/87654329', 'f=7654321/87654329', 'fewest', searchJob('7654321/87654329', 'FewestAndBest')],
  ['the ways of six parts, 3/7', 'f=3/7&parts=6', 'count', searchJob('3/7', { Count: { parts: 6 } })],
];

/** One core and two take turns, since a shared machine's speed drifts. */
export async function longSearches(bench) {
  const rows = [];
  for (const [name, fields, card, job] of LONG_CASES) {
    const runs = [];
    while (runs.length < RUNS) {
      runs.push({ one: await onNewPage(bench, fields, card, 1), two: await onNewPage(bench, fields, card, 2), most: await mostGain(bench, job) });
    }
    const middle = (figure) => median(runs.map(figure));
    rows.push({
      Question: name,
      'One core': ms(middle(({ one }) => one.time)),
      'Two cores': ms(middle(({ two }) => two.time)),
      'Times faster (target 1.6)': middle(({ one, two }) => one.time / two.time).toFixed(2),
      'Two separate searches': middle(({ most }) => most).toFixed(2),
      'The same answer': sharedAnswer(fields, runs.flatMap(({ one, two }) => [one, two])),
    });
  }
  printTable('Long searches on the page, median of five', rows);
}

/** Large primes fill the table of residues, and long runs of candidates that of factors. */
const HUNGRY_CASES = ['f=99990/99991', 'f=654321/1000003&parts=7', 'f=7654321/87654329', 'f=963761198399/963761198400'];
const BUSY_MILLISECONDS = 12_000;

/** One page takes them in turn, since a worker keeps its memory from one job to the next. */
export async function searchMemory(bench) {
  const page = await openSearch(bench, 16);
  for (const fields of HUNGRY_CASES) {
    await page.evaluate((hash) => (location.hash = hash), `#/search?${fields}`);
    await page.waitForTimeout(BUSY_MILLISECONDS);
  }
  const { workers, one, together } = await page.evaluate(() => window.seen);
  await page.close();
  printTable('Wasm memory with every worker busy, as on a device with 16 cores', [
    { Workers: workers, 'Largest worker': megabytes(one), 'Peak with the page (target 256 MB)': megabytes(together) },
  ]);
}
