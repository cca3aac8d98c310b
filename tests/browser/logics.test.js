// The modal systems on the page: their settings, their countermodels and the cube.
import { expect, test } from 'vitest';
import { scrollsSideways, seriousFindings, textLink, useSite, verdict } from './harness.js';
import { button, downloaded, PIGEONS, prove } from './playground.js';

const site = useSite();

const drawing = (page) => page.getByRole('img', { name: /A model with/ });

test('the cube marks the weakest systems that prove the goal', async () => {
  const page = await site.open(textLink('[]p |= p'), { viewport: { width: 360, height: 740 } });
  await page.getByText('It holds in T, where each world sees itself.').waitFor();
  await button(page, 'Where does it hold?').click();
  const cube = page.getByRole('img', { name: /The modal cube/ });
  await cube.waitFor();
  expect(await cube.locator('.proved text').allTextContents()).toEqual([
    'T ✓',
    'B ✓',
    'S4 ✓',
    'S5 ✓',
  ]);
  expect(await cube.locator('.weakest text').allTextContents()).toEqual(['T ✓']);
  expect(await seriousFindings(page)).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);
});

test('Stop reaches the cube', async () => {
  // Refuted at once in K. Where each world sees itself, it is about the pigeons.
  const page = await site.open(textLink(`[](${PIGEONS}) |= p`));
  const stop = button(page, 'Stop');
  await button(page, 'Where does it hold?').click();
  await page.getByText('Deciding it in fifteen systems').waitFor();
  expect(await stop.getAttribute('aria-disabled')).toBe('false');
  await stop.click();
  await page.getByText('The search was stopped.').waitFor();
  expect(await stop.getAttribute('aria-disabled')).toBe('true');
  await verdict(page, /Refuted/);
});

test('an answer says that earlier times are answers too', async () => {
  const page = await site.open(textLink('~B(a, t3, p)\nfind t: ~B(a, t, p)'));
  await page.getByRole('table', { name: 'Answers' }).getByText('and earlier').waitFor();
  await page.getByText('there are no others').waitFor();
});

test('a saved picture says what the system implies, and what exists', async () => {
  const page = await site.open(textLink('[]p -> p'));
  const saved = async () => (await downloaded(page, 'Save as SVG')).text;
  expect(await saved()).toContain('sees no world');

  await prove(page, 'system: S5\ndomains: varying\nforall x. []F(x) |= [](forall x. F(x))');
  await drawing(page).getByText('each sees each').waitFor();
  expect(await saved()).toMatch(/each sees each.*existing/s);
});

test('reasons are a nested list in the words of the key, which stay text', async () => {
  const text = 'prove Believes(you, p -> q)\nkey: p: it is <b>late</b>, q: it rains';
  const page = await site.open(textLink(text), { colorScheme: 'dark' });
  const reasons = page.locator('gnomon-model .reasons');
  await reasons.getByText('because you do not believe that if it is <b>late</b>,').waitFor();
  const innermost = await reasons.locator('li li').allInnerTexts();
  expect(innermost).toEqual(['It is <b>late</b>.', 'It does not rain.']);
  expect(await seriousFindings(page)).toEqual([]);
});

test('atoms that play no part are left out until asked for', async () => {
  const page = await site.open(textLink('Cold, Dark, Late, <>p |= []p'));
  await drawing(page).getByText('(3 left out)').waitFor();
  await button(page, 'Show the 3 true atoms that the explanation does not need').click();
  await drawing(page).getByText('Dark').waitFor();
});

test('each setting says what it means, and reaches the prover', async () => {
  const page = await site.open(textLink('forall x. []F(x) |= [](forall x. F(x))'));
  await verdict(page, 'Proved');
  await button(page, 'Settings').click();
  await page.getByLabel('Domains').selectOption('cumulative');
  await verdict(page, 'Refuted');
  await page.getByLabel('System for').selectOption('KB');
  await verdict(page, 'Proved');
  expect(await page.locator('#system-meaning').textContent()).toContain('sees back');
});
