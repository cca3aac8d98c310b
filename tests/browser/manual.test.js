// The manual on the site, and the way to it.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, scrollsSideways, seriousFindings, SITE, useSite, verdict } from './harness.js';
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
  await verdict(page, /pulling the lever is permitted/);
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

const isInView = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top > -1 && bottom < innerHeight + 1;
  });

test('search is loaded when it is opened, and the keyboard leads to a heading and back', async () => {
  const page = await site.newPage({ ...PHONE, colorScheme: 'dark' });
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(`${site.server.url}manual/index.html`);
  expect(asked.join()).not.toMatch(/search|sections/);
  await page.getByRole('link', { name: 'Search', exact: true }).press('Enter');
  await verdict(page, /Type a word/);
  await page.keyboard.type('harms done and allowed');
  const first = page.getByRole('list', { name: 'Results' }).getByRole('listitem').first();
  await first.getByRole('link', { name: 'Dilemmas › Harms done and allowed' }).waitFor();
  expect(await first.locator('mark').allInnerTexts()).toContain('allowed');
  expect(await scrollsSideways(page)).toBe(false);
  expect(await seriousFindings(page)).toEqual([]);

  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  const heading = page.getByRole('heading', { name: 'Harms done and allowed' });
  await page.waitForURL(/ethics\.html/);
  await eventually(() => isInView(heading)).toBe(true);
  await page.goBack();
  await page.reload();
  await first.waitFor();
  expect(await page.getByRole('searchbox').inputValue()).toBe('harms done and allowed');
});

test('search takes signs, plurals, questions and slips, and a query stays text', async () => {
  const page = await site.open(`manual/search.html#q=${encodeURIComponent('<img src=x>')}`);
  await verdict(page, /Nothing was found for “<img src=x>”/);
  const links = page.getByRole('list', { name: 'Results' }).getByRole('link');
  for (const [query, found] of [
    ['[]E', '6. Necessity'],
    ['what are fluents?', 'Glossary › Fluent'],
    ['utilitarinism', 'Glossary › Utilitarianism'],
    ['iframe src', 'Teaching with Gnomon › A frame for Canvas and Moodle'],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await eventually(async () => (await links.allInnerTexts()).slice(0, 3)).toContain(found);
  }
  expect(await page.locator('main :is(img, iframe)').count()).toBe(0);
});

test('search says if its text did not come, and tries again', async () => {
  const page = await site.newPage();
  await page.route('**/sections.json', (route) => route.abort(), { times: 1 });
  await page.goto(`${site.server.url}manual/search.html#q=horizon`);
  await verdict(page, /could not be loaded/);
  await page.getByRole('searchbox').press('Enter');
  await verdict(page, /results/);
});

test('a long page lists its sections, and a short one does not', async () => {
  const page = await site.open('manual/ethics.html');
  const list = page.getByRole('navigation', { name: 'On this page' });
  const headings = await page.getByRole('main').locator('h2, h3').allInnerTexts();
  expect(await list.getByRole('link').allInnerTexts()).toEqual(headings);
  await list.getByRole('link', { name: 'The verdict' }).press('Enter');
  await eventually(() => isInView(page.getByRole('heading', { name: 'The verdict' }))).toBe(true);
  await page.goto(`${site.server.url}manual/tutorial/03-proofs.html`);
  expect(await list.count()).toBe(0);
});

test('a card hides nothing on a phone, and elsewhere says that there is more', async () => {
  const page = await site.open('manual/tutorial/10-dilemma.html', PHONE);
  const card = page.locator('gnomon-problem').first();
  const scroller = card.getByRole('group', { name: 'Problem and result' });
  const sign = card.getByText('More below');
  await button(card, 'Prove').click();
  await card.getByRole('table', { name: 'Options against theories' }).waitFor();
  expect(await scroller.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  expect(await sign.isVisible()).toBe(false);

  await page.setViewportSize({ width: 1280, height: 600 });
  await sign.waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await sign.click();
  await eventually(() => scroller.evaluate((box) => box.scrollTop)).toBeGreaterThan(0);
  await scroller.press('End');
  await sign.waitFor({ state: 'hidden' });
});

test('a table that is wider than its card is shaded at the edge that hides more', async () => {
  const page = await site.open('manual/tutorial/01-arguments.html', PHONE);
  await page.getByLabel('Problem text').fill('p & q -> r | s, r <-> ~s |= (p -> s) & (q | r)');
  await button(page, 'Prove').click();
  await button(page, 'Table').click();
  const table = page.getByRole('group', { name: 'Truth table' }).first();
  const shade = () => table.evaluate((box) => getComputedStyle(box).boxShadow);
  await eventually(shade).toContain('inset');
  await table.evaluate((box) => box.scrollTo(box.scrollWidth, 0));
  await eventually(shade).toBe('none');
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
