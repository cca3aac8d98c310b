// The site on careless servers, without a connection, across releases, and as one file.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { SOLDIER } from '../package/problems.js';
import { eventually, SITE, STRICT_POLICY, textLink, useSite, verdict } from './harness.js';
import { button, fragment, temporaryServer } from './hosts.js';

const site = useSite();
const workspace = JSON.parse(readFileSync('tests/fixtures/workspaces/format-1.json'));

test('it works when .wasm has the wrong type, and asks nothing of other hosts', async () => {
  const headers = { 'content-security-policy': STRICT_POLICY, 'x-content-type-options': 'nosniff' };
  const server = await temporaryServer({ types: { '.wasm': 'text/plain' }, headers });
  const page = await site.newPage();
  const origins = new Set();
  page.on('request', (request) => origins.add(`${new URL(request.url()).origin}/`));
  await page.goto(server.url + textLink(SOLDIER));
  await verdict(page, /Proved/);
  expect([...origins]).toEqual([server.url]);
  expect(server.requests.filter((path) => path.endsWith('.wasm'))).toHaveLength(1);
});

test.each(['embed.html', 'index.html'])(
  'a failed download is explained in %s, which tries again',
  async (name) => {
    const page = await site.newPage();
    await page.route('**/*.wasm', (route) => route.abort());
    await page.goto(`${site.server.url}${name}${await fragment({ text: SOLDIER })}`);
    await page.getByText('could not be downloaded').waitFor();
    await page.unroute('**/*.wasm');
    await button(page, 'Try again').click();
    await verdict(page, /Proved/);
  },
);

async function firstVisit(files) {
  const headers = { 'content-security-policy': STRICT_POLICY };
  const server = await temporaryServer({ folder: '/logic/', files, headers });
  const page = await site.newPage({ serviceWorkers: 'allow' });
  await page.goto(server.url);
  await eventually(() => page.evaluate('!!navigator.serviceWorker.controller')).toBe(true);
  return { server, page };
}

test('after one visit it works with the server gone, even the parts not yet used', async () => {
  const { server, page } = await firstVisit();
  server.close();
  await page.goto(server.url + textLink('p | q |= p'));
  await verdict(page, /Refuted/);
  await page.goto(`${server.url}?from=mail${await fragment({ view: 'workspace', workspace })}`);
  await page.getByText('Solved.').waitFor();
});

test('the manual, its problems and its search work offline after one visit', async () => {
  const { server, page } = await firstVisit({});
  server.close();
  await page.getByRole('link', { name: 'Manual' }).click();
  await page.getByRole('main').getByRole('link', { name: 'Countermodels', exact: true }).click();
  await page.getByRole('button', { name: 'Prove' }).click();
  await verdict(page, /Refuted/);
  await page.getByRole('link', { name: 'Search', exact: true }).click();
  await page.getByRole('searchbox').fill('horizon');
  await page.getByRole('link', { name: 'Glossary › Horizon' }).click();
  await page.locator('p:target', { hasText: 'Horizon.' }).waitFor();
});

test('a reload shows a new release, which replaces the old ones offline', async () => {
  const files = {};
  const { server, page } = await firstVisit(files);
  const read = (name) => readFileSync(`${SITE}/${name}`, 'utf8');
  const shown = () => page.locator('html').getAttribute('data-release');
  const kept = () =>
    page.evaluate(`caches.keys().then((keys) => keys.map((k) => k.split(' ')[2]))`);

  for (const release of ['second', 'third']) {
    files['index.html'] = read('index.html').replace('<html', `<html data-release="${release}"`);
    files['offline.js'] = read('offline.js').replace(/"[\da-f]{12}"/, `"${release}"`);
    await page.reload();
    expect(await shown()).toBe(release);
    await eventually(kept).toEqual([expect.any(String), release]);
    await eventually(() => page.evaluate(IS_SETTLED)).toBe(true);
  }
  server.close();
  await page.reload();
  await verdict(page, /Proved/);
  expect(await shown()).toBe('third');
});

const IS_SETTLED = `navigator.serviceWorker.ready.then(
  ({ installing, waiting, active }) => !installing && !waiting && active.state === 'activated')`;

test('the single file works from file://, and loads nothing else', async () => {
  const address = pathToFileURL(resolve('build/single/gnomon.html')).href;
  const page = await site.newPage({ offline: true });
  const loaded = [];
  page.on('request', (request) => loaded.push(request.url()));
  await page.goto(`${address}#text=${encodeURIComponent(SOLDIER)}`);
  await verdict(page, /Proved/);
  await page.goto(address + (await fragment({ view: 'workspace', workspace })));
  await page.getByText('Solved.').waitFor();
  expect(loaded.filter((url) => !/^(blob|data):/.test(url))).toEqual([address]);
});
