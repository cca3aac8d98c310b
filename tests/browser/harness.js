// Runs the built site in Chromium for a file of tests.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launch, serve } from './chromium.js';

export * from './chromium.js';

export const STRICT_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
/** Long, for a loaded machine. No test waits this long unless it fails. */
export const PATIENCE_MS = 60_000;

/**
 * Call at the top of a test file. The site is served from a subfolder under the strict policy.
 * Each page has storage of its own, and an uncaught error or a breach of policy fails its test.
 */
export function useSite() {
  const contexts = [];
  const faults = [];
  const site = {
    /** A blank page. The options are those of Playwright's newContext. */
    async newPage(options = {}) {
      const context = await site.browser.newContext({
        viewport: { width: 1280, height: 800 },
        serviceWorkers: 'block',
        ...options,
      });
      contexts.push(context);
      context.setDefaultTimeout(PATIENCE_MS);
      context.on('weberror', (error) => faults.push(error.error().message));
      context.on('console', (message) => {
        if (message.text().includes('Content Security Policy')) faults.push(message.text());
      });
      return context.newPage();
    },
    async open(address = '', options = {}) {
      const page = await site.newPage(options);
      await page.goto(site.server.url + address);
      return page;
    },
  };

  beforeAll(async () => {
    const headers = { 'content-security-policy': STRICT_POLICY };
    site.server = await serve({ folder: '/course/logic/', headers });
    site.browser = await launch();
  }, PATIENCE_MS);
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  }, PATIENCE_MS);
  afterAll(async () => {
    await site.browser?.close();
    site.server?.close();
  }, PATIENCE_MS);
  return site;
}

export const textLink = (text) => `index.html#text=${encodeURIComponent(text)}`;

/** Waits until the status in a page, a frame or a locator matches, and what it needs has loaded. */
export async function verdict(scope, pattern) {
  await scope.getByRole('status').filter({ hasText: pattern }).first().waitFor();
  await scope.locator('.stand-in').first().waitFor({ state: 'detached' });
}

/** `await eventually(() => page.title()).toBe("…")` */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

/** What axe-core finds serious or critical, one line for each element. */
export async function seriousFindings(page) {
  const axe = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
  await page.evaluate(await readFile(axe, 'utf8'));
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

export const scrollsSideways = (page) =>
  page.evaluate('document.documentElement.scrollWidth > document.documentElement.clientWidth');
