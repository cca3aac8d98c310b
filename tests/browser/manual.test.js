// The manual on the site, and the way to it.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scrollsSideways, seriousFindings, SITE, useSite, verdict } from './harness.js';
import { button, textIn } from './playground.js';

const site = useSite();
const PHONE = { viewport: { width: 360, height: 740 } };
const pages = readdirSync(`${SITE}/manual`, { recursive: true }).filter((name) =>
  name.endsWith('.html'),
);

test('the first screen says what Gnomon is, and offers three ways in', async () => {
  const page = await site.open('', PHONE);
  await verdict(page, /Proved/);
  await page.getByText('Gnomon checks what follows from what').waitFor();
  expect(await textIn(page)).toContain('Rain -> Wet');
  await button(page, 'Reason about beliefs and duties').press('Enter');
  await page.getByRole('heading', { name: 'A belief and a duty' }).waitFor();
  await button(page, 'Judge a dilemma').press('Enter');
  await verdict(page, /pull is permitted/);
  expect(await scrollsSideways(page)).toBe(false);
  expect(await seriousFindings(page)).toEqual([]);
});

test('the keyboard leads from the playground through a lesson', async () => {
  const page = await site.open('', { colorScheme: 'dark' });
  await page.getByRole('link', { name: 'Manual' }).press('Enter');
  await page
    .getByRole('main')
    .getByRole('link', { name: 'A first argument', exact: true })
    .press('Enter');
  await page.getByLabel('Problem text').press('Control+Enter');
  await verdict(page, /Proved/);
  await page.getByLabel('Your formula').fill('~R & ~C');
  await verdict(page, /Not yet right/);
  await page.getByLabel('Your formula').fill('R -> ~C');
  await verdict(page, /Correct/);
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByRole('link', { name: 'Next: Countermodels' }).press('Enter');
  await page.getByRole('heading', { name: '2. Countermodels' }).waitFor();
});

test('every page is accessible, and fits a phone', { timeout: 600_000 }, async () => {
  expect(pages.length).toBeGreaterThan(30);
  const page = await site.newPage(PHONE);
  for (const name of pages) {
    await page.goto(`${site.server.url}manual/${name}`);
    if (name.startsWith('tutorial')) await verdict(page, /Not begun/);
    expect([name, await scrollsSideways(page)]).toEqual([name, false]);
    expect([name, await seriousFindings(page)]).toEqual([name, []]);
  }
});
