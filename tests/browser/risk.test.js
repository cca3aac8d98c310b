import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scrollsSideways, seriousFindings, textLink, useSite, verdict } from './harness.js';
import { openCoursePage } from './hosts.js';
import { typeset } from './latex.js';
import { button, downloaded, prove } from './playground.js';

const site = useSite();
const example = (name) => readFileSync(`web/examples/16-risk_and_plans/${name}.gn`, 'utf8');

/** Each of the 516 plans has 256 scenarios, which takes many seconds. */
const LONG_SEARCH = `horizon: 5
forall n. Lucky(n) with chance 1/2 if n in [1, 2, 3, 4, 5, 6, 7, 8]
forall n, m. give(n) initiates has(n) if Lucky(m)
forall n. has(n) is worth n once to ann
judge plans of [give(1), give(2), give(3), give(4), give(5), give(6)] up to 4 by ann under utilitarianism`;

test('each option has a chart of its outcomes, and a chance turns the verdict', async () => {
  const page = await site.open(textLink(example('01-miners')));
  await verdict(page, /doing nothing is permitted/);
  const chart = page.getByRole('table', { name: 'The outcomes of blocking shaft A' });
  expect((await chart.innerText()).replace(/\s+/g, ' ').trim()).toBe(
    'blocking shaft A: −4 expected −9 50% where the miners are in shaft B 1 50% where the miners are in shaft A',
  );
  await page
    .getByText('if the chance of the miners being in shaft A were more than 9/10')
    .waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await page.setViewportSize({ width: 360, height: 700 });
  expect(await scrollsSideways(page)).toBe(false);

  const { text } = await downloaded(page, 'Export as text');
  expect(text).toContain('−9 with chance 50%, where the miners are in shaft B.');
  await typeset((await downloaded(page, 'Export as LaTeX')).text);
});

test('the best plans come first, and another one stays open after a reload', async () => {
  const page = await site.open(textLink(example('05-heinz')));
  // The shorter plans are shown while the rest are judged, so wait for the whole search.
  const whole = () =>
    verdict(page, /^(?!.*Searching).*borrowing then buying then giving the drug is permitted/s);
  await whole();
  const rows = page.getByRole('table', { name: /^Options against/ }).locator('tbody th');
  expect(await rows.count()).toBe(5);
  expect(await rows.first().innerText()).toContain('most ethical');
  await page
    .getByText('It makes way for a later step: buying requires that Heinz has the money.')
    .waitFor();

  const others = page.getByRole('combobox', { name: 'Other plans' });
  expect(await others.innerText()).toContain('And 8 other plans');
  const address = page.url();
  await others.selectOption({ label: 'borrowing: not permitted, −2' });
  await page.waitForURL((url) => url.href !== address);
  await page.reload();
  await whole();
  await page.getByRole('heading', { name: 'What borrowing changes' }).waitFor();
  expect(await rows.count()).toBe(6);
  expect(await seriousFindings(page)).toEqual([]);
});

test('Stop keeps the best plan so far', async () => {
  const page = await site.open();
  await prove(page, LONG_SEARCH);
  await verdict(page, /Searching… \d+ plans judged so far/);
  await button(page, 'Stop').click();
  await verdict(page, /Best so far.*shortest plans have been judged/s);
  const table = page.getByRole('table', { name: /^Options against/ });
  expect(await table.innerText()).toContain('best so far');
  expect(await table.innerText()).not.toContain('most ethical');
});

test('Stop keeps it in a course page too', async () => {
  const script = `<script src="${site.server.url}gnomon-problem.js"></script>`;
  const page = await openCoursePage(
    site,
    `${script}<gnomon-problem>${LONG_SEARCH}</gnomon-problem>`,
  );
  await page.getByRole('table', { name: /^Options against/ }).waitFor();
  await button(page, 'Stop').click();
  await verdict(page, /Best so far/);
});
