// Conditional obligation and counterfactuals on the page.
import { expect, test } from 'vitest';
import {
  eventually,
  scrollsSideways,
  seriousFindings,
  textLink,
  useSite,
  verdict,
} from './harness.js';
import { button } from './playground.js';

const site = useSite();
const PHONE = { viewport: { width: 360, height: 700 } };
const EXCEPTION = 'system: G\nO(~Lies), O(Lies | Murderer), <>Murderer |= O(~Lies | Murderer)';

const litWorlds = (page) => page.locator('.world.lit').allInnerTexts();

test('a countermodel has its best world on top, and a conditional lights its own', async () => {
  const page = await site.open(textLink(EXCEPTION), PHONE);
  await page.getByRole('radio', { name: /O\(Lies \| Murderer\)/ }).check();
  expect(await litWorlds(page)).toEqual([expect.stringContaining('Lies, Murderer')]);
  await page.getByRole('radio', { name: /^O\(¬Lies\)/ }).check();
  expect(await page.locator('.rank').first().locator('.lit').count()).toBe(1);
  expect(await litWorlds(page)).toEqual([expect.stringContaining('no atom is true')]);
  expect(await scrollsSideways(page)).toBe(false);
  expect(await seriousFindings(page)).toEqual([]);
});

test('the editor changes the order, and the values follow', async () => {
  const page = await site.open(textLink(EXCEPTION));
  await button(page, 'Edit this model').click();
  await page.getByText('This is a countermodel').first().waitFor();
  await button(page, 'Add a world').click();
  await page.getByLabel('The rank of w2').waitFor();
  for (const world of ['w0', 'w1']) await page.getByLabel(`The rank of ${world}`).selectOption('1');
  await page
    .getByText(/Premise 1 is false/)
    .first()
    .waitFor();
  expect(await seriousFindings(page)).toEqual([]);
});

test('spheres stand round the actual world, and two systems are tried', async () => {
  const page = await site.open(textLink('prove (p []-> q) v (p []-> ~q)'));
  await eventually(() => page.locator('.sphere .sphere').innerText()).toContain('actual');
  await button(page, 'Where does it hold?').click();
  await page.getByText('It holds in Stalnaker. It fails in the other.').waitFor();
  expect(await page.locator('gnomon-cube li').count()).toBe(2);
});

test('a bar with no system has a fix, after which the proof is an argument', async () => {
  const page = await site.open(textLink('O(q | p), O(r | p) |= O(r | p & q)'));
  await button(page, 'Use conditional obligation').first().click();
  await page
    .getByText(/Take a best world where/)
    .first()
    .waitFor();
  await verdict(page, /proved/i);
});
