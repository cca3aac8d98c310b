// The time from a cold load of build/site, on loopback, to its first proof.
// Usage: node tests/bench/cold-load.js [RUNS [OTHER_SITE]]
// With the folder of another build, the two take turns, so that both meet the same machine.
import { launch, serve, SITE } from '../browser/chromium.js';

const RUNS = Number(process.argv[2] ?? 9);
const SITES = [SITE, ...process.argv.slice(3)];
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

const servers = await Promise.all(
  SITES.map((root) => serve({ root, files: { 'empty.html': EMPTY } })),
);
const browser = await launch();
console.log(`Chromium ${browser.version()}, ${RUNS} runs, in ms`);
const table = {};
for (const [name, path] of [
  ['playground', 'index.html'],
  ['frame', `embed.html${PROBLEM}`],
  ['empty page', 'empty.html'],
]) {
  const times = servers.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [site, { url }] of servers.entries()) {
      times[site].push(await coldLoad(browser, url + path));
    }
  }
  for (const [site, own] of times.entries()) {
    own.sort((a, b) => a - b);
    const median = own[Math.floor(RUNS / 2)];
    table[`${name}, ${SITES[site]}`] = { least: own[0], median, most: own.at(-1) };
  }
}
console.table(table);
await browser.close();
for (const server of servers) server.close();
