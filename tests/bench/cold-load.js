// The time from a cold load of build/site to its first proof, on loopback and at 1.6 Mbit/s.
// Usage: node tests/bench/cold-load.js [RUNS [OTHER_SITE]]
// With the folder of another build, the two take turns, so that both meet the same machine.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launch, serve, SITE } from '../browser/chromium.js';

const RUNS = Number(process.argv[2] ?? 9);
const SITES = [SITE, ...process.argv.slice(3)];
const PROBLEM = `#text=${encodeURIComponent('B(a, t1, p & q) |= B(a, t2, p)')}`;
/** The least that a page can do, for scale. */
const EMPTY = '<!doctype html><p role="status">Proved</p>';
const SLOW = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 90_000,
};
/** A slow load varies little. */
const SLOW_RUNS = Math.ceil(RUNS / 5);

/** Runs in the page. Its clock starts with the navigation. */
function timeUntil([selector, words]) {
  const isThere = (root) =>
    root.querySelector(selector)?.textContent.includes(words) ||
    [...root.querySelectorAll('*')].some(({ shadowRoot }) => shadowRoot && isThere(shadowRoot));
  return isThere(document) && performance.now();
}

/** A new context has an empty cache and no service worker. */
async function coldLoad(browser, address, awaited, network) {
  const context = await browser.newContext();
  const page = await context.newPage();
  if (network) {
    const session = await context.newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', network);
  }
  await page.goto(address, { waitUntil: 'commit' });
  const time = await (await page.waitForFunction(timeUntil, awaited, { polling: 5 })).jsonValue();
  await context.close();
  return Math.round(time);
}

/** As a host on the web would. */
function serveGzipped(root) {
  const names = readdirSync(root, { recursive: true }).filter((name) => /\.\w+$/.test(name));
  const files = names.map((name) => [name, gzipSync(readFileSync(join(root, name)))]);
  return serve({ root, files: Object.fromEntries(files), headers: { 'content-encoding': 'gzip' } });
}

const near = await Promise.all(
  SITES.map((root) => serve({ root, files: { 'empty.html': EMPTY } })),
);
const far = await Promise.all(SITES.map(serveGzipped));
const browser = await launch();
console.log(`Chromium ${browser.version()}, in ms`);
const proof = ['[role=status]', 'Proved'];
const editor = ['.cm-line', ''];
const table = {};
for (const [name, path, awaited, network] of [
  ['playground', 'index.html', proof],
  ['its editor', 'index.html', editor],
  ['frame', `embed.html${PROBLEM}`, proof],
  ['empty page', 'empty.html', proof],
  ['playground, 1.6 Mbit/s', 'index.html', proof, SLOW],
  ['its editor, 1.6 Mbit/s', 'index.html', editor, SLOW],
  ['frame, 1.6 Mbit/s', `embed.html${PROBLEM}`, proof, SLOW],
]) {
  const times = SITES.map(() => []);
  for (let run = 0; run < (network ? SLOW_RUNS : RUNS); run++) {
    for (const [site, { url }] of (network ? far : near).entries()) {
      times[site].push(await coldLoad(browser, url + path, awaited, network));
    }
  }
  const medians = times.map((own) => own.sort((a, b) => a - b)[Math.floor(own.length / 2)]);
  table[name] = Object.fromEntries(SITES.map((site, position) => [site, medians[position]]));
  if (SITES.length > 1) table[name].ratio = Number((medians[0] / medians[1]).toFixed(2));
}
console.table(table);
await browser.close();
for (const server of [...near, ...far]) server.close();
