// Hints beside the verdict, and the fixes that come with them.
import { expect, test } from 'vitest';
import { eventually, seriousFindings, textLink, useSite, verdict } from './harness.js';
import { openCoursePage } from './hosts.js';
import { button, textIn } from './playground.js';

const site = useSite();

test('one click applies a second reading in the playground, and it can be undone', async () => {
  const page = await site.open(textLink('# 𝑝\n𝐴vB\nprove BvA'));
  await verdict(page, /Refuted/);
  await page
    .getByRole('list', { name: 'Hints', exact: true })
    .getByText(/part of a name/)
    .waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Write ∨').click();
  await verdict(page, /Proved/);
  expect(await textIn(page)).toBe('# 𝑝\n𝐴 ∨ B\nprove B ∨ A');
  await page.keyboard.press('ControlOrMeta+z');
  await eventually(() => textIn(page)).toBe('# 𝑝\n𝐴vB\nprove BvA');
});

test('an embedded problem says how it was read, and shows hints on a proof', async () => {
  const problems = ['∀x(Fx → Gx), Fa |= Ga', 'P &gt; Q |= ~(Q &gt; P)'];
  const page = await openCoursePage(
    site,
    `<script src="${site.server.url}gnomon-problem.js"></script>` +
      problems.map((text) => `<gnomon-problem>${text}</gnomon-problem>`).join(''),
  );
  const [syllogism, horseshoe] = await page.locator('gnomon-problem').all();
  await verdict(syllogism, /Proved/);
  await syllogism.getByText(/Read in textbook notation/).waitFor();
  await horseshoe.evaluate((element) => element.scrollIntoView());
  await verdict(horseshoe, /Proved/);
  await button(horseshoe, 'Write ⊃').click();
  await verdict(horseshoe, /Refuted/);
});
