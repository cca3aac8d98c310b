// Fitch proofs in the page: read, written, set as exercises and handed in.
import { spawnSync } from 'node:child_process';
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
import { fragment, openCoursePage } from './hosts.js';
import {
  button,
  currentStep,
  downloaded,
  editor,
  replaceText,
  SOLDIER,
  textIn,
} from './playground.js';

const site = useSite();
const SET = readFileSync('tests/fixtures/exercises/set.txt', 'utf8');
const proofField = (scope) => scope.getByRole('textbox', { name: 'Your proof' });
const tableOf = (text) =>
  spawnSync('build/bin/gnomon', ['mark', '-', '--csv'], { input: text, encoding: 'utf8' }).stdout;

test('a proof is first shown in Fitch style, to step through and to fold', async () => {
  const page = await site.open(textLink(SOLDIER));
  await verdict(page, /Proved/);
  const lines = page.locator('.fitch');
  await lines.filter({ hasText: '→E' }).click();
  await currentStep(page)
    .getByText(/The condition of line/)
    .waitFor();
  expect(await page.locator('.fitch.lit').count()).toBe(2);
  await page.keyboard.press('ArrowDown');
  await currentStep(page).getByText(/^I_B/).waitFor();
  const count = await lines.count();
  await page
    .getByRole('button', { name: /^Subproof at line/ })
    .first()
    .click();
  await eventually(() => lines.count()).toBe(count - 4);
  expect(await seriousFindings(page)).toEqual([]);
});

test('a link to a step inside a claim still opens at that step', async () => {
  const page = await site.open(
    `index.html${await fragment({ text: SOLDIER, place: { item: 1, step: 5 } })}`,
  );
  await page.getByText(/Step 5 of/).waitFor();
});

test('a proof is marked as it is typed, without showing the solution', async () => {
  const page = await site.open(textLink('P & Q |= Q & P'));
  await button(page, 'Write a proof').click();
  await verdict(page, /Unfinished/);
  expect(await page.getByRole('list', { name: 'Proof', exact: true }).isVisible()).toBe(false);
  await replaceText(page, `${await textIn(page)}P :&E 1\nQ :vE 1\n`);
  await page.getByText(/the rule is ∧E/).waitFor();
  await editor(page).locator('.cm-lintRange-error').first().waitFor();
  await replaceText(page, (await textIn(page)).replace('vE', '&E'));
  await verdict(page, /Unfinished/);
  await button(page, 'Hint').click();
  await button(page, 'Write it for me').click();
  await verdict(page, /Correct/);
});

test('a student slips, reads why, takes a hint, finishes and hands in', async () => {
  const address = `index.html${await fragment({ text: SET })}`;
  const page = await site.open(address, { viewport: { width: 360, height: 700 } });
  await proofField(page).fill('P -> Q :PR\n  ~P :AS\n  ~Q :MT 1, 2');
  await page.getByText(/denies the antecedent/).waitFor();
  await page.getByText('See a countermodel').click();
  await page.getByText(/^Here line 3 fails/).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);
  expect(await page.getByText('solution:').isVisible()).toBe(false);

  await proofField(page).fill('P -> Q :PR\n  ~Q :AS');
  await button(page, 'Hint').click();
  await page.getByText(/suppose P, and aim for a contradiction/).waitFor();
  await button(page, 'Write it for me').click();
  await proofField(page).press('ControlOrMeta+End');
  await page.keyboard.type('    Q :->E 1, 3\n_|_ :~E 2, 4\n');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('~P :~I 3-5');
  await page.keyboard.insertText('\n~Q -> ~P :->I 2-6');
  await verdict(page, /Correct/);

  await button(page, 'Exercise 2, not begun').click();
  const formulaField = page.getByRole('textbox', { name: 'Your formula' });
  await formulaField.fill('Ax(Dx & Bx)');
  await verdict(page, /the sentence is true, and your formula is false/);
  await formulaField.fill('~Ex(Dx & ~Bx)');
  await verdict(page, /Correct/);

  await button(page, 'Hand in as a link').click();
  await page.getByText('Write your name first.').waitFor();
  await page.getByLabel('Your name').fill('Ann Lee');
  await button(page, 'Hand in as a link').click();
  const row = /"Ann Lee",.*"correct","correct","blank",2/;
  expect(tableOf(await page.getByLabel('Link to hand in').inputValue())).toMatch(row);
  expect(tableOf((await downloaded(page, 'Hand in as a file')).text)).toMatch(row);

  await page.goto('about:blank');
  await page.goto(site.server.url + address);
  await page.getByText('2 of 3 correct').waitFor();
});

test('a teacher sets exercises from a problem, and her link holds none of her own answers', async () => {
  const page = await site.open(textLink('system: T\n[]p |= p'));
  await button(page, 'Set exercises').click();
  await proofField(page).fill('[]p :PR\np :RT 1');
  await verdict(page, /Correct/);
  await button(page, 'Share').click();
  const student = await site.newPage();
  await student.goto(await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue());
  await verdict(student, /Not begun/);
});

test('an embedded set is marked, and puts its saved work back', async () => {
  const page = await openCoursePage(
    site,
    `<script src="${site.server.url}gnomon-problem.js"></script><gnomon-problem>${SET}</gnomon-problem>`,
  );
  await proofField(page).fill('P -> Q :PR');
  await verdict(page, /Unfinished/);
  await page.reload();
  await eventually(() => proofField(page).inputValue()).toBe('P -> Q :PR');
});

test('a workspace says when it is of an earlier problem, and when one step would solve it', async () => {
  const page = await site.open(textLink('p -> q, q -> r, p |= r'));
  await button(page, 'Open as workspace').click();
  await button(page, 'Set as exercise').click();
  await page.getByText(/One step solves this/).waitFor();
  await page.getByText(/the assumptions and the conclusion, both locked/).waitFor();
  await button(page, 'Cancel').click();
  await button(page, 'Problem').click();
  await replaceText(page, 'p -> q, q -> s, p |= s');
  await button(page, 'Prove').click();
  await verdict(page, /Proved/);
  await button(page, 'Workspace').click();
  await button(page, 'Refresh').click();
  await page.getByText(/belongs to an earlier problem/).waitFor({ state: 'hidden' });
  await page.locator('gnomon-workspace').getByText('q → s').first().waitFor();
});
