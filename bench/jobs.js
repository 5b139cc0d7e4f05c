// Jobs for the site's worker, run without the page's help.

/** Runs a job in a new worker, once it has loaded. */
export async function runJob(timed) {
  const worker = window.abaciHost.newWorker();
  const run = (job) => new Promise((resolve, reject) => {
    let reply;
    const start = performance.now();
    worker.onmessage = ({ data: [kind, content] }) => {
      if (kind === 'reply') reply = content;
      else if (kind === 'done') resolve({ time: performance.now() - start, reply });
      else reject(new Error(content));
    };
    worker.postMessage(job);
  });
  await run(['remainders', ['2']]);
  const result = await run(timed);
  worker.terminate();
  return result;
}

export function searchJob(fraction, question) {
  const [numerator, denominator] = fraction.split('/');
  return ['search', { query: { numerator, denominator, barred: [], question }, budget: 2e9 }];
}
