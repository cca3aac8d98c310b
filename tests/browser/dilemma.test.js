import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  eventually,
  scrollsSideways,
  seriousFindings,
  textLink,
  useSite,
  verdict,
} from './harness.js';
import { typeset } from './latex.js';
import { button, downloaded, editor } from './playground.js';

const site = useSite();

async function openExample(name, status, options) {
  const page = await site.open(textLink(readFileSync(`web/examples/${name}.gn`, 'utf8')), options);
  await verdict(page, status);
  return page;
}

/** What each lane of a timeline's row says. */
function lanesOf(page, name) {
  const row = page
    .locator('gnomon-timeline tr')
    .filter({ has: page.getByRole('rowheader', { name, exact: true }) });
  return row
    .locator('td')
    .evaluateAll((cells) =>
      cells.map((cell) => cell.querySelector('[role=img]')?.ariaLabel ?? 'never'),
    );
}

test('a cell opens its reason and its evidence, and the link keeps it open', async () => {
  const page = await openExample('12-dilemmas/05-switch-or-brake', /braking is permitted/);
  await page.getByRole('button', { name: 'pulling the lever, C3b: met' }).click();
  await page
    .getByText('not follow that the driver intends to bring about Fay being dead')
    .waitFor();
  await page.locator('gnomon-model').waitFor();

  await page.getByRole('button', { name: 'pulling the lever, C1: met' }).press('Enter');
  await page.locator('gnomon-proof').waitFor();
  expect(await page.locator('gnomon-model').count()).toBe(0);

  // The address lags behind the page, so it may first change to that of an earlier cell.
  await page.getByRole('button', { name: 'pulling the lever, C5: failed' }).click();
  const copy = await page.context().newPage();
  const opensTheReason = async () => {
    await copy.goto('about:blank');
    await copy.goto(page.url());
    await copy.getByRole('button', { name: 'pulling the lever, C5: failed' }).waitFor();
    return copy.getByRole('heading', { name: 'pulling the lever fails C5' }).isVisible();
  };
  await eventually(opensTheReason).toBe(true);
});

test('an option stands beside doing nothing, and for C4 beside itself without the victim', async () => {
  const page = await openExample('12-dilemmas/06-footbridge', /fails C4/, {
    viewport: { width: 360, height: 740 },
  });
  await eventually(() => lanesOf(page, 'the man is dead')).toEqual([
    expect.stringContaining('holds from 3 to 9, initiated by “the trolley hits the man”'),
    'never',
  ]);
  expect(await lanesOf(page, 'Ann is at 5')).toEqual([]);
  await page.getByLabel('Also what is the same').check();
  await eventually(() => lanesOf(page, 'Ann is at 5')).toHaveLength(2);

  await page.getByRole('button', { name: 'pushing the man, C4: failed' }).click();
  await page
    .getByRole('columnheader', { name: 'pushing the man, with the man taken out' })
    .waitFor();
  expect(await scrollsSideways(page)).toBe(false);
  expect(await seriousFindings(page)).toEqual([]);
});

test('a table of theories opens clauses, and the link keeps the theory', async () => {
  const page = await openExample('12-dilemmas/13-side-by-side', /doctrine of double effect/, {
    viewport: { width: 360, height: 740 },
  });
  await page
    .getByRole('button', { name: 'pushing the man, under utilitarianism: permitted' })
    .press('Enter');
  await page.getByText('the man being dead were worth less than −5').waitFor();
  const chain = page.getByRole('list', { name: 'The chain from the act to its effects' });
  expect(await chain.locator('.means').innerText()).toMatch(/the man is dead.*a means/s);
  expect(await scrollsSideways(page)).toBe(false);
  expect(await seriousFindings(page)).toEqual([]);

  await page
    .getByRole('button', { name: 'pushing the man, under humanity: not permitted' })
    .click();
  await page.getByRole('group', { name: 'Clauses' }).getByRole('button').click();
  await page.getByRole('button', { name: 'The clause' }).click();
  await page.locator('gnomon-proof').getByText('Used(man)').first().waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  const copy = await page.context().newPage();
  const opensTheClause = async () => {
    await copy.goto('about:blank');
    await copy.goto(page.url());
    await copy.getByRole('table', { name: 'Options against theories' }).waitFor();
    return copy.getByRole('heading', { name: 'pushing the man fails H1' }).isVisible();
  };
  await eventually(opensTheClause).toBe(true);
});

test('the question of a use is answered by one click, either way', async () => {
  const page = await openExample(
    '12-dilemmas/15-footbridge-or-grenade',
    /work by way of the man\?/,
  );
  await page.getByText('the man being dead is worth −1 once to the man').waitFor();
  await page
    .getByRole('rowheader', { name: /Harm done: brings about the man being dead/ })
    .waitFor();

  await button(page, 'Add “impact uses man”').click();
  await verdict(page, /fails C4/);
  await page.getByText('the trolley does not move · the link, by line 8').waitFor();
  expect(await seriousFindings(page)).toEqual([]);

  await editor(page).press('ControlOrMeta+z');
  await button(page, 'Prove').click();
  await button(page, 'Add “impact does not use man”').click();
  await verdict(page, /intervening is permitted: it meets every clause/);
});

test('doing nothing allows harm, and double effect does not apply to it', async () => {
  const text = readFileSync('web/examples/12-dilemmas/06-footbridge.gn', 'utf8');
  const page = await site.open(textLink(text.replace('judge push(man)', '$&, nothing')));
  await verdict(page, /does not apply to doing nothing/);
  await page.getByRole('button', { name: 'doing nothing, C2: does not apply' }).click();
  await page.getByRole('rowheader', { name: /Harm allowed: allows Ann being dead/ }).waitFor();
});

test('a judgement exports as text and LaTeX, with what it takes for granted', async () => {
  const page = await openExample('12-dilemmas/13-side-by-side', /theories part/);
  const { text } = await downloaded(page, 'Export as text');
  expect(text).toMatch(/^pushing the man +not permitted +permitted, most ethical +permitted/m);
  expect(text).toContain('Nothing happens or changes but what the laws say');
  expect(text).toMatch(/Line 14: the man being dead is worth −1 once to the man/);
  const latex = await downloaded(page, 'Export as LaTeX');
  expect(latex.text).toContain('Nothing is good or bad but what is given a worth');
  expect(typeset(latex.text)).toContain('Output written');
});

test('a causal problem shows its course of events, and what the proof takes from it', async () => {
  const page = await openExample('11-causation/01-yale-shooting', /Proved/);
  await eventually(() => lanesOf(page, 'the gun is loaded')).toEqual([
    'holds from 1 to 2, initiated by “loading” (law loading), terminated by “shooting” (law shot)',
  ]);
  await page.getByText('At 2, shooting puts an end to the turkey being alive').waitFor();
});
