// What a browser that is too old is told, and colours that need nothing newer than Safari 16.4.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Linter } from 'eslint';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, SITE, useSite, verdict } from './harness.js';
import { fragment } from './hosts.js';

const site = useSite();

const AS_SAFARI_16_3 = 'delete window.DecompressionStream';
const MESSAGE = /too old for Gnomon.*Safari 16\.4/;

/** Outside the harness's own pages, since scripts are expected to fail here. */
async function oldPage(options) {
  const context = await site.browser.newContext({ serviceWorkers: 'block', ...options });
  onTestFinished(() => context.close());
  await context.addInitScript(AS_SAFARI_16_3);
  return context.newPage();
}

test.each([
  ['old-browser.js', 5],
  ['gnomon-problem.js', 2018],
])('%s parses as edition %i of the language, with no lookbehind', (name, ecmaVersion) => {
  const languageOptions = { ecmaVersion, sourceType: 'script' };
  const code = readFileSync(`${SITE}/${name}`, 'utf8');
  const rules = { 'no-restricted-syntax': ['error', 'Literal[regex.pattern=/\\?<[=!]/]'] };
  expect(new Linter().verify(code, { languageOptions, rules })).toEqual([]);
});

test.each(['index.html', 'embed.html'])(
  '%s says so, though its own script does not parse',
  async (name) => {
    const page = await oldPage();
    await page.route('**/assets/*.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: '(?' }),
    );
    await page.goto(site.server.url + name);
    expect(await page.locator('body').innerText()).toMatch(MESSAGE);
  },
);

test('the single file says so, in place of a page that would not work', async () => {
  const page = await oldPage();
  await page.goto(pathToFileURL(resolve('build/single/gnomon.html')).href);
  expect(await page.locator('body').innerText()).toMatch(MESSAGE);
  expect(await page.locator('gnomon-playground').count()).toBe(0);
});

test('an element says so, and leaves the page around it alone', async () => {
  const page = await oldPage();
  await page.goto(`${site.server.url}manual/tutorial/03-proofs.html`);
  expect(await page.locator('gnomon-problem').first().innerText()).toMatch(MESSAGE);
  expect(await page.getByRole('heading', { level: 1 }).isVisible()).toBe(true);
});

test('the message is among what is kept for use offline', async () => {
  const page = await site.open('', { serviceWorkers: 'allow' });
  await eventually(() => page.evaluate('!!navigator.serviceWorker.controller')).toBe(true);
  expect(
    await page.evaluate("caches.match('old-browser.js').then((copy) => copy.text())"),
  ).toContain('too old');
});

const PAPER = { light: 'rgb(251, 249, 244)', dark: 'rgb(25, 26, 29)' };
const paperOf = (locator) => locator.evaluate((node) => getComputedStyle(node).backgroundColor);

test.each([
  ['light', 'dark'],
  ['dark', 'light'],
])('colours follow a %s system, until %s is chosen', async (system, other) => {
  const page = await site.open('', { colorScheme: system });
  const papers = () =>
    Promise.all(['html', 'gnomon-playground'].map((name) => paperOf(page.locator(name))));
  await verdict(page, /Proved/);
  expect(await papers()).toEqual([PAPER[system], PAPER[system]]);
  await page.getByRole('button', { name: /colours|dark/i }).click();
  expect(await papers()).toEqual([PAPER[other], PAPER[other]]);

  await page.getByRole('link', { name: 'Manual' }).click();
  await eventually(() => paperOf(page.locator('html'))).toBe(PAPER[other]);
  await page.goto(
    `${site.server.url}embed.html?theme=${other}${await fragment({ text: 'p |= p' })}`,
  );
  expect(await paperOf(page.locator('gnomon-card'))).toBe(PAPER[other]);
});
