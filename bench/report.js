export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
export const median = (values) => quantile(values, 0.5);
export const ms = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** Prints objects as a Markdown table, under the keys of the first. */
export function printTable(title, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const names = Object.keys(rows[0]);
  console.log(['', title, '', line(names), line(names.map(() => '---')), ...rows.map((row) => line(names.map((name) => row[name] ?? '')))].join('\n'));
}

/** The same digits on every run. */
export function seededDigits(seed) {
  const next = () => (seed = (seed * 48_271) % 2_147_483_647);
  return { below: (limit) => next() % limit, number: (length) => Array.from({ length }, (_, place) => (place ? next() % 10 : 1 + (next() % 9))).join('') };
}

export const ALL_METHODS = 'cat1,cat2,cat3,cat4,cat5,cat6,cat7,greedy,universal,elegant,fibonacci';

/** No reader types in the moment that a page opens, while the browser itself is still starting. */
export const START_UP_MILLISECONDS = 2000;
