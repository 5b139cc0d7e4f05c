// The search in the site's own worker and on its page, beside native peers when PEER_FEWEST and PEER_BEST name them.
import { spawnSync } from 'node:child_process';
import { runJob, searchJob } from './jobs.js';
import { median, ms, printTable } from './report.js';
import { longSearches, onPage, openSearch, searchMemory } from './search-page.js';

const PEER_TIME_OUT = 30_000;
const BEST_CASES = ['570/877', '732/733', '143/487', '266/347', '890/971', '649/983', '439/881', '227/827'];
/** Its search takes no time, so it shows what drawing the page costs. */
const EASY_CASE = '3/7';

/** The peer's time, with a time-out counted as its limit. Undefined when no peer was given. */
function timePeer(program, parameters, input) {
  if (!program) return undefined;
  const times = [];
  while (times.length < 3 && !times.includes(PEER_TIME_OUT)) {
    const start = performance.now();
    const { error, status } = spawnSync(program, parameters, { input, timeout: PEER_TIME_OUT, killSignal: 'SIGKILL' });
    if (error?.code !== 'ETIMEDOUT' && status !== 0) throw error ?? new Error(`${program} ended with status ${status}`);
    times.push(error ? PEER_TIME_OUT : performance.now() - start);
  }
  return median(times);
}

const sweep = (largest, question) => ['sweep', { largest_denominator: largest, question }];

/** On a new page each time. Its workers share their compiled code: the Search page has warmed that up, and Expand has not. */
async function inWorker(bench, job, isWarm = true) {
  const page = isWarm ? await openSearch(bench) : await bench.newPage();
  if (!isWarm) {
    await page.goto(bench.host.url);
    await page.waitForSelector('[data-state=done]');
  }
  const result = await page.evaluate(runJob, job);
  await page.close();
  const { unproved, report } = result.reply;
  if (unproved || (report && report.status !== 'Done')) throw new Error(`not proved: ${JSON.stringify(result.reply)}`);
  return result;
}

async function medianInWorker(...inputs) {
  const times = [];
  while (times.length < 3) times.push((await inWorker(...inputs)).time);
  return median(times);
}

function besidePeer(peer, ours) {
  if (!peer) return 'no peer';
  return `${peer === PEER_TIME_OUT ? 'over ' : ''}${(peer / ours).toFixed(1)}`;
}
const peerTime = (peer) => (peer === PEER_TIME_OUT ? 'over 30 s' : peer ? ms(peer) : 'not given');

async function fewest(bench) {
  const rows = [];
  for (const [name, job, parameters] of [
    ['27538/27539', searchJob('27538/27539', 'Fewest'), ['-u', '27539', '27539', '8']],
    ['every fraction to 1,000 (target 10)', sweep(1000, 'Fewest'), ['-q', '2', '1000', '8']],
  ]) {
    const [ours, peer] = [await medianInWorker(bench, job), timePeer(process.env.PEER_FEWEST, parameters)];
    rows.push({ Fractions: name, Worker: ms(ours), Peer: peerTime(peer), 'Times faster': besidePeer(peer, ours) });
  }
  printTable('Fewest parts, on one core, median of three', rows);
}

async function fewestAndBest(bench) {
  const rows = [];
  for (const fraction of BEST_CASES) {
    const job = searchJob(fraction, 'FewestAndBest');
    const [cold, warm] = [await medianInWorker(bench, job, false), await medianInWorker(bench, job)];
    const [time, allowed] = [await onPage(bench, `f=${fraction}`), 2 * warm + 30];
    const peer = timePeer(process.env.PEER_BEST, [], `${fraction.replace('/', ' ')}\n`);
    rows.push({
      Fraction: fraction,
      'Cold worker': ms(cold),
      Worker: ms(warm),
      Peer: peerTime(peer),
      'Times faster (target 5)': besidePeer(peer, warm),
      Page: ms(time),
      'Twice the worker plus 30 ms': `${ms(allowed)}, ${time <= allowed ? 'met' : 'missed'}`,
    });
  }
  rows.push({ Fraction: `${EASY_CASE}, with no worker`, Page: ms(await onPage(bench, `f=${EASY_CASE}`)) });
  printTable('Fewest and best, median of three (of five on the page)', rows);
}

async function slowest(bench) {
  const rows = [];
  for (const [name, largest, question] of [['fewest and best, to 1,000', 1000, 'FewestAndBest'], ['smallest largest denominator, to 100', 100, 'Smallest']]) {
    const { reply, time } = await inWorker(bench, sweep(largest, question));
    const timed = [];
    for (const [, p, q] of reply.hardest) timed.push({ fraction: `${p}/${q}`, time: (await inWorker(bench, searchJob(`${p}/${q}`, question))).time });
    const [worst] = timed.sort((a, b) => b.time - a.time);
    rows.push({ Question: name, Fractions: reply.proved, 'All of them': ms(time), Slowest: `${ms(worst.time)} (${worst.fraction})` });
  }
  printTable('The slowest of the 20 fractions that took most work, each alone', rows);
}

export const SEARCH_PARTS = { fewest, best: fewestAndBest, slowest, cores: longSearches, memory: searchMemory };

export async function search(bench) {
  for (const part of Object.values(SEARCH_PARTS)) await part(bench);
}
