// The time from a cold load of build/site, on loopback, to its first proof.
// Usage: node tests/bench/cold-load.js [RUNS]
import { launch, serve } from '../browser/chromium.js';

const RUNS = Number(process.argv[2] ?? 9);
const PROBLEM = `#text=${encodeURIComponent('B(a, t1, p & q) |= B(a, t2, p)')}`;
/** The least that a page can do, for scale. */
const EMPTY = '<!doctype html><p role="status">Proved</p>';

/** Runs in the page. Its clock starts with the navigation. */
function timeToProof() {
  const isProved = (root) =>
    /Proved/.test(root.querySelector('[role=status]')?.textContent) ||
    [...root.querySelectorAll('*')].some(({ shadowRoot }) => shadowRoot && isProved(shadowRoot));
  return isProved(document) && performance.now();
}

/** A new context has an empty cache and no service worker. */
async function coldLoad(browser, address) {
  const context = await browser.newContext();
  const page = await context.newPage();
  await page.goto(address, { waitUntil: 'commit' });
  const time = await (await page.waitForFunction(timeToProof, null, { polling: 5 })).jsonValue();
  await context.close();
  return Math.round(time);
}

const server = await serve({ files: { 'empty.html': EMPTY } });
const browser = await launch();
console.log(`Chromium ${browser.version()}, ${RUNS} runs, in ms`);
const table = {};
for (const [name, path] of [
  ['playground', 'index.html'],
  ['frame', `embed.html${PROBLEM}`],
  ['empty page', 'empty.html'],
]) {
  const times = [];
  for (let run = 0; run < RUNS; run++) times.push(await coldLoad(browser, server.url + path));
  times.sort((a, b) => a - b);
  table[name] = { least: times[0], median: times[Math.floor(RUNS / 2)], most: times.at(-1) };
}
console.table(table);
await browser.close();
server.close();
